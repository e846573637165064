/* The score. It is kept outside the sim, from its output, and no body reads it. */
#ifndef LC_TALLY_H
#define LC_TALLY_H

#include "briefing.h"
#include "journal.h"

/* What the scoreboard shows of a body. */
typedef struct lc_board_line {
    bool joined;
    bool left;
    uint32_t score;
    uint32_t kills;
    uint32_t deaths;
} lc_board_line;

typedef struct lc_entrant {
    lc_body_info info;
    lc_standing standing; /* up to `knot` */
    lc_state knot;        /* its newest */
    double born;
    lc_state at_start_gate;
    lc_board_line settled; /* by the events whose light has covered the arena */
} lc_entrant;

typedef struct lc_score_event {
    lc_vec4 x;
    lc_event_kind kind;
    uint64_t body;
    uint64_t shooter;
} lc_score_event;

/* Zero, with its mode, is an empty tally. */
typedef struct lc_tally {
    lc_mode mode;
    LC_ARRAY(lc_entrant) entrants; /* the seated bodies, by rising id */
    LC_ARRAY(lc_score_event) spreading;
    bool has_dropped; /* some who left, so that an endless match stays bounded */
} lc_tally;

/* A body's birth goes before its knots and shots, and a knot before the events on its arc. */
void lc_tally_birth(lc_tally *tally, const lc_body_info *birth);
void lc_tally_knot(lc_tally *tally, const lc_body_knot *knot);
void lc_tally_event(lc_tally *tally, const lc_event *event);
void lc_tally_tick(lc_tally *tally, const lc_tick *tick);

/* Forgets the events whose light has covered the ball of `radius` by the time `t`. */
void lc_tally_settle(lc_tally *tally, double t, double radius);

/* The scoreboard as far as light has brought it to `eye`. */
void lc_tally_seen_from(const lc_tally *tally, lc_vec4 eye, lc_scores *scores);

/* An entrant's whole standing at the time `t`, which no knot is after. */
lc_standing lc_entrant_standing(const lc_entrant *entrant, double t);

static inline bool lc_entrant_is_present(const lc_entrant *entrant)
{
    return !(entrant->knot.flags & LC_ENDED);
}

/* Puts the best first. */
void lc_scores_sort(lc_scores *scores);

void lc_tally_free(lc_tally *tally);

#endif
