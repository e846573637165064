/* How fast ticks are played. That never changes what happens in them. */
#ifndef LC_PACING_H
#define LC_PACING_H

#include "tick.h"

enum {
    LC_TOP_PACE = 20
};

/* Whose clock is the wall clock. */
typedef enum lc_pacing_rule {
    LC_PACING_MEDIAN,  /* the middle pilot's, or of two in the middle the faster one's */
    LC_PACING_PROPER,  /* the slowest pilot's */
    LC_PACING_WORLD,   /* the reference frame's */
    LC_PACING_LOCKSTEP /* nobody's: ticks wait for controls. Its rate is nominal, and is 1 */
} lc_pacing_rule;

/* A living pilot. */
typedef struct lc_pacer {
    uint32_t seat;
    double gamma;
    bool idle;
} lc_pacer;

/* Zero is the start of a match. */
typedef struct lc_pacing {
    double rate;
    uint64_t counted[LC_SEAT_LIMIT / 64]; /* a bit for each seat that had a say last time */
    double eased_from;
    double easing_left;
} lc_pacing;

/* Reference seconds for each second of the wall clock: the gamma that `rule` picks among the active
 * pilots, or if none is active among all. When that set changes it eases. `wall_step` has passed
 * since the last call. */
double lc_pacing_rate(lc_pacing *pacing, lc_pacing_rule rule, const lc_pacer *pilots, size_t count,
                      double wall_step);

#endif
