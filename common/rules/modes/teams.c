/* A kill counts for the team in which it was made. */
#include "mode.h"

static const char *lacks(const lc_terms *terms)
{
    return terms->team_count < 2 ? "two [team NAME] sections" : NULL;
}

const lc_rules lc_teams_rules = {
    .goal = LC_GOAL_KILLS,
    .journaled = true,
    .by_teams = true,
    .lacks = lacks,
    .award = lc_award_kill,
    .is_decided = lc_team_is_at_limit,
    .judge = lc_judge_by_teams,
    .columns = lc_kill_columns,
    .objective = lc_describe_teams,
};
