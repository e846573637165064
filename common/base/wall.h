/* The wall clock, and limits on rates by it. Nothing in the sim may use these. */
#ifndef LC_WALL_H
#define LC_WALL_H

#include "scalar.h"

#include <stdbool.h>
#include <time.h>

/* Seconds on a clock that never goes back. */
static inline double lc_wall_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

typedef struct lc_rate {
    double per_second;
    double burst;
} lc_rate;

/* Zero is unspent. */
typedef struct lc_allowance {
    double spent;
    double at;
} lc_allowance;

static inline bool lc_allowance_is_spent(lc_allowance *allowance, lc_rate rate, double now)
{
    allowance->spent = lc_max(allowance->spent - (now - allowance->at) * rate.per_second, 0);
    allowance->at = now;
    return allowance->spent + 1 > rate.burst;
}

/* Takes one, unless that would pass the rate. */
static inline bool lc_allowance_take(lc_allowance *allowance, lc_rate rate, double now)
{
    if (lc_allowance_is_spent(allowance, rate, now))
        return false;
    allowance->spent++;
    return true;
}

#endif
