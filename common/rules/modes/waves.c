/* The pilots together, with lives in common, against swarms that come one after another. */
#include "mode.h"

static const char *lacks(const lc_terms *terms)
{
    return terms->waves.count == 0 ? "a swarm with \"wave = 1\"" : NULL;
}

static bool is_decided(const lc_game *game, const lc_scores *scores)
{
    (void)game;
    return scores->enemies_left == 0 || (scores->has_lives && scores->lives == 0);
}

static void judge(lc_scores *results)
{
    if (results->enemies_left == 0)
        LC_SAY(results, "Every wave is beaten.");
    else
        LC_SAY(results, "The waves win, with %u ships left.", results->enemies_left);
}

static void describe(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
                     lc_objective *objective)
{
    if (scores->wave_count > 0)
        lc_objective_add(objective, "", "", "wave %u of %u: %u left", scores->wave,
                         scores->wave_count, scores->left_in_wave);
    if (!scores->has_lives) {
        lc_describe_kills(game, scores, own, objective);
        return;
    }
    if (own)
        lc_objective_add(objective, "", "", "kills %u", own->kills);
    lc_objective_add(objective, "", "", "lives %u", scores->lives);
}

const lc_rules lc_waves_rules = {
    .goal = LC_GOAL_WAVES,
    .journaled = true,
    .counts_lives = true,
    .lacks = lacks,
    .award = lc_award_kill,
    .is_decided = is_decided,
    .judge = judge,
    .columns = lc_kill_columns,
    .objective = describe,
};
