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

static bool add_all(lc_playlist *playlist, const lc_config *config, lc_error *error)
{
    char path[PATH_MAX];
    for (size_t i = 0; lc_config_scenario(config, i, path); i++) {
        if (add(playlist, path, error))
            continue;
        if (config->rotation[0])
            lc_error_place(error, "rotation");
        return false;
    }
    return true;
}

bool lc_launch_load(lc_launch *launch, lc_error *error)
{
    lc_playlist *playlist = &launch->playlist;
    *playlist = (lc_playlist){0};
    bool loaded = lc_config_load(launch->flags, &launch->config, error) &&
                  add_all(playlist, &launch->config, error);
    if (!loaded)
        lc_playlist_free(playlist);
    return loaded;
}

void lc_launch_start_log(const lc_launch *launch, bool with_flaws)
{
    lc_log_configure(launch->config.log_level, launch->config.log_json);
    lc_log_warnings(&launch->config.warnings);
    LC_EACH (scenario, launch->playlist.scenarios) {
        lc_error flaw;
        lc_log_warnings(&scenario->warnings);
        if (with_flaws && !lc_scenario_can_end(scenario, launch->config.duration, &flaw))
            lc_log(LC_LOG_WARNING, "%s", flaw.text);
    }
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
    return (lc_overrides){config->duration, config->seed, config->skill};
}

lc_host_settings lc_launch_host_settings(const lc_launch *launch)
{
    const lc_config *config = &launch->config;
    lc_host_settings settings = {
        .max_clients = config->max_clients,
        .max_per_address = config->max_per_address,
        .min_players = config->min_players,
        .spectators = config->spectators,
        .host_controls = config->host_controls,
        .vote_kick = config->vote_kick,
        .pacing = config->pacing,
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
    lc_archive archive = {
        .keep_days = config->keep_days, .keep_mb = config->keep_mb, .packs = config->pack};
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
