/* Arithmetic on single numbers that gives the same bits everywhere, as libm's need not. */
#ifndef LC_SCALAR_H
#define LC_SCALAR_H

#include <stdint.h>

static inline double lc_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double lc_max(double a, double b)
{
    return a > b ? a : b;
}

/* NaN gives `low`. */
static inline double lc_clamp(double x, double low, double high)
{
    return lc_min(lc_max(x, low), high);
}

static inline double lc_mix(double from, double to, double share)
{
    return from + (to - from) * share;
}

/* The nearest whole number, held within plus or minus `limit`. */
static inline int32_t lc_round(double x, int32_t limit)
{
    x = lc_clamp(x, -limit, limit);
    return (int32_t)(x < 0 ? x - 0.5 : x + 0.5);
}

#endif
