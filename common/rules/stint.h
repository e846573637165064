/* A stint is one seated body's time in a match, with the figures that it runs up. */
#ifndef LC_STINT_H
#define LC_STINT_H

#include "standing.h"
#include "tick.h"

typedef struct lc_stint {
    lc_standing standing; /* up to `knot` */
    lc_state knot;        /* its newest, or zero */
    double born;
    bool has_started; /* it has passed a gate */
    double start_t;
    double start_tau;
    size_t gates;
    double lap_began;

    char team[LC_TEAM_SIZE];
    bool is_pilot;
    uint32_t slot;     /* its name's, in the register */
    uint32_t unspread; /* how much news of it has yet to cover the arena */
} lc_stint;

static inline bool lc_stint_has_ended(const lc_stint *stint)
{
    return stint->knot.flags & LC_ENDED;
}

void lc_stint_follow(lc_stint *stint, const lc_state *knot);

/* Returns the reference time of the lap that this ends, or 0. */
double lc_stint_pass_gate(lc_stint *stint, double t, size_t gates_in_lap);

/* At the time `t`, which no knot is after. */
lc_standing lc_stint_standing(const lc_stint *stint, double t);

/* Adds `part` to `total`. With `best_run`, the score and the race's times are the better one's. */
void lc_standing_add(lc_standing *total, const lc_standing *part, bool best_run);

#endif
