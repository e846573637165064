/* The whole of a sim, for the parts of a tick that run alone. No body's turn can reach it. */
#ifndef LC_SIM_INTERNAL_H
#define LC_SIM_INTERNAL_H

#include "pool.h"
#include "pulse.h"
#include "sight.h"
#include "sim.h"

/* What one job works with. Jobs are runs of `active`, and are committed in that order. */
typedef struct lc_workspace {
    lc_sight sight;
    lc_outbox outbox;
    size_t first_knot; /* the place of its knots among the tick's */
} lc_workspace;

/* A body's place in the order of turns. */
typedef struct lc_turn_slot {
    double asleep_until; /* INFINITY once it has ended */
    lc_actor *actor;
    uint64_t id;
} lc_turn_slot;

/* A shot that has ended, and whose body is still in the world. */
typedef struct lc_spent_shot {
    uint64_t id;
    lc_body *body;
    double retired_at;
} lc_spent_shot;

struct lc_sim {
    const lc_setup *setup;
    lc_place *place;
    lc_setup placed_setup; /* what `setup` points to if there are solids: its arena has `place` */
    lc_sim_options options;
    lc_skill skill;
    uint64_t ticks;
    uint64_t births;
    double next_forgetting;
    double shot_memory; /* the reference time for which they are kept once they have ended */
    LC_ARRAY(lc_spent_shot) spent_shots; /* oldest first; empty if that is infinite */

    lc_world world;
    LC_ARRAY(lc_turn_slot) active;  /* by rising id; owns the actors that the index does not */
    LC_ARRAY(lc_actor *) listeners; /* those that hear news which is not addressed to them */
    lc_vacancies vacancies;         /* at most one for each stand-in */
    lc_actor *seats[LC_SEAT_LIMIT];
    lc_index index;
    LC_ARRAY(lc_pulse) pulses; /* in flight; their bodies are the world's */
    lc_events pulse_events;    /* of this tick, until they are in order */

    lc_pool *pool;
    LC_ARRAY(lc_workspace) workspaces;
    LC_ARRAY(uint64_t) digests; /* of the tick's knots */
    lc_inputs waiting;
    lc_tick result;
};

/* Gives `actor` an id and a place in the world, and reports its birth. */
void lc_commit_birth(lc_sim *sim, lc_actor *actor);

/* The same for a body that takes no turns, and one of its knots. */
void lc_commit_body(lc_sim *sim, lc_body *body);
void lc_commit_knot(lc_sim *sim, const lc_body *body, const lc_state *knot);

/* Reports an event, and adds it to the hash. */
void lc_commit_event(lc_sim *sim, lc_event event);

/* Carries out what is in the outboxes of the first `jobs` workspaces, and empties them: all births,
 * then all knots, kits and events, so that the way the work was shared out leaves no trace. */
void lc_commit(lc_sim *sim, size_t jobs);

/* NULL if the body has been retired. */
lc_turn_slot *lc_turn_slot_of(const lc_sim *sim, uint64_t body);

/* Sends the pulses that are in the outboxes, and brings all of them to the end of the tick. */
void lc_fly_pulses(lc_sim *sim);

/* Works out for how long knots and spent shots must be kept. */
void lc_plan_forgetting(lc_sim *sim);

/* Drops the bodies that have ended from the order of turns, and wakes the others if one is new. */
void lc_retire_the_ended(lc_sim *sim, double t);

/* Frees the knots and bodies that no eye can see any more, if it is time to. */
void lc_forget(lc_sim *sim, double t);

#endif
