#include "archive.h"

#include "file.h"
#include "journal_reader.h"
#include "password.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static const char LIST_NAME[] = ".written-by-lightconed";

typedef struct entry {
    char id[40];
    char name[128];
    double bytes;
    double days_old;
    bool gone;
} entry;

typedef LC_ARRAY(entry) entry_list;

typedef struct full_path {
    char text[PATH_MAX + 256];
} full_path;

static full_path path_of(const char *folder, const char *name, const char *ending)
{
    full_path path;
    snprintf(path.text, sizeof path.text, "%.4095s/%.127s%s", folder, name, ending);
    return path;
}

bool lc_archive_path(const lc_archive *archive, const char *scenario, char path[PATH_MAX],
                     lc_error *error)
{
    if (!archive->data[0])
        return lc_fail(error, "there is no folder for journals. Give --data FOLDER.");
    char stamp[32];
    time_t now = time(NULL);
    strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", gmtime_r(&now, &(struct tm){0}));
    char name[41];
    snprintf(name, sizeof name, "%s", scenario);
    for (char *letter = name; *letter; letter++)
        *letter = (char)(isalnum((unsigned char)*letter) ? *letter : '-');
    char unique[7];
    lc_random_hex(unique, sizeof unique);
    snprintf(path, PATH_MAX, "%.3900s/journals/%s-%s-%s.sqlite", archive->data, stamp, name,
             unique);
    return lc_file_make_folders(path, error);
}

/* The list is locked for as long as it is open, since several servers may share a folder. */
static FILE *open_list(const char *folder, const char *mode)
{
    FILE *list = fopen(path_of(folder, LIST_NAME, "").text, mode);
    if (list)
        flock(fileno(list), LOCK_EX);
    return list;
}

static bool read_heading(const char *path, lc_match_info *match, lc_error *error)
{
    lc_journal *journal = lc_journal_open(path, error);
    if (!journal)
        return false;
    *match = *lc_journal_match(journal);
    match->scenario = NULL;
    lc_journal_close(journal);
    return true;
}

static bool enrol(const char *path, lc_error *error)
{
    lc_match_info match;
    if (!read_heading(path, &match, error))
        return false;
    const char *name = strrchr(path, '/') + 1;
    char *folder = lc_duplicate(path, (size_t)(name - 1 - path));
    FILE *list = open_list(folder, "ae");
    free(folder);
    if (list)
        fprintf(list, "%s %s\n", match.id, name);
    return (list && fclose(list) == 0) ||
           lc_fail(error, "cannot add %s to the list of journals: %s", path, strerror(errno));
}

bool lc_archive_record(const lc_archive *archive, lc_recording *recording, const lc_match *match,
                       lc_error *error)
{
    char path[PATH_MAX];
    return !match->rules->journaled ||
           (lc_archive_path(archive, match->scenario.name, path, error) &&
            lc_recording_start(recording, match, path, LC_FAIL_WHEN_FULL, error) &&
            enrol(path, error));
}

/* Whether the file is still the journal that was written there. */
static bool is_ours(const char *path, const entry *listed, lc_match_info *match)
{
    return read_heading(path, match, &(lc_error){0}) && strcmp(match->id, listed->id) == 0;
}

/* Opening and closing a journal merges its log into it. That is refused while it is written. */
static void gather(const char *folder, const entry *listed)
{
    full_path path = path_of(folder, listed->name, "");
    lc_match_info match;
    lc_error ignored;
    lc_journal_writer *writer = NULL;
    if (is_ours(path.text, listed, &match))
        writer = lc_journal_reopen(path.text, &match, LC_WAIT_WHEN_FULL, &ignored);
    if (writer)
        lc_journal_finish(writer, NULL, &ignored);
}

static bool has_log(const char *folder, const entry *listed)
{
    return access(path_of(folder, listed->name, "-wal").text, F_OK) == 0;
}

static entry_list read_list(FILE *list, const char *folder, bool gather_parts)
{
    entry_list entries = {0};
    entry listed = {0};
    while (fscanf(list, "%39s %127s", listed.id, listed.name) == 2) {
        if (strchr(listed.name, '/'))
            continue;
        if (gather_parts && has_log(folder, &listed))
            gather(folder, &listed);
        struct stat status;
        if (lstat(path_of(folder, listed.name, "").text, &status) != 0 || !S_ISREG(status.st_mode))
            continue;
        listed.bytes = (double)status.st_size;
        listed.days_old = difftime(time(NULL), status.st_mtime) / 86400;
        LC_PUSH(entries, listed);
    }
    return entries;
}

static void delete_oldest(const lc_archive *archive, const char *folder, entry_list *entries)
{
    double bytes = 0;
    LC_EACH (listed, *entries)
        bytes += listed->bytes;
    LC_EACH (listed, *entries) {
        bool newest = listed == &entries->items[entries->count - 1];
        bool too_many = archive->keep_mb > 0 && bytes > archive->keep_mb * 1e6 && !newest;
        bool too_old = archive->keep_days > 0 && listed->days_old > archive->keep_days;
        full_path path = path_of(folder, listed->name, "");
        if ((!too_many && !too_old) || has_log(folder, listed))
            continue;
        /* A file that has been put in its place is only struck off the list. */
        listed->gone = !is_ours(path.text, listed, &(lc_match_info){0}) || unlink(path.text) == 0;
        bytes -= listed->gone ? listed->bytes : 0;
    }
}

void lc_archive_tidy(const lc_archive *archive, bool gather_parts)
{
    full_path folder = path_of(archive->data, "journals", "");
    FILE *list = archive->data[0] ? open_list(folder.text, "r+e") : NULL;
    if (!list)
        return;
    entry_list entries = read_list(list, folder.text, gather_parts);
    long old_size = ftell(list);
    delete_oldest(archive, folder.text, &entries);

    long size = 0;
    LC_EACH (listed, entries)
        size += listed->gone ? 0 : (long)(strlen(listed->id) + strlen(listed->name) + 2);
    if (size != old_size) {
        rewind(list);
        LC_EACH (listed, entries) {
            if (!listed->gone)
                fprintf(list, "%s %s\n", listed->id, listed->name);
        }
        if (fflush(list) == 0 && ftruncate(fileno(list), size) != 0)
            clearerr(list); /* stale lines at the end are harmless */
    }
    fclose(list);
    free(entries.items);
}
