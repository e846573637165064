/* Keys, and the random streams that they drive. Each body has its own: a shared stream would let
 * one body's draw change another's, faster than light. */
#ifndef LC_RANDOM_H
#define LC_RANDOM_H

#include <lightcone/vector.h>
#include <stdint.h>

/* The key of the `number`th child of `parent`, or of its child called `name`. Never 0. */
uint64_t lc_key_numbered(uint64_t parent, uint64_t number);
uint64_t lc_key_named(uint64_t parent, const char *name);

typedef struct lc_random {
    uint64_t key;
    uint64_t draws;
} lc_random;

/* Uniform from 0 up to 1. */
double lc_random_share(lc_random *random);

/* Uniform in the unit ball, or in two dimensions the unit disc. Never zero. */
lc_vec3 lc_random_in_ball(lc_random *random, int dimensions);

#endif
