/* The simulation: inputs in, knots and events out. It has no clock, socket, disk or global. */
#ifndef LC_SIM_H
#define LC_SIM_H

#include "setup.h"
#include "tick.h"

enum {
    /* Rises with every change that alters any hash. tests/battle/golden.txt holds it to that. */
    LC_RULES_VERSION = 1,
    LC_THREAD_LIMIT = 64,
    /* Cuts are good to 1e-9 up to this |u|. */
    LC_ACCURATE_SPEED = 1000
};

/* None of these changes a bit of the result. */
typedef struct lc_sim_options {
    int threads;
    bool keep_history; /* never drop old knots */
    double hindsight;  /* reference time for which knots are kept, at the least */
    bool unwatched;    /* nobody outside the sim will cut its worldlines */
    bool plain_sight;  /* look at every worldline, with no index */
} lc_sim_options;

typedef struct lc_sim lc_sim;

/* `setup` must outlive the sim. */
lc_sim *lc_sim_create(const lc_setup *setup, lc_sim_options options);
void lc_sim_destroy(lc_sim *sim);

/* Stamps `input` with the coming tick. The limits on controls are enforced here, by
 * lc_controls_limit. Returns false if that altered them, as it never does a tick's own inputs. */
bool lc_sim_input(lc_sim *sim, const lc_input *input);

/* Plays one tick. The result lasts until the next. */
const lc_tick *lc_sim_step(lc_sim *sim);

/* The ticks played, and the reference time up to which every worldline is known. */
uint64_t lc_sim_ticks(const lc_sim *sim);
double lc_sim_time(const lc_sim *sim);

/* For those outside the physics, who may see everything: slices, pacing and tests. */
const lc_world *lc_sim_world(const lc_sim *sim);

/* The solids of the setup's layout, or NULL. The sim owns them. */
const lc_place *lc_sim_place(const lc_sim *sim);

/* The pilot in `seat`, or NULL. With no respawn, a dead pilot's seat is empty. */
const lc_body *lc_sim_pilot(const lc_sim *sim, uint32_t seat);

/* What a pilot's ship holds now. Zero for any other body. */
lc_kit lc_sim_kit(const lc_sim *sim, uint64_t body);

/* The largest |u| that any body but a shot has had. */
double lc_sim_top_speed(const lc_sim *sim);

#endif
