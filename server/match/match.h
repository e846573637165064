/* One match: its sim, its score and its end. */
#ifndef LC_MATCH_H
#define LC_MATCH_H

#include "briefing.h"
#include "scenario.h"
#include "sim.h"
#include "tally.h"

/* The reference time for which a watched match keeps its past, so that a kill can be shown again.
 */
#define LC_HINDSIGHT 15.0
/* With a range of sight it is less, which still covers the two who made the kill. */
#define LC_HINDSIGHT_IN_A_CROWD 10.0

/* None of these changes a bit of the result. */
typedef struct lc_match_options {
    bool watched; /* clients will see it */
    int threads;  /* 0 suits them to the scenario and to `cores` */
    int cores;
    bool plain_sight;
} lc_match_options;

typedef struct lc_match {
    lc_scenario scenario;
    const lc_rules *rules;
    lc_sim *sim;
    lc_tally *tally;
    bool over;
    uint64_t hash;
    uint64_t knots;
    uint64_t shots;
    uint64_t hits;
} lc_match;

/* Takes over `scenario`. */
lc_match *lc_match_create(lc_scenario *scenario, lc_match_options options);
/* `match` may be NULL. */
void lc_match_destroy(lc_match *match);

/* Plays one tick of a match that is not over. It is the last if the one before decided the match.
 * The result lasts until the next. */
const lc_tick *lc_match_step(lc_match *match);

/* The same with only the inputs that the sim has been given, as when they come from a journal. */
const lc_tick *lc_match_step_as_told(lc_match *match);

/* In the coming tick the pilot in `seat` leaves, and a stand-in is sent for. */
void lc_match_vacate(lc_match *match, uint32_t seat);
void lc_match_vacate_all(lc_match *match);

void lc_match_results(const lc_match *match, lc_scores *results);
void lc_match_brief(const lc_match *match, lc_briefing *briefing);

#endif
