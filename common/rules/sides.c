/* The parts that the modes of teams share. */
#include "mode.h"

#include <string.h>

bool lc_team_is_at_limit(const lc_game *game, const lc_scores *scores)
{
    for (size_t i = 0; i < scores->team_count; i++) {
        if (game->score_limit > 0 && scores->teams[i].score >= game->score_limit)
            return true;
    }
    return lc_leader_is_at_limit(game, scores);
}

void lc_judge_by_teams(lc_scores *results)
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

void lc_describe_teams(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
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
