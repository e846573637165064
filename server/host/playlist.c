#include "playlist.h"

#include "rules.h"

#include <assert.h>
#include <string.h>

void lc_playlist_add(lc_playlist *playlist, lc_scenario scenario)
{
    assert(playlist->in_rotation == playlist->scenarios.count);
    LC_PUSH(playlist->scenarios, scenario);
    playlist->in_rotation++;
}

void lc_playlist_add_built_in(lc_playlist *playlist, bool with_lessons)
{
    for (const lc_asset *asset = lc_built_in_scenarios; asset->name; asset++) {
        lc_scenario scenario;
        if (!lc_scenario_parse_built_in(asset, &scenario, &(lc_error){0}))
            continue;
        const lc_game *game = &scenario.setup.game;
        if (game->description[0] && (with_lessons || !lc_rules_of(game->mode)->rides) &&
            lc_playlist_find(playlist, scenario.name) == playlist->scenarios.count)
            LC_PUSH(playlist->scenarios, scenario);
        else
            lc_scenario_free(&scenario);
    }
}

size_t lc_playlist_find(const lc_playlist *playlist, const char *name)
{
    size_t index = 0;
    while (index < playlist->scenarios.count &&
           strcmp(playlist->scenarios.items[index].name, name) != 0)
        index++;
    return index;
}

lc_scenario lc_playlist_copy(const lc_playlist *playlist, size_t index, lc_overrides overrides)
{
    assert(index < playlist->scenarios.count);
    lc_scenario copy = lc_scenario_copy(&playlist->scenarios.items[index]);
    if (overrides.duration >= 0)
        copy.setup.duration = overrides.duration;
    if (overrides.seed >= 0)
        copy.setup.seed = (uint64_t)overrides.seed;
    copy.setup.skill = overrides.skill;
    return copy;
}

void lc_playlist_free(lc_playlist *playlist)
{
    LC_EACH (scenario, playlist->scenarios)
        lc_scenario_free(scenario);
    free(playlist->scenarios.items);
    *playlist = (lc_playlist){0};
}
