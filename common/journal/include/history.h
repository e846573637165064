/* A whole journal in memory, as the worldlines that the sim had. */
#ifndef LC_HISTORY_H
#define LC_HISTORY_H

#include "journal_reader.h"

typedef struct lc_history {
    lc_match_info match; /* without the scenario's text */
    lc_world world;
    lc_events events;
} lc_history;

/* Reads the bodies, with empty worldlines. Free `history` whatever the result. */
bool lc_history_load_bodies(lc_journal *journal, lc_history *history, lc_error *error);

/* The body with that id. If there is none, the journal is marked as damaged. */
lc_body *lc_history_body(const lc_history *history, lc_journal *journal, uint64_t id);

/* Adds a knot to its body's worldline. On failure the journal is marked as damaged. */
bool lc_history_add_knot(lc_history *history, lc_journal *journal, const lc_body_knot *knot);

/* Reads everything. Free `history` whatever the result. */
bool lc_history_load(const char *path, lc_history *history, lc_error *error);

void lc_history_free(lc_history *history);

/* The body called `name`. Of pilots who had one name in turn, the first. */
const lc_body *lc_history_named(const lc_history *history, const char *name, lc_error *error);

/* The state of `body` when its clock read `tau`. It fails if the journal does not hold that. */
bool lc_history_at_tau(const lc_history *history, const lc_body *body, double tau, lc_state *state,
                       lc_error *error);

/* The last state of `body` that the journal holds. */
lc_state lc_history_last(const lc_history *history, const lc_body *body);

#endif
