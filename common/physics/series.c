#include "series.h"

#include "costly_assert.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* ln 2 and pi/2, each split so that a small whole multiple of the first part is exact. */
static const double LN2_HIGH = 0x1.62e42feep-1;
static const double LN2_LOW = 0x1.a39ef35793c76p-33;
static const double HALF_PI_HIGH = 0x1.921fb544p+0;
static const double HALF_PI_LOW = 0x1.0b4611a626331p-34;

enum {
    EXPONENT_BIAS = 1023,
    MANTISSA_BITS = 52
};

static int64_t nearest_whole(double x)
{
    lc_costly_assert(fabs(x) < 0x1p62);
    return (int64_t)(x < 0 ? x - 0.5 : x + 0.5);
}

static double power_of_two(int64_t exponent)
{
    uint64_t bits = (uint64_t)(exponent + EXPONENT_BIAS) << MANTISSA_BITS;
    double power;
    memcpy(&power, &bits, sizeof power);
    return power;
}

/* atanh(x)/x for x^2 under 0.03. */
static double small_atanh_ratio(double square)
{
    static const double terms[] = {1.0 / 21, 1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11,
                                   1.0 / 9,  1.0 / 7,  1.0 / 5,  1.0 / 3,  1};
    double sum = 0;
    for (size_t i = 0; i < sizeof terms / sizeof *terms; i++)
        sum = sum * square + terms[i];
    return sum;
}

/* (exp(x) - 1)/x for |x| under 0.35. */
static double small_expm1_ratio(double x)
{
    static const double steps[] = {1.0 / 14, 1.0 / 13, 1.0 / 12, 1.0 / 11, 1.0 / 10,
                                   1.0 / 9,  1.0 / 8,  1.0 / 7,  1.0 / 6,  1.0 / 5,
                                   1.0 / 4,  1.0 / 3,  1.0 / 2};
    double sum = 1;
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++)
        sum = 1 + sum * (x * steps[i]);
    return sum;
}

double lc_ln(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    int64_t exponent = (int64_t)(bits >> MANTISSA_BITS) - EXPONENT_BIAS;
    double mantissa = x / power_of_two(exponent);
    if (mantissa * mantissa > 2) {
        mantissa /= 2;
        exponent++;
    }
    double z = (mantissa - 1) / (mantissa + 1);
    double halvings = (double)exponent;
    return halvings * LN2_HIGH + (halvings * LN2_LOW + 2 * z * small_atanh_ratio(z * z));
}

double lc_exp(double x)
{
    if (!(fabs(x) <= 700))
        x = x < 0 ? -700 : 700;
    int64_t exponent = nearest_whole(x / (LN2_HIGH + LN2_LOW));
    double rest = (x - (double)exponent * LN2_HIGH) - (double)exponent * LN2_LOW;
    return (1 + rest * small_expm1_ratio(rest)) * power_of_two(exponent);
}

double lc_tanh_ratio(double x)
{
    x = fabs(x);
    if (x < 0.175) {
        double ratio = small_expm1_ratio(2 * x);
        return ratio / (1 + x * ratio);
    }
    double decay = lc_exp(-2 * x);
    return (1 - decay) / ((1 + decay) * x);
}

double lc_atanh_ratio(double x)
{
    if (x * x < 0.03)
        return small_atanh_ratio(x * x);
    return lc_ln((1 + x) / (1 - x)) / (2 * x);
}

void lc_sin_cos(double angle, double *sine, double *cosine)
{
    /* Past this a double no longer tells one turn from the next, and the cast would overflow. */
    if (!(fabs(angle) < 1e15))
        angle = 0;
    int64_t quarters = nearest_whole(angle / (HALF_PI_HIGH + HALF_PI_LOW));
    double rest = (angle - (double)quarters * HALF_PI_HIGH) - (double)quarters * HALF_PI_LOW;
    double square = rest * rest;
    double odd = 1;
    double even = 1;
    /* 1/(n(n-1)) for n from 17 down to 2, since multiplying is far quicker than dividing. */
    static const double steps[] = {1.0 / 272, 1.0 / 240, 1.0 / 210, 1.0 / 182, 1.0 / 156, 1.0 / 132,
                                   1.0 / 110, 1.0 / 90,  1.0 / 72,  1.0 / 56,  1.0 / 42,  1.0 / 30,
                                   1.0 / 20,  1.0 / 12,  1.0 / 6,   1.0 / 2};
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i += 2) {
        odd = 1 - odd * (square * steps[i]);
        even = 1 - even * (square * steps[i + 1]);
    }
    const double cycle[] = {rest * odd, even, -rest * odd, -even};
    *sine = cycle[(uint64_t)quarters % 4];
    *cosine = cycle[(uint64_t)(quarters + 1) % 4];
}
