/* Everybody for themselves, to a number of kills or to the end of the time. */
#include "mode.h"

static const char *lacks(const lc_terms *terms)
{
    (void)terms;
    return NULL;
}

const lc_rules lc_deathmatch_rules = {
    .goal = LC_GOAL_KILLS,
    .journaled = true,
    .lacks = lacks,
    .award = lc_award_kill,
    .is_decided = lc_leader_is_at_limit,
    .judge = lc_judge_by_score,
    .columns = lc_kill_columns,
    .objective = lc_describe_kills,
};
