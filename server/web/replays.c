#include "replays.h"

#include "journal_files.h"
#include "journal_packing.h"
#include "json.h"

#include <dirent.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>

enum {
    MOST_LISTED = 20,
    MOST_OPENED = 100
};

static const double LISTING_INTERVAL = 2;

typedef struct lc_replay_file {
    char name[NAME_MAX + 1];
    struct stat status;
    lc_match_info match; /* without its scenario's text */
} replay_file;

static bool is_packed(const char *name)
{
    return fnmatch("[0-9]*-*" LC_PACKED_ENDING, name, 0) == 0;
}

/* The names that a server gives start with the time, and need no escaping in a URL. */
static int is_named_by_a_server(const struct dirent *entry)
{
    return (fnmatch("[0-9]*-*.sqlite", entry->d_name, 0) == 0 || is_packed(entry->d_name)) &&
           fnmatch("*[!0-9A-Za-z.-]*", entry->d_name, 0) != 0;
}

/* False unless it is a plain file that nothing is writing. */
static bool look_at(const char *folder, const char *name, char path[PATH_MAX], struct stat *status)
{
    return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX && lstat(path, status) == 0 &&
           S_ISREG(status->st_mode) && !lc_journal_has_log(path);
}

static bool is_unchanged(const replay_file *file, const struct stat *now)
{
    const struct stat *then = &file->status;
    return then->st_dev == now->st_dev && then->st_ino == now->st_ino &&
           then->st_size == now->st_size && then->st_mtime == now->st_mtime;
}

static bool read_finished(const lc_replays *known, const char *folder, replay_file *file)
{
    char path[PATH_MAX];
    if (!look_at(folder, file->name, path, &file->status))
        return false;
    LC_EACH (old, known->files) {
        if (is_unchanged(old, &file->status)) {
            file->match = old->match;
            return true;
        }
    }
    lc_journal *journal = lc_journal_open(path, &(lc_error){0});
    if (!journal)
        return false;
    file->match = *lc_journal_match(journal);
    file->match.scenario = NULL;
    lc_journal_close(journal);
    return file->match.complete;
}

static void refresh(lc_replays *replays, const char *folder, double wall)
{
    if (replays->listed_at > 0 && wall - replays->listed_at < LISTING_INTERVAL)
        return;
    lc_replays fresh = {.listed_at = wall};
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_named_by_a_server, alphasort);
    for (int i = count - 1; i >= 0; i--) {
        replay_file file;
        snprintf(file.name, sizeof file.name, "%s", entries[i]->d_name);
        if (fresh.files.count < MOST_LISTED && count - i <= MOST_OPENED &&
            read_finished(replays, folder, &file))
            LC_PUSH(fresh.files, file);
        free(entries[i]);
    }
    free(entries);
    lc_replays_free(replays);
    *replays = fresh;
}

json_t *lc_replays_list(lc_replays *replays, const char *folder, double wall)
{
    refresh(replays, folder, wall);
    json_t *list = json_array();
    LC_EACH (file, replays->files) {
        const lc_match_info *match = &file->match;
        json_array_append_new(list,
                              json_pack("{ss+ ss ss so sI}", "url", LC_REPLAYS_FOLDER, file->name,
                                        "scenario", match->scenario_name, "started", match->started,
                                        "duration", lc_json_number(lc_match_duration(match)),
                                        "bytes", (json_int_t)file->status.st_size));
    }
    return list;
}

bool lc_replays_reply(lc_replays *replays, const char *folder, const char *name, double wall,
                      lc_reply *reply)
{
    refresh(replays, folder, wall);
    LC_EACH (file, replays->files) {
        char path[PATH_MAX];
        struct stat status;
        if (strcmp(file->name, name) != 0 || !look_at(folder, name, path, &status) ||
            !is_unchanged(file, &status))
            continue;
        int journal = open(path, O_RDONLY | O_CLOEXEC | O_NOFOLLOW);
        if (journal >= 0)
            *reply = lc_reply_of_file(journal, (uint64_t)status.st_size,
                                      is_packed(name) ? "application/octet-stream"
                                                      : "application/vnd.sqlite3",
                                      "private, max-age=86400");
        return journal >= 0;
    }
    return false;
}

void lc_replays_free(lc_replays *replays)
{
    free(replays->files.items);
    *replays = (lc_replays){0};
}
