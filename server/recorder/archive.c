#include "archive.h"

#include "file.h"
#include "journal_files.h"
#include "journal_packing.h"
#include "password.h"

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static const char LIST_NAME[] = ".written-by-lightconed";
static const char PLAIN_ENDING[] = ".sqlite";

_Static_assert(sizeof PLAIN_ENDING == sizeof LC_PACKED_ENDING, "the list is mended in place");

typedef struct entry {
    char id[LC_MATCH_ID_SIZE];
    char name[128];
    long name_ends_at; /* in the list */
    double mb;
    double days_old;
    bool gone;
} entry;

typedef LC_ARRAY(entry) entry_list;

typedef struct full_path {
    char text[PATH_MAX + 256];
} full_path;

static full_path path_of(const lc_archive *archive, const char *name)
{
    full_path path;
    snprintf(path.text, sizeof path.text, "%s/journals/%.127s", archive->data, name);
    return path;
}

bool lc_archive_exists(const lc_archive *archive)
{
    return archive->data[0] && access(path_of(archive, "").text, F_OK) == 0;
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
    snprintf(path, PATH_MAX, "%.3900s/journals/%s-%s-%s%s", archive->data, stamp, name, unique,
             PLAIN_ENDING);
    return lc_file_make_folders(path, error);
}

/* The list is locked for as long as it is open, since several servers may share a folder. */
static FILE *open_list(const lc_archive *archive, const char *mode)
{
    FILE *list = archive->data[0] ? fopen(path_of(archive, LIST_NAME).text, mode) : NULL;
    if (list)
        flock(fileno(list), LOCK_EX);
    return list;
}

bool lc_archive_add(const lc_archive *archive, const char *path, const char *id, lc_error *error)
{
    FILE *list = open_list(archive, "a+e");
    if (list) {
        /* A full disk may have cut the last line short. */
        bool is_cut = fseek(list, -1, SEEK_END) == 0 && fgetc(list) != '\n';
        fseek(list, 0, SEEK_END);
        fprintf(list, "%s%s %s\n", is_cut ? "\n" : "", id, strrchr(path, '/') + 1);
    }
    return (list && fclose(list) == 0) ||
           lc_fail(error, "cannot add %s to the list of journals, so it will never be deleted: %s",
                   path, strerror(errno));
}

/* False if the file has gone. */
static bool measure(const lc_archive *archive, entry *listed)
{
    full_path path = path_of(archive, listed->name);
    struct stat status;
    if (lstat(path.text, &status) != 0)
        return errno != ENOENT;
    if (!S_ISREG(status.st_mode))
        return false;
    lc_journal_merge(path.text);
    listed->mb = (double)lc_journal_bytes(path.text) / 1e6;
    listed->days_old = difftime(time(NULL), status.st_mtime) / 86400;
    return true;
}

static bool next_entry(FILE *list, entry *listed)
{
    char line[256];
    for (long start = ftell(list); fgets(line, sizeof line, list); start = ftell(list)) {
        int length = 0;
        *listed = (entry){0};
        if (sscanf(line, "%39s %127s%n", listed->id, listed->name, &length) == 2 &&
            !strchr(listed->name, '/')) {
            listed->name_ends_at = start + length;
            return true;
        }
    }
    return false;
}

static entry_list read_list(const lc_archive *archive, FILE *list)
{
    entry_list entries = {0};
    for (entry listed; next_entry(list, &listed);) {
        if (measure(archive, &listed))
            LC_PUSH(entries, listed);
    }
    return entries;
}

static bool is_plain(const char *name)
{
    const char *ending = strrchr(name, '.');
    return ending && strcmp(ending, PLAIN_ENDING) == 0;
}

lc_listed_journals lc_archive_list_plain(const lc_archive *archive)
{
    lc_listed_journals plain = {0};
    FILE *list = open_list(archive, "r+e");
    for (entry listed; list && next_entry(list, &listed);) {
        if (!is_plain(listed.name))
            continue;
        lc_listed_journal journal;
        memcpy(journal.id, listed.id, sizeof journal.id);
        if (snprintf(journal.path, PATH_MAX, "%s", path_of(archive, listed.name).text) < PATH_MAX)
            LC_PUSH(plain, journal);
    }
    if (list)
        fclose(list);
    return plain;
}

