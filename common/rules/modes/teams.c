/* A kill counts for the team in which it was made. */
#include "mode.h"

#include <string.h>

static const char *lacks(const lc_terms *terms)
{
    return terms->team_count < 2 ? "two [team NAME] sections" : NULL;
}

static bool is_decided(const lc_game *game, const lc_scores *scores)
{
    for (size_t i = 0; i < scores->team_count; i++) {
        if (game->score_limit > 0 && scores->teams[i].score >= game->score_limit)
            return true;
    }
    return lc_leader_is_at_limit(game, scores);
}

static void judge(lc_scores *results)
{
    const char *leader = "";
    long long best = -1;
    long long second = -1;
    for (const lc_team_score *team = results->teams; team < results->teams + results->team_count;
         team++) {
        if (team->score > best) {
            second = best;
            best = team->score;
            leader = team->name;
        } else if (team->score > second) {
            second = team->score;
        }
    }
    if (best == second)
        LC_SAY(results, "A draw, at %lld.", best);
    else
        LC_SAY(results, "Team %.48s wins, by %lld to %lld.", leader, best, second);
}

static void describe(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
                     lc_objective *objective)
{
    if (scores->team_count == 0)
        lc_describe_kills(game, scores, own, objective);
    for (size_t i = 0; i < scores->team_count; i++) {
        const lc_team_score *team = &scores->teams[i];
        bool friendly = own && strcmp(team->name, own->team) == 0;
        lc_objective_add(objective, friendly ? "○ " : "◇ ", team->name, " %lld",
                         (long long)team->score);
    }
}

const lc_rules lc_teams_rules = {
    .goal = LC_GOAL_KILLS,
    .journaled = true,
    .by_teams = true,
    .lacks = lacks,
    .award = lc_award_kill,
    .is_decided = is_decided,
    .judge = judge,
    .columns = lc_kill_columns,
    .objective = describe,
};
