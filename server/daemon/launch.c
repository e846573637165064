#include "launch.h"

#include <sched.h>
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
    lc_playlist_add(playlist, scenario);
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

bool lc_launch_load(lc_launch *launch, lc_error *error)
{
    lc_playlist *playlist = &launch->playlist;
    *playlist = (lc_playlist){0};
    bool loaded = lc_config_load(launch->flags, &launch->config, error) &&
                  add_rotation(playlist, launch->config.rotation, error) &&
                  (playlist->in_rotation > 0 || add(playlist, launch->config.scenario, error));
    if (!loaded)
        lc_playlist_free(playlist);
    return loaded;
}

static lc_match_options options_for(const lc_launch *launch, bool live)
{
    cpu_set_t cores;
    return (lc_match_options){
        .watched = live,
        .threads = launch->config.threads,
        .cores = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1,
        .plain_sight = launch->plain_sight,
    };
}

static lc_overrides overrides_of(const lc_config *config)
{
    return (lc_overrides){config->duration, config->seed};
}

lc_host_settings lc_launch_host_settings(const lc_launch *launch)
{
    const lc_config *config = &launch->config;
    lc_host_settings settings = {
        .max_clients = config->max_clients,
        .max_per_address = config->max_per_address,
        .spectators = config->spectators,
        .host_controls = config->host_controls,
        .world_pacing = config->world_pacing,
        .overrides = overrides_of(config),
        .options = options_for(launch, true),
    };
    memcpy(settings.name, config->name, sizeof settings.name);
    memcpy(settings.password, config->password, sizeof settings.password);
    return settings;
}

lc_archive lc_launch_archive(const lc_launch *launch)
{
    const lc_config *config = &launch->config;
    lc_archive archive = {.keep_days = config->keep_days, .keep_mb = config->keep_mb};
    memcpy(archive.data, config->data, sizeof archive.data);
    return archive;
}

lc_match *lc_launch_match(const lc_launch *launch, bool live, lc_recording *recording,
                          lc_error *error)
{
    lc_write_mode mode = live ? LC_FAIL_WHEN_FULL : LC_WAIT_WHEN_FULL;
    lc_match_options options = options_for(launch, live);
    if (launch->resume)
        return lc_recording_resume(recording, launch->journal, options, mode, error);
    lc_scenario scenario = lc_playlist_copy(&launch->playlist, 0, overrides_of(&launch->config));
    lc_match *match = lc_match_create(&scenario, options);
    if (!launch->journal || lc_recording_start(recording, match, launch->journal, mode, error))
        return match;
    lc_match_destroy(match);
    return NULL;
}
