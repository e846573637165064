/* How a match came out for each competitor and each team. The tally says what the scores are. */
#ifndef LC_OUTCOME_H
#define LC_OUTCOME_H

#include "league.h"
#include "recount.h"

typedef struct lc_outcome {
    lc_competitors competitors; /* by falling score, and then as they arrived */
    lc_scores results;
    bool is_final;    /* the journal is complete */
    bool is_together; /* the pilots are one side, against the waves */
    bool is_timed;    /* a race, which only one who finishes can win */
} lc_outcome;

/* Damage is left for lc_journal_is_sound to report. */
lc_outcome lc_outcome_of(lc_journal *journal, lc_known_scenarios *known);
void lc_outcome_free(lc_outcome *outcome);

/* Ranks count from 1, and equals share the better one. Nobody wins a draw. */
typedef struct lc_result {
    uint32_t rank;
    bool won;
} lc_result;

/* Its own rank among all the competitors, and whether its side won. */
lc_result lc_result_of(const lc_outcome *outcome, const lc_competitor *competitor);

/* NULL unless the mode is played by teams. */
const lc_team_score *lc_team_of(const lc_outcome *outcome, const lc_competitor *competitor);
lc_result lc_result_of_team(const lc_outcome *outcome, const lc_team_score *team);

/* What a league is told. NPCs are unlisted. Its text is the outcome's. */
lc_placing lc_placing_of(const lc_outcome *outcome, const lc_competitor *competitor);

#endif
