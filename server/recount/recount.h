/* Folds a journal into a tally, under the rules of its own scenario, with no simulation.
 *
 * If the scenario can no longer be read, the mode and the teams still come from the tables, but
 * lives, limits, gates and waves are unknown. Damage is left for lc_journal_is_sound to report. */
#ifndef LC_RECOUNT_H
#define LC_RECOUNT_H

#include "scored.h"
#include "tally.h"

/* A recount that reads only what a scoreboard needs, and only as far as it is asked. */
typedef struct lc_recount {
    lc_journal *journal;
    lc_tally *tally; /* the caller's to destroy */
    lc_scored who;
    double reached;   /* every event up to this time has been folded */
    uint64_t last_id; /* and every one up to this id */
} lc_recount;

/* Whose events its scoreboard is made of. */
lc_scored lc_recount_who(lc_journal *journal);

lc_recount lc_recount_start(lc_journal *journal);
void lc_recount_advance(lc_recount *recount, double t);

/* A tally of the whole journal, with every figure, for the caller to destroy. */
lc_tally *lc_recount_all(lc_journal *journal);

/* The rules of the scenarios that have been read, which spares many journals of a few scenarios
 * most of their cost. Zero is empty. */
typedef LC_ARRAY(struct lc_known_scenario) lc_known_scenarios;

lc_tally *lc_recount_all_knowing(lc_journal *journal, lc_known_scenarios *known);
void lc_known_scenarios_free(lc_known_scenarios *known);

/* The table and the verdict that the host gave, or would have at the journal's last tick. */
bool lc_recount_results(lc_journal *journal, lc_scores *results, lc_error *error);

/* The verdict that was stamped, or else that of the score so far, which `tally` has. It is empty
 * if nobody took part, or the rules are not known well enough. */
void lc_recount_verdict(lc_journal *journal, const lc_tally *tally, char text[LC_CHAT_LIMIT + 1]);

#endif
