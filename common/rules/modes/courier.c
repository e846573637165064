/* A muon that reaches the goal before it decays is a point. Kills only stop the others. */
#include "mode.h"

static const char *lacks(const lc_terms *terms)
{
    const lc_game *game = &terms->game;
    if (game->goal.reach == 0)
        return "a [goal NAME] section";
    for (size_t i = 0; i < game->depot_count; i++) {
        if (game->depots[i].item == LC_ITEM_MUON)
            return NULL;
    }
    return "a [depot NAME] with \"item = muon\"";
}

static lc_award award(const lc_event *event)
{
    return event->kind == LC_EVENT_DELIVER ? (lc_award){event->body, 1} : (lc_award){0};
}

static void describe(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
                     lc_objective *objective)
{
    (void)game;
    if (own)
        lc_objective_add(objective, "", "", "delivered %d", (int)own->score);
    lc_describe_leader(scores, own, objective);
}

const lc_rules lc_courier_rules = {
    .goal = LC_GOAL_MUONS,
    .journaled = true,
    .older_mode = LC_MODE_DEATHMATCH,
    .lacks = lacks,
    .award = award,
    .is_decided = lc_leader_is_at_limit,
    .judge = lc_judge_by_score,
    .columns = lc_point_columns,
    .objective = describe,
};
