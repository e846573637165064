#include "playlist.h"

#include <string.h>

enum {
    ROTATION_LIMIT = 100
};

static bool add(lc_playlist *playlist, const char *file_or_name, lc_error *error)
{
    lc_scenario scenario;
    if (playlist->scenarios.count == ROTATION_LIMIT)
        return lc_reject(error, "a rotation may have at most %d scenarios.", ROTATION_LIMIT);
    if (!lc_scenario_load(file_or_name, &scenario, error))
        return false;
    LC_PUSH(playlist->scenarios, scenario);
    return true;
}

static char *trimmed(char *text)
{
    text += strspn(text, " \t");
    for (size_t length = strlen(text); length > 0 && strchr(" \t", text[length - 1]);)
        text[--length] = '\0';
    return text;
}

static bool add_rotation(lc_playlist *playlist, const char *rotation, lc_error *error)
{
    char *names = lc_duplicate(rotation, strlen(rotation));
    /* Commas let a path hold a space. With none, spaces part the names. */
    const char *marks = strchr(names, ',') ? "," : " \t";
    bool added = true;
    for (char *rest = names; added && rest;) {
        const char *name = trimmed(strsep(&rest, marks));
        added = !name[0] || add(playlist, name, error);
    }
    free(names);
    if (!added)
        lc_error_place(error, "rotation");
    return added;
}

bool lc_playlist_load(lc_playlist *playlist, const lc_config *config, lc_error *error)
{
    *playlist = (lc_playlist){0};
    bool loaded = add_rotation(playlist, config->rotation, error) &&
                  (playlist->scenarios.count > 0 || add(playlist, config->scenario, error));
    playlist->in_rotation = playlist->scenarios.count;
    if (!loaded)
        lc_playlist_free(playlist);
    return loaded;
}

void lc_playlist_add_built_in(lc_playlist *playlist, bool with_lessons)
{
    for (const lc_asset *asset = lc_built_in_scenarios; asset->name; asset++) {
        lc_scenario scenario;
        if (!lc_scenario_parse(asset->name, asset->bytes, lc_asset_size(asset), &scenario,
                               &(lc_error){0}))
            continue;
        const lc_game *game = &scenario.setup.game;
        if (game->description[0] && (with_lessons || game->mode != LC_MODE_LESSON) &&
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

lc_scenario lc_playlist_take(const lc_playlist *playlist, size_t index, const lc_config *config)
{
    const lc_scenario *original = &playlist->scenarios.items[index];
    lc_scenario copy;
    /* The text has been read once already, so this cannot fail. */
    if (!lc_scenario_parse("", original->text, strlen(original->text), &copy, &(lc_error){0}))
        abort();
    memcpy(copy.name, original->name, sizeof copy.name);
    if (config->duration >= 0)
        copy.setup.duration = config->duration;
    if (config->seed >= 0)
        copy.setup.seed = (uint64_t)config->seed;
    return copy;
}

void lc_playlist_free(lc_playlist *playlist)
{
    LC_EACH (scenario, playlist->scenarios)
        lc_scenario_free(scenario);
    free(playlist->scenarios.items);
    *playlist = (lc_playlist){0};
}
