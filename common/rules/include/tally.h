/* The score: a pure fold of a match's births, knots and events. No body ever reads it.
 *
 * A competitor is a name. One who leaves, and comes back as a new body, has the same row. */
#ifndef LC_TALLY_H
#define LC_TALLY_H

#include "rules.h"
#include "standing.h"

typedef enum lc_tally_memory {
    /* For a host, whose match may be endless. It serves eyes within the terms' reach, that are no
     * earlier than its last tick. */
    LC_TALLY_BOUNDED,
    /* For a journal. It forgets nothing, and serves any eye. */
    LC_TALLY_WHOLE
} lc_tally_memory;

typedef struct lc_tally lc_tally;

/* Takes over `terms`. */
lc_tally *lc_tally_create(lc_terms terms, lc_tally_memory memory);
void lc_tally_destroy(lc_tally *tally);

const lc_terms *lc_tally_terms(const lc_tally *tally);

void lc_tally_tick(lc_tally *tally, const lc_tick *tick);

/* The parts of ticks, for those who read them from tables. Births go by rising id, and before
 * their knots and events. A knot goes before the events on its arc. A scoreboard needs no knots,
 * shots, hits, respawns or chat. */
void lc_tally_birth(lc_tally *tally, const lc_body_info *birth);
void lc_tally_knot(lc_tally *tally, const lc_body_knot *knot);
void lc_tally_event(lc_tally *tally, const lc_event *event);

/* Takes a body's figures as they were stored, in place of its knots and shots. It goes last.
 * False if there is no such seated body. */
bool lc_tally_adopt(lc_tally *tally, const lc_standing *stored);

/* Whether a tick has met the mode's condition for an end. It then stays true. */
bool lc_tally_is_decided(const lc_tally *tally);

/* Each replaces what `scores` holds: with the scoreboard as far as light has brought it to `eye`;
 * with that which every eye will come to; and with the results and the verdict, were the match to
 * end at the time `t`. */
void lc_tally_seen_from(const lc_tally *tally, lc_vec4 eye, lc_scores *scores);
void lc_tally_scoreboard(const lc_tally *tally, lc_scores *scores);
void lc_tally_results(const lc_tally *tally, double t, lc_scores *scores);

/* Whether a seated body has had this name, and the name's score. Neither waits for light. */
bool lc_tally_knows(const lc_tally *tally, const char *name);
int32_t lc_tally_score_of(const lc_tally *tally, const char *name);

typedef struct lc_competitor {
    lc_body_info info; /* of its newest body */
    lc_standing total; /* over its bodies, with the id of the first */
    lc_score_row row;  /* as in the results */
} lc_competitor;

typedef LC_ARRAY(lc_competitor) lc_competitors;

/* Adds those of the results at the time `t`, in their order, with no limit on their number. */
void lc_tally_competitors(const lc_tally *tally, double t, lc_competitors *competitors);

/* Adds a standing for each seated body, by rising id; or none, once any has been dropped. */
void lc_tally_standings(const lc_tally *tally, double t, lc_standings *standings);

bool lc_tally_is_seated(const lc_tally *tally, uint64_t body);

/* The number of seated bodies, and the standing of one, which is zero for any other. */
size_t lc_tally_body_count(const lc_tally *tally);
lc_standing lc_tally_standing_of(const lc_tally *tally, uint64_t body, double t);

/* A step in a competitor's record: it scored, or died. */
typedef struct lc_score_step {
    double t;
    int32_t score; /* after it */
    bool died;
} lc_score_step;

typedef LC_ARRAY(lc_score_step) lc_score_steps;

/* Adds the steps of `name`, from a whole tally. */
void lc_tally_history(const lc_tally *tally, const char *name, lc_score_steps *steps);

#endif
