/* cmocka, with checks for real numbers and seeded draws. */
#ifndef CHECK_H
#define CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "array.h"
#include "random.h"

#include <lightcone/lightcone.h>

#define TEST(name) static void name(__attribute__((unused)) void **state)

/* A failed check leaves the test by longjmp, which the analyser cannot know. */
#define require(condition)                                   \
    do {                                                     \
        if (!(condition)) {                                  \
            _assert_true(0, #condition, __FILE__, __LINE__); \
            abort();                                         \
        }                                                    \
    } while (0)

/* The tolerance is relative for expected values over 1. NaN is close to nothing. */
static inline void check_close(double actual, double expected, double tolerance, const char *file,
                               int line)
{
    if (fabs(actual - expected) <= tolerance * fmax(1, fabs(expected)))
        return;
    print_error("%.17g is not within %g of %.17g\n", actual, tolerance, expected);
    _fail(file, line);
}

static inline void check_vector(lc_vec3 actual, lc_vec3 expected, double tolerance,
                                const char *file, int line)
{
    double scale = fmax(1, lc_vec3_length(expected));
    check_close(lc_vec3_length(lc_vec3_sub(actual, expected)) / scale, 0, tolerance, file, line);
}

#define assert_close(actual, expected, tolerance) \
    check_close(actual, expected, tolerance, __FILE__, __LINE__)
#define assert_vector(actual, expected, tolerance) \
    check_vector(actual, expected, tolerance, __FILE__, __LINE__)

static inline lc_vec3 vec(double x, double y, double z)
{
    return lc_vec3_make(x, y, z);
}

static inline lc_state moving(double t, lc_vec3 place, lc_vec3 u)
{
    return (lc_state){.x = lc_vec4_make(t, place), .u = lc_four_velocity(u)};
}

static inline lc_vec3 draw_vector(lc_random *random, double longest)
{
    return lc_vec3_scale(lc_random_in_ball(random, 3), longest);
}

static inline double degrees(double radians)
{
    return radians * 180 / M_PI;
}

#endif
