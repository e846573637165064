/* A lesson, played to its end in memory, so that every worldline is there whole. */
#ifndef LC_SIMULATION_H
#define LC_SIMULATION_H

#include "match.h"

typedef struct lc_simulation {
    lc_match *match;
    const lc_world *world;
    lc_events events;
    double end;        /* the reference time at which the lesson ends */
    double known;      /* up to which it was simulated: further, since a moving now is tilted */
    bool is_cut_short; /* by the limits on work and memory that docs/lessons.md gives */
} lc_simulation;

/* It takes over `scenario`, which must be a lesson. */
lc_simulation *lc_simulate(lc_scenario *scenario);

/* `simulation` may be NULL. */
void lc_simulation_destroy(lc_simulation *simulation);

/* A body that the lesson names. */
const lc_body *lc_simulated_body(const lc_simulation *simulation, const char *name);

/* Where `body` crosses the plane of simultaneity of `eye`, or else its past light cone. False if
 * it does not, or is dead there. */
bool lc_simulation_cut(const lc_simulation *simulation, const lc_body *body, const lc_state *eye,
                       bool measured, lc_state *cut);

#endif
