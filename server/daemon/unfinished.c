#include "unfinished.h"

#include "crashes.h"
#include "journal_files.h"
#include "journal_reader.h"
#include "wall.h"

#include <dirent.h>
#include <fnmatch.h>
#include <string.h>
#include <unistd.h>

enum {
    CRASH_LIMIT = 2
};

static int is_seats_file(const struct dirent *entry)
{
    return fnmatch("*.sqlite" LC_SEATS_ENDING, entry->d_name, 0) == 0;
}

static bool is_complete(const char *path)
{
    lc_journal *journal = lc_journal_open(path, &(lc_error){0});
    bool complete = journal && lc_journal_match(journal)->complete;
    if (journal)
        lc_journal_close(journal);
    return complete;
}

/* 0 if it is not to be carried on. Where servers share a folder, each prefers its own. */
static int claim_to(const char *journal, int port)
{
    if (lc_journal_is_being_written(journal))
        return 0;
    if (access(journal, F_OK) != 0 || is_complete(journal)) {
        lc_bookmark_remove(journal);
        return 0;
    }
    lc_seats_file file;
    lc_seats_file_read(journal, &file, &(lc_error){0});
    free(file.seating.entries.items);
    return file.port == port ? 2 : 1;
}

/* Of equal claims the newest wins, and names sort by their time. */
static bool find(const char *data, int port, char journal[PATH_MAX])
{
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.3900s/journals", data);
    struct dirent **entries = NULL;
    int count = data[0] ? scandir(folder, &entries, is_seats_file, alphasort) : 0;
    int best = 0;
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        char path[PATH_MAX];
        int length = snprintf(path, sizeof path, "%s/%.*s", folder,
                              (int)(strlen(name) - strlen(LC_SEATS_ENDING)), name);
        int claim = length < PATH_MAX ? claim_to(path, port) : 0;
        if (claim > 0 && claim >= best) {
            best = claim;
            memcpy(journal, path, PATH_MAX);
        }
        free(entries[i]);
    }
    free(entries);
    return best > 0;
}

static bool play_again(const lc_launch *launch, const char *journal, lc_recording *recording,
                       lc_bookmark *bookmark, lc_unfinished *found, lc_error *error)
{
    if (!lc_seats_file_read(journal, &found->file, error))
        return false;
    if (found->file.on_trial || lc_crashes_of(journal) >= CRASH_LIMIT)
        return lc_fail(error, "the server has crashed twice in it.");
    lc_bookmark_put_on_trial(bookmark, journal, found->file);
    found->match = lc_recording_resume(recording, journal, lc_launch_host_settings(launch).options,
                                       LC_FAIL_WHEN_FULL, error);
    return found->match != NULL;
}

lc_unfinished lc_take_up_unfinished(const lc_launch *launch, int port, lc_recording *recording,
                                    lc_bookmark *bookmark)
{
    lc_unfinished found = {0};
    char journal[PATH_MAX];
    if (!launch->config.carry_on || !find(launch->config.data, port, journal))
        return found;
    double began = lc_wall_clock();
    lc_error error;
    if (play_again(launch, journal, recording, bookmark, &found, &error)) {
        uint64_t ticks = lc_sim_ticks(found.match->sim);
        double took = lc_wall_clock() - began;
        lc_log_with(LC_LOG_INFO,
                    LC_LOG_EVENT("carried_on", LC_LOG_TEXT("journal", journal),
                                 LC_LOG_NUMBER("ticks", ticks), LC_LOG_NUMBER("seconds", took)),
                    "the match in %s carries on from tick %llu, which took %.1f s to reach.",
                    journal, (unsigned long long)ticks, took);
        return found;
    }
    found.is_set_aside = true;
    lc_bookmark_remove(journal);
    lc_log_with(LC_LOG_ERROR,
                LC_LOG_EVENT("set_aside", LC_LOG_TEXT("journal", journal),
                             LC_LOG_TEXT("cause", error.text)),
                "the match in %s is set aside, and its journal stays as it is: %s", journal,
                error.text);
    return found;
}
