#include "outcome.h"

#include <string.h>

static int by_score_and_arrival(const void *a, const void *b)
{
    const lc_standing *first = &((const lc_competitor *)a)->total;
    const lc_standing *second = &((const lc_competitor *)b)->total;
    if (first->score != second->score)
        return LC_ORDER(second->score, first->score);
    return LC_ORDER(first->body, second->body);
}

lc_outcome lc_outcome_of(lc_journal *journal, lc_known_scenarios *known)
{
    const lc_match_info *match = lc_journal_match(journal);
    lc_outcome outcome = {.is_final = match->complete,
                          .is_together = lc_rules_of(match->mode)->goal == LC_GOAL_WAVES,
                          .is_timed = lc_rules_of(match->mode)->finish != NULL};
    lc_tally *tally = lc_recount_all_knowing(journal, known);
    lc_tally_competitors(tally, lc_match_duration(match), &outcome.competitors);
    lc_tally_results(tally, lc_match_duration(match), &outcome.results);
    lc_tally_destroy(tally);
    LC_SORT(outcome.competitors, by_score_and_arrival);
    return outcome;
}

void lc_outcome_free(lc_outcome *outcome)
{
    free(outcome->competitors.items);
    free(outcome->results.rows.items);
}

const lc_team_score *lc_team_of(const lc_outcome *outcome, const lc_competitor *competitor)
{
    for (size_t i = 0; i < outcome->results.team_count; i++) {
        if (strcmp(outcome->results.teams[i].name, competitor->info.team) == 0)
            return &outcome->results.teams[i];
    }
    return NULL;
}

lc_result lc_result_of_team(const lc_outcome *outcome, const lc_team_score *team)
{
    lc_result result = {1, outcome->is_final};
    for (size_t i = 0; i < outcome->results.team_count; i++) {
        const lc_team_score *other = &outcome->results.teams[i];
        result.rank += other->score > team->score;
        result.won &= other == team || other->score < team->score;
    }
    return result;
}

/* Deaths order the table of results, but decide no verdict. */
static bool is_ahead(const lc_score_row *row, const lc_score_row *other)
{
    if (row->score != other->score)
        return row->score > other->score;
    return row->finished && other->finished && row->present < other->present;
}

lc_result lc_result_of(const lc_outcome *outcome, const lc_competitor *competitor)
{
    const lc_score_row *row = &competitor->row;
    const lc_team_score *team = lc_team_of(outcome, competitor);
    lc_result result = {1, outcome->is_final && row->score > 0 &&
                               (row->finished || !outcome->is_timed)};
    LC_EACH (other, outcome->competitors) {
        result.rank += is_ahead(&other->row, row);
        result.won &= other == competitor || is_ahead(row, &other->row);
    }
    if (outcome->results.team_count > 0)
        result.won = team && lc_result_of_team(outcome, team).won;
    if (outcome->is_together)
        result.won = outcome->is_final && outcome->results.wave_count > 0 &&
                     outcome->results.enemies_left == 0;
    return result;
}

lc_placing lc_placing_of(const lc_outcome *outcome, const lc_competitor *competitor)
{
    const lc_team_score *team = lc_team_of(outcome, competitor);
    lc_result own = lc_result_of(outcome, competitor);
    const char *side = team ? team->name : "";
    return (lc_placing){.name = competitor->info.name,
                        .player = competitor->info.player,
                        .side = outcome->is_together ? "together" : side,
                        .rank = team ? lc_result_of_team(outcome, team).rank : own.rank,
                        .won = own.won,
                        .is_unlisted = competitor->info.kind != LC_KIND_PILOT};
}
