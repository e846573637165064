/* One body's worldline, read from a journal a stretch at a time. */
#ifndef LC_TRACK_H
#define LC_TRACK_H

#include "journal_reader.h"

typedef struct lc_track {
    lc_journal *journal;
    lc_body_info info;
    lc_state first; /* its first knot */
    lc_state last;  /* its last knot if it ended, and otherwise its state at the journal's end */

    uint64_t first_span; /* spans are the stretches between keyframes */
    uint64_t last_span;
    uint64_t held_span;
    lc_worldline *held; /* that span's knots, after the one in force at its start */
    lc_state found;     /* the knot that it last gave */
} lc_track;

/* Close the track whatever the result. */
bool lc_track_open(lc_track *track, lc_journal *journal, const lc_body_info *info, lc_error *error);
void lc_track_close(lc_track *track);

/* Each gives the knot in force at a mark, which lasts until the track's next use. NULL before the
 * birth of a body that was born, and in a damaged journal. */
const lc_state *lc_track_knot_at_time(lc_track *track, double t);
const lc_state *lc_track_knot_seen_from(lc_track *track, lc_vec4 observer);

/* The state at a time that is held within the body's life in the journal. */
lc_state lc_track_at_time(lc_track *track, double t);

/* The state when its clock read `tau`. It fails if the journal does not hold that. */
bool lc_track_at_tau(lc_track *track, double tau, lc_state *state, lc_error *error);

/* Where it first can know of `source`. False if that is not in the journal. */
bool lc_track_reached_from(lc_track *track, lc_vec4 source, lc_state *reached);

#endif
