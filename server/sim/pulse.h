/* Pulses: beams that do no harm, and bounce off mirrors. They change nothing else, so they fly once
 * the tick's other knots are settled, and can then meet any number of bodies in it. Each still
 * judges a body only by the arc that it sees. */
#ifndef LC_PULSE_H
#define LC_PULSE_H

#include "index.h"

enum {
    /* In a match, shared evenly among its pulses. A mirror absorbs one that has had its share. */
    LC_REFLECTION_LIMIT = 200000
};

typedef struct lc_pulse {
    lc_body *body;
    lc_state leg;      /* the knot from which it flies straight */
    double frequency;  /* in the reference frame, over that at which it was sent */
    double flown_to;   /* a reference time */
    uint64_t last_met; /* a key */
    size_t reflections_left;
} lc_pulse;

/* Where a pulse next meets a body. */
typedef struct lc_meeting {
    const lc_actor *met; /* NULL if it meets none */
    double t;
    lc_vec4 u;    /* the body's */
    double slack; /* by which rounding may have moved `t` */
} lc_meeting;

/* The pulse that `flash` sends, with a new body that has no id or knots yet. */
lc_pulse lc_pulse_create(const lc_setup *setup, const lc_flash *flash);

/* Its first meeting after `flown_to`, and by the time `until`. */
lc_meeting lc_pulse_next_meeting(const lc_pulse *pulse, const lc_index *index, double until);

/* Starts its next leg at the meeting, or ends it there. Returns the event. */
lc_event lc_pulse_meet(lc_pulse *pulse, const lc_meeting *meeting);

#endif