void lc_archive_packed_path(const char *plain, char packed[PATH_MAX])
{
    assert(is_plain(plain));
    snprintf(packed, PATH_MAX, "%.*s" LC_PACKED_ENDING, (int)(strrchr(plain, '.') - plain), plain);
}

/* A crash before the list is mended leaves a file that is never deleted, and loses nothing. */
bool lc_archive_keep_packed(const lc_archive *archive, const lc_listed_journal *listed,
                            const struct stat *before, lc_error *error)
{
    char packed[PATH_MAX];
    lc_archive_packed_path(listed->path, packed);
    FILE *list = open_list(archive, "r+e");
    bool replaced = list ? lc_journal_delete_unchanged(listed->path, before, error)
                         : lc_fail(error, "the list of journals: %s", strerror(errno));
    if (!replaced)
        unlink(packed);
    for (entry line; replaced && next_entry(list, &line);) {
        if (strcmp(path_of(archive, line.name).text, listed->path) == 0) {
            fseek(list, line.name_ends_at - (long)strlen(PLAIN_ENDING), SEEK_SET);
            fputs(LC_PACKED_ENDING, list);
            break;
        }
    }
    if (list)
        fclose(list);
    return replaced;
}

/* A server that was killed while it packed the journal has left one. */
static void delete_draft(const char *plain)
{
    char packed[PATH_MAX];
    lc_archive_packed_path(plain, packed);
    lc_journal_delete_draft(packed);
}

/* A file that has been put in a journal's place is only struck off the list. */
static void delete_journal(const lc_archive *archive, entry *listed, lc_tidying *tidying)
{
    full_path path = path_of(archive, listed->name);
    if (lc_journal_has_log(path.text))
        return;
    lc_error error;
    lc_id_check found = lc_journal_check_id(path.text, listed->id, &error);
    lc_journal_merge(path.text); /* reading can leave an empty log */
    if (found == LC_CANNOT_TELL) {
        tidying->trouble = error;
    } else if (found == LC_OTHER_FILE) {
        listed->gone = true;
    } else if (unlink(path.text) != 0) {
        lc_error_set(&tidying->trouble, false, "%s: %s", path.text, strerror(errno));
    } else {
        listed->gone = true;
        if (is_plain(listed->name))
            delete_draft(path.text);
        tidying->deleted++;
        tidying->deleted_mb += listed->mb;
        memcpy(tidying->newest_deleted, listed->name, sizeof tidying->newest_deleted);
    }
}

static void delete_oldest(const lc_archive *archive, entry_list *entries, lc_tidying *tidying)
{
    double mb = 0;
    LC_EACH (listed, *entries)
        mb += listed->mb;
    LC_EACH (listed, *entries) {
        bool newest = listed == &entries->items[entries->count - 1];
        bool too_many = archive->keep_mb > 0 && mb > archive->keep_mb && !newest;
        bool too_old = archive->keep_days > 0 && listed->days_old > archive->keep_days;
        if (too_many || too_old)
            delete_journal(archive, listed, tidying);
        mb -= listed->gone ? listed->mb : 0;
    }
}

/* `list` is at its end. */
static void shorten_list(FILE *list, const entry_list *entries)
{
    long size = 0;
    LC_EACH (listed, *entries)
        size += listed->gone ? 0 : (long)(strlen(listed->id) + strlen(listed->name) + 2);
    if (size == ftell(list))
        return;
    rewind(list);
    LC_EACH (listed, *entries) {
        if (!listed->gone)
            fprintf(list, "%s %s\n", listed->id, listed->name);
    }
    if (fflush(list) == 0 && ftruncate(fileno(list), size) != 0)
        clearerr(list); /* stale lines at the end are harmless */
}

lc_tidying lc_archive_tidy(const lc_archive *archive)
{
    lc_tidying tidying = {0};
    FILE *list = open_list(archive, "r+e");
    if (!list)
        return tidying;
    entry_list entries = read_list(archive, list);
    delete_oldest(archive, &entries, &tidying);
    shorten_list(list, &entries);
    fclose(list);
    free(entries.items);
    return tidying;
}
