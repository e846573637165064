#include "season.h"

#include "log.h"
#include "outcome.h"

#include <string.h>

typedef struct entrant {
    char name[LC_NAME_SIZE];
    char player[LC_PLAYER_ID_SIZE];
    char side[LC_TEAM_SIZE];
    uint32_t rank;
    bool won;
    bool is_npc;
} entrant;

typedef struct lc_played_match {
    lc_match_info info; /* with no scenario or layout */
    char *path;
    bool is_repeat;
    LC_ARRAY(entrant) entrants;
} played;

static entrant keep(lc_placing placing)
{
    entrant kept = {.rank = placing.rank, .won = placing.won, .is_npc = placing.is_unlisted};
    snprintf(kept.name, sizeof kept.name, "%s", placing.name);
    snprintf(kept.player, sizeof kept.player, "%s", placing.player);
    snprintf(kept.side, sizeof kept.side, "%s", placing.side);
    return kept;
}

bool lc_season_add(lc_season *season, lc_journal *journal, lc_known_scenarios *known,
                   lc_error *error)
{
    const char *path = lc_journal_path(journal);
    played match = {.info = *lc_journal_match(journal)};
    if (!match.info.complete) {
        lc_log(LC_LOG_WARNING, "%s is left out, since its match is not over.", path);
        return true;
    }
    lc_outcome outcome = lc_outcome_of(journal, known);
    bool sound = lc_journal_is_sound(journal, error);
    if (sound) {
        match.info.scenario = NULL;
        match.info.layout = NULL;
        match.path = lc_duplicate(path, strlen(path));
        LC_EACH (competitor, outcome.competitors)
            LC_PUSH(match.entrants, keep(lc_placing_of(&outcome, competitor)));
        LC_PUSH(*season, match);
    }
    lc_outcome_free(&outcome);
    return sound;
}

static int by_start(const void *a, const void *b)
{
    const played *first = a;
    const played *second = b;
    int order = strcmp(first->info.started, second->info.started);
    return order != 0 ? order : strverscmp(first->path, second->path);
}

static int by_id(const void *a, const void *b)
{
    int order = strcmp(((const played *)a)->info.id, ((const played *)b)->info.id);
    return order != 0 ? order : by_start(a, b);
}

static void put_in_order(lc_season *season)
{
    LC_SORT(*season, by_id);
    for (size_t i = 1; i < season->count; i++) {
        played *match = &season->items[i];
        match->is_repeat = strcmp(match->info.id, match[-1].info.id) == 0;
        if (match->is_repeat)
            lc_log(LC_LOG_WARNING, "%s is left out, since its match is that of %s.", match->path,
                   match[-1].path);
    }
    LC_SORT(*season, by_start);
}

bool lc_season_write(lc_season *season, bool stand_ins, lc_sink *sink, lc_error *error)
{
    put_in_order(season);
    lc_league *league = lc_league_create();
    LC_ARRAY(lc_placing) placings = {0};
    LC_EACH (match, *season) {
        placings.count = 0;
        LC_EACH (each, match->entrants)
            LC_PUSH(placings, (lc_placing){each->name, each->player, each->side, each->rank,
                                           each->won, each->is_npc && !stand_ins});
        if (!match->is_repeat && placings.count > 0)
            lc_league_add(league, placings.items, placings.count);
    }
    bool written = lc_league_write(league, sink, error);
    free(placings.items);
    lc_league_destroy(league);
    return written;
}

void lc_season_free(lc_season *season)
{
    LC_EACH (match, *season) {
        free(match->path);
        free(match->entrants.items);
    }
    free(season->items);
}
