/* The whole of a sim, for the parts of a tick that run alone. No body's turn can reach it. */
#ifndef LC_STATE_H
#define LC_STATE_H

#include "pool.h"
#include "sight.h"
#include "sim.h"

/* What one job works with. Jobs are runs of `active`, and are committed in that order. */
typedef struct lc_desk {
    lc_sight sight;
    lc_outbox outbox;
    size_t first_knot; /* the place of its knots among the tick's */
} lc_desk;

struct lc_sim {
    const lc_setup *setup;
    lc_sim_options options;
    uint64_t ticks;
    uint64_t births;
    double top_speed;

    lc_world world;                 /* owns the actors, each of which starts with its lc_body */
    LC_ARRAY(lc_actor *) active;    /* those that have not ended */
    LC_ARRAY(lc_actor *) listeners; /* those of them that count news */
    lc_actor *seats[LC_SEAT_LIMIT];
    lc_index index;

    lc_pool *pool;
    LC_ARRAY(lc_desk) desks;
    LC_ARRAY(uint64_t) digests; /* of the tick's knots */
    lc_inputs waiting;
    lc_tick result;
};

/* Gives `actor` an id and a place in the world, and reports its birth. */
void lc_commit_birth(lc_sim *sim, lc_actor *actor);

/* Reports an event, and adds it to the hash. */
void lc_commit_event(lc_sim *sim, lc_event event);

/* Carries out what is in the outboxes of the first `jobs` desks, and empties them: all births, then
 * all knots, then all events, so that the way the work was shared out leaves no trace. */
void lc_commit(lc_sim *sim, size_t jobs);

/* Frees the knots and bodies that no eye can see any more. */
void lc_forget(lc_sim *sim);

#endif
