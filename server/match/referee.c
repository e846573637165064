#include "referee.h"

#include <stdio.h>
#include <string.h>

static bool is_in_a_wave(const lc_setup *setup, const lc_body *body)
{
    LC_EACH (swarm, setup->swarms) {
        if (body && swarm->wave > 0 && lc_swarm_has_member(swarm, body->info.name))
            return true;
    }
    return false;
}

static int64_t enemies_left(const lc_referee *referee)
{
    int64_t enemies = 0;
    LC_EACH (swarm, referee->setup->swarms)
        enemies += swarm->wave > 0 ? swarm->count : 0;
    return enemies - referee->wave_deaths;
}

static bool is_out_of_lives(const lc_game *game, const lc_tally *tally)
{
    int64_t deaths = 0;
    LC_EACH (entrant, tally->entrants)
        deaths += entrant->info.kind == LC_KIND_PILOT ? entrant->standing.deaths : 0;
    return game->lives > 0 && deaths >= game->lives;
}

static int64_t team_score(const lc_tally *tally, const char *team)
{
    int64_t score = 0;
    LC_EACH (entrant, tally->entrants)
        score += strcmp(entrant->info.team, team) == 0 ? entrant->standing.score : 0;
    return score;
}

static bool has_reached_limit(const lc_setup *setup, const lc_tally *tally)
{
    int64_t limit = setup->game.score_limit > 0 ? setup->game.score_limit : INT64_MAX;
    LC_EACH (team, setup->teams) {
        if (setup->game.mode == LC_MODE_TEAMS && team_score(tally, team->name) >= limit)
            return true;
    }
    LC_EACH (entrant, tally->entrants) {
        if (entrant->standing.score >= limit)
            return true;
    }
    return false;
}

static bool all_have_finished(const lc_game *game, const lc_tally *tally)
{
    size_t finishers = 0;
    LC_EACH (entrant, tally->entrants) {
        bool finished = entrant->standing.score >= lc_gates_in_race(game);
        if (!finished && entrant->info.kind == LC_KIND_PILOT && lc_entrant_is_present(entrant))
            return false;
        finishers += finished;
    }
    return finishers > 0;
}

bool lc_referee_watch(lc_referee *referee, const lc_tally *tally, const lc_world *world,
                      const lc_tick *tick)
{
    const lc_setup *setup = referee->setup;
    if (tick->events.count == 0)
        return false;
    if (setup->game.mode == LC_MODE_RACE)
        return all_have_finished(&setup->game, tally);
    if (setup->game.mode != LC_MODE_WAVES)
        return setup->game.score_limit > 0 && has_reached_limit(setup, tally);
    LC_EACH (event, tick->events) {
        if (event->kind == LC_EVENT_DEATH)
            referee->wave_deaths += is_in_a_wave(setup, lc_world_find(world, event->body));
    }
    return enemies_left(referee) == 0 || is_out_of_lives(&setup->game, tally);
}

static lc_row row_of(const lc_entrant *entrant, const lc_game *game, double t)
{
    lc_standing standing = lc_entrant_standing(entrant, t);
    bool race = game->mode == LC_MODE_RACE;
    lc_row row = {
        .score = (int32_t)standing.score,
        .kills = standing.kills,
        .deaths = standing.deaths,
        .shots = standing.shots,
        .hits = standing.hits,
        .aged = race ? standing.race_aged : standing.aged,
        .present = race ? standing.race_time : standing.present,
        .finished = race && standing.score >= lc_gates_in_race(game),
    };
    memcpy(row.name, entrant->info.name, sizeof row.name);
    memcpy(row.team, entrant->info.team, sizeof row.team);
    return row;
}

#define SAY(results, ...) snprintf((results)->verdict, LC_CHAT_LIMIT + 1, __VA_ARGS__)

static void judge_deathmatch(lc_scores *results)
{
    const lc_row *rows = results->rows.items;
    size_t count = results->rows.count;
    if (count == 0 || rows[0].score == 0)
        SAY(results, "Nobody scored.");
    else if (count > 1 && rows[1].score == rows[0].score)
        SAY(results, "A draw, at %d.", (int)rows[0].score);
    else
        SAY(results, "%s wins, with %d.", rows[0].name, (int)rows[0].score);
}

static void judge_teams(const lc_setup *setup, const lc_tally *tally, lc_scores *results)
{
    const char *leader = "";
    long long best = -1;
    long long second = -1;
    LC_EACH (team, setup->teams) {
        long long score = team_score(tally, team->name);
        if (score > best) {
            second = best;
            best = score;
            leader = team->name;
        } else if (score > second) {
            second = score;
        }
    }
    if (best == second)
        SAY(results, "A draw, at %lld.", best);
    else
        SAY(results, "Team %s wins, by %lld to %lld.", leader, best, second);
}

static void judge_race(lc_scores *results)
{
    const lc_row *youngest = NULL;
    LC_EACH (row, results->rows) {
        if (row->finished && (!youngest || row->aged < youngest->aged))
            youngest = row;
    }
    if (!youngest) {
        SAY(results, "Nobody finished.");
        return;
    }
    const lc_row *fastest = &results->rows.items[0];
    SAY(results, "%.48s was fastest, in %.2f s. %.48s aged least, by %.2f s.", fastest->name,
        fastest->present, youngest->name, youngest->aged);
}

void lc_referee_results(const lc_referee *referee, const lc_tally *tally, double t,
                        lc_scores *results)
{
    const lc_setup *setup = referee->setup;
    results->rows.count = 0;
    LC_EACH (entrant, tally->entrants) {
        if (entrant->info.kind == LC_KIND_PILOT || lc_entrant_is_present(entrant) ||
            entrant->standing.score > 0)
            LC_PUSH(results->rows, row_of(entrant, &setup->game, t));
    }
    lc_scores_sort(results);
    if (setup->game.mode == LC_MODE_TEAMS)
        judge_teams(setup, tally, results);
    else if (setup->game.mode == LC_MODE_RACE)
        judge_race(results);
    else if (setup->game.mode != LC_MODE_WAVES)
        judge_deathmatch(results);
    else if (enemies_left(referee) == 0)
        SAY(results, "Every wave is beaten.");
    else
        SAY(results, "The waves win, with %lld ships left.", (long long)enemies_left(referee));
}
