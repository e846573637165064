/* A match with bots, played as fast as it goes. Each bot gets its slices through the wire's codec,
 * as a client would, but there is no socket or clock. So a seed gives one result. */
#ifndef REHEARSAL_H
#define REHEARSAL_H

#include "autopilot.h"
#include "frames.h"
#include "match.h"
#include "viewer.h"

enum {
    REHEARSAL_SEATS = 32
};

typedef struct understudy {
    const lc_body *body; /* NULL until it has been born */
    lc_viewer *viewer;
    lc_play play;
    lc_autopilot autopilot;
    lc_slice cut;  /* its last slice, as the server made it */
    lc_bytes sent; /* that, and its scoreboard, as they went */
    bool joined;
} understudy;

typedef struct rehearsal {
    lc_match *match;
    understudy pilots[REHEARSAL_SEATS];
} rehearsal;

/* `text` is a scenario, or the name of a built-in one. A failure ends the program. */
lc_scenario rehearsal_scenario(const char *text, uint64_t seed);

/* `journal` may be NULL. */
rehearsal *rehearsal_start(lc_scenario scenario, const char *journal);

/* It joins the teams in turn. */
void rehearsal_join(rehearsal *stage, uint32_t seat);

/* One tick, and then each pilot's slice and its answer. */
const lc_tick *rehearsal_step(rehearsal *stage);

lc_standing rehearsal_standing(const rehearsal *stage, uint32_t seat);

/* Completes the journal. */
void rehearsal_end(rehearsal *stage);

#endif
