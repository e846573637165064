/* One match: its sim, its journal and its score. It has no clock or socket of its own. */
#ifndef LC_MATCH_H
#define LC_MATCH_H

#include "briefing.h"
#include "histogram.h"
#include "journal_writer.h"
#include "scenario.h"
#include "sim.h"
#include "tally.h"

typedef struct lc_match_options {
    const char *journal; /* a path, or NULL */
    bool live;           /* the tick never waits for the disk */
    int threads;         /* 0 suits them to the scenario and the machine */
    bool plain_sight;
} lc_match_options;

typedef struct lc_match {
    lc_scenario scenario;
    lc_sim *sim;
    lc_tally *tally;
    bool decided; /* its next tick is its last */
    bool over;

    lc_journal_writer *journal; /* NULL if it has none */
    char *journal_path;
    bool journal_failed;

    uint64_t hash;
    uint64_t knots;
    uint64_t shots;
    uint64_t hits;
    bool warned_of_speed;
    double wall_started;
    lc_histogram tick_times;
} lc_match;

/* Takes over `scenario`, whatever the result. NULL on failure. */
lc_match *lc_match_start(lc_scenario *scenario, lc_match_options options, lc_error *error);

/* Plays the journal at `options.journal` again, to carry it on. Its pilots then leave. */
lc_match *lc_match_resume(lc_match_options options, lc_error *error);

/* Plays one tick of a match that is not over. The result lasts until the next. */
const lc_tick *lc_match_step(lc_match *match);

void lc_match_results(const lc_match *match, lc_scores *results);
void lc_match_brief(const lc_match *match, lc_briefing *briefing);

/* Prints the figures of the match as a line of JSON. */
void lc_match_print_summary(const lc_match *match);

/* Completes the journal, and returns false if it is incomplete. It may wait for the disk, and may
 * be called from another thread. */
bool lc_match_close_journal(lc_match *match, lc_error *error);

void lc_match_free(lc_match *match);

#endif
