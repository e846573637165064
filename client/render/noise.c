#include "noise.h"

/* Returns how far `x` is from `*cell` to the next, eased. */
static double locate(double x, uint32_t *cell)
{
    int32_t whole = (int32_t)x - (x < 0);
    double share = x - whole;
    *cell = (uint32_t)whole;
    return share * share * (3 - 2 * share);
}

double lc_flat_noise(uint32_t seed, double x, double y, uint32_t period)
{
    uint32_t column;
    uint32_t row;
    double right = locate(x, &column);
    double up = locate(y, &row);
    uint32_t mask = period - 1;
    double rows[2];
    for (uint32_t i = 0; i < 2; i++)
        rows[i] = lc_mix(lc_dice(seed, column & mask, (row + i) & mask),
                         lc_dice(seed, (column + 1) & mask, (row + i) & mask), right);
    return lc_mix(rows[0], rows[1], up);
}

double lc_noise(uint32_t seed, lc_vec3 point, uint32_t period)
{
    uint32_t layer;
    double share = locate(point.z, &layer);
    uint32_t mask = period - 1;
    return lc_mix(lc_flat_noise(seed + 977 * (layer & mask), point.x, point.y, period),
                  lc_flat_noise(seed + 977 * ((layer + 1) & mask), point.x, point.y, period),
                  share);
}
