/* lightconed: the server. */
#include "check.h"
#include "heap.h"
#include "offline.h"
#include "server.h"

#include <stdio.h>
#include <string.h>

typedef struct actions {
    const char *list;
    const char *print;
    const char *offline;
    const char *journal;
    const char *no_journal;
    const char *resume;
    const char *check;
    const char *plain_sight;
} actions;

static bool list_scenarios(void)
{
    lc_program_warn_all_but("list-scenarios", "with --list-scenarios");
    for (const lc_asset *asset = lc_built_in_scenarios; asset->name; asset++)
        printf("%.*s\n", (int)strcspn(asset->name, "."), asset->name);
    return true;
}

static bool print_scenario(const char *name, lc_error *error)
{
    lc_program_warn_all_but("print-scenario", "with --print-scenario");
    const lc_asset *asset = lc_scenario_built_in(name, error);
    if (asset)
        fputs(asset->bytes, stdout);
    return asset != NULL;
}

static bool check_actions(const actions *asked, const lc_launch *launch, lc_error *error)
{
    if ((asked->journal != NULL) + (asked->no_journal != NULL) + (asked->resume != NULL) > 1)
        return lc_reject(error, "give only one of --journal, --no-journal and --resume.");
    if (launch->journal && !launch->journal[0])
        return lc_reject(error, "the journal's name is empty.");
    if (asked->resume && lc_config_flags_choose_match(launch->flags))
        return lc_reject(error,
                         "--resume takes the scenario, seed, skill and duration from the journal.");
    return true;
}

/* An offline match that is told nothing of its journal keeps one in the data folder. */
static bool run_offline(lc_launch *launch, lc_error *error)
{
    char path[PATH_MAX];
    if (!launch->single) {
        lc_archive archive = lc_launch_archive(launch);
        if (!lc_archive_path(&archive, launch->playlist.scenarios.items->name, path, error))
            return false;
        launch->journal = path;
    }
    bool played = lc_run_offline(launch, error);
    if (played && !launch->single)
        lc_log(LC_LOG_INFO, "the journal is %s", path);
    launch->journal = NULL;
    return played;
}

static bool serve(const actions *asked, const lc_config_flags *flags, lc_error *error)
{
    lc_launch launch = {
        .flags = flags,
        .single = asked->journal || asked->no_journal || asked->resume,
        .journal = asked->resume ? asked->resume : asked->journal,
        .resume = asked->resume,
        .plain_sight = asked->plain_sight,
    };
    if (!check_actions(asked, &launch, error) || !lc_launch_load(&launch, error))
        return false;
    lc_launch_start_log(&launch, !asked->check);
    lc_warn_of_ignored_flags(&launch, asked->offline);
    lc_heap_suit(&launch.playlist);
    bool done;
    if (asked->check)
        done = lc_check_launch(&launch, asked->offline, error);
    else
        done = asked->offline ? run_offline(&launch, error) : lc_run_live(&launch, error);
    if (asked->check && done)
        puts("ok");
    lc_playlist_free(&launch.playlist);
    return done;
}

int main(int argc, char **argv)
{
    actions asked = {0};
    lc_config_flags flags = {0};
    lc_option options[] = {
        [LC_SETTING_COUNT] = {"config", "FILE", "settings, under [server]", &flags.file},
        {"journal", "FILE", "play one match, and write it there", &asked.journal},
        {"no-journal", NULL, "play one match, and write none", &asked.no_journal},
        {"resume", "FILE", "carry on the match in that journal", &asked.resume},
        {"offline", NULL, "with no network, at full speed", &asked.offline},
        {"plain-sight", NULL, "with no index: slow, and the same result", &asked.plain_sight},
        {"check", NULL, "check that it could start and end, and exit", &asked.check},
        {"list-scenarios", NULL, "print the built-in names", &asked.list},
        {"print-scenario", "NAME", "print one, to copy and edit", &asked.print},
    };
    lc_config_options(&flags, options);
    const lc_command command = {
        "[OPTION...]",
        "The Lightcone server. With --journal, --no-journal or --resume it plays one match and\n"
        "exits. Otherwise it keeps a lobby, and plays match after match. Each setting can also be\n"
        "given in the file, or as a variable such as LIGHTCONE_MAX_CLIENTS.",
        options, LC_COUNT(options), false};
    lc_program_start(argc, argv, &command);

    lc_error error;
    if (asked.list)
        return lc_program_end(list_scenarios(), &error);
    if (asked.print)
        return lc_program_end(print_scenario(asked.print, &error), &error);
    return lc_program_end(serve(&asked, &flags, &error), &error);
}
