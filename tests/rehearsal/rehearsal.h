/* A match with bots, played as fast as it goes. It is the real host and real links, joined by pipes
 * under a pretend clock. So a seed gives one result. */
#ifndef REHEARSAL_H
#define REHEARSAL_H

#include "autopilot.h"
#include "link.h"
#include "pipe.h"
#include "recording.h"

enum {
    REHEARSAL_SEATS = 32
};

typedef struct understudy {
    lc_pipe pipe;
    lc_link *link;       /* NULL unless it has joined */
    const lc_body *body; /* NULL until it has been born */
    lc_aviator autopilot;
    lc_bytes sent; /* all that the host sent it in the last step */
} understudy;

typedef struct rehearsal {
    lc_host *host;
    const lc_match *match;
    lc_match *ended; /* the same, once the host is done with it */
    lc_recording recording;
    double wall;
    uint64_t random;
    understudy pilots[REHEARSAL_SEATS];
} rehearsal;

/* `text` is a scenario, or the name of a built-in one. A failure ends the program. */
lc_scenario rehearsal_scenario(const char *text, uint64_t seed);

/* `journal` may be NULL. */
rehearsal *rehearsal_start(lc_scenario scenario, const char *journal);
/* That keeps reference time to the wall clock, and this follows any rule. */
rehearsal *rehearsal_start_paced(lc_scenario scenario, const char *journal, lc_pacing_rule pacing);

/* The pilot "botN" says hello from an address of its own, where N is one more than `number`.
 * It has a player id, so after leaving it comes back as itself. */
void rehearsal_join(rehearsal *stage, uint32_t number);
void rehearsal_leave(rehearsal *stage, uint32_t number);

/* One tick, and then each pilot's slice and its answer. */
const lc_tick *rehearsal_step(rehearsal *stage);

lc_standing rehearsal_standing(const rehearsal *stage, uint32_t number);

/* Completes the journal. */
void rehearsal_end(rehearsal *stage);

#endif
