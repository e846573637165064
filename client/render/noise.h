/* Randomness that is the same in every frame and every replay. */
#ifndef LC_NOISE_H
#define LC_NOISE_H

#include "scalar.h"

#include <lightcone/lightcone.h>

/* From 0 to 1. */
static inline double lc_dice(uint32_t a, uint32_t b, uint32_t c)
{
    uint32_t mixed = a * 0x9e3779b1u + b * 0x85ebca77u + c * 0xc2b2ae3du + 0x27d4eb2fu;
    mixed = (mixed ^ mixed >> 15) * 0x2c1b3c6du;
    mixed = (mixed ^ mixed >> 12) * 0x297a2d39u;
    return (mixed ^ mixed >> 15) / 0x1p32;
}

/* From 0 to 1, with lumps about 1 apart. It repeats after `period`, which is a power of two. */
double lc_noise(uint32_t seed, lc_vec3 point, uint32_t period);
double lc_flat_noise(uint32_t seed, double x, double y, uint32_t period);

#endif
