/* When a match has been decided, and who won. This is outside the physics: it sees everything. */
#ifndef LC_REFEREE_H
#define LC_REFEREE_H

#include "sim.h"
#include "tally.h"

typedef struct lc_referee {
    const lc_setup *setup;
    int64_t wave_deaths;
} lc_referee;

/* Follows a tick, after the tally has. Returns whether the match has now been decided. */
bool lc_referee_watch(lc_referee *referee, const lc_tally *tally, const lc_world *world,
                      const lc_tick *tick);

/* The final table and the verdict, were the match to end at the time `t`. */
void lc_referee_results(const lc_referee *referee, const lc_tally *tally, double t,
                        lc_scores *results);

#endif
