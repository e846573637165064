#include "journal_packing.h"

#include "reader.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <string.h>
#include <unistd.h>

typedef struct order {
    lc_journal *journal;
    lc_drags drags;
    const atomic_bool *stop;
} order;

/* Fills the empty file `draft`. */
typedef bool draft_writer(const order *given, const char *draft, lc_error *error);

static bool write_archive(const order *given, const char *draft, lc_error *error)
{
    FILE *out = fopen(draft, "we");
    if (!out)
        return lc_fail(error, "%s", strerror(errno));
    lc_journal *journal = given->journal;
    bool packed = lc_pack_database(journal->database, lc_journal_pack_arena(journal, given->drags),
                                   out, given->stop, error);
    bool was_written = !ferror(out);
    return ((fclose(out) == 0 && was_written) || lc_fail(error, "%s", strerror(errno))) && packed;
}

/* A schema that needs somebody's own functions or modules cannot be made again. */
static bool can_be_unpacked(const char *archive, lc_error *error)
{
    lc_pack_file *packed = lc_pack_file_open(archive, error);
    sqlite3 *database = lc_database_in_memory();
    bool can = packed && lc_pack_file_restore_schema(packed, database, error);
    lc_database_close(database);
    lc_pack_file_close(packed);
    return can;
}

static bool write_checked_archive(const order *given, const char *draft, lc_error *error)
{
    return write_archive(given, draft, error) && can_be_unpacked(draft, error);
}

static bool write_database(const order *given, const char *draft, lc_error *error)
{
    sqlite3 *database;
    bool done =
        lc_database_open_to_write(draft, &database, error) &&
        (sqlite3_exec(database, "PRAGMA journal_mode = OFF", NULL, NULL, NULL) == SQLITE_OK ||
         lc_database_explain(database, error)) &&
        lc_pack_file_restore(given->journal->packed, database, given->stop, error);
    lc_database_close(database);
    return done;
}

/* So that the new name is on the disk before anybody deletes the source. */
static void sync_folder_of(const char *path)
{
    char *copy = lc_duplicate(path, strlen(path));
    int folder = open(dirname(copy), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    free(copy);
}

/* The new file is no more public than its source. */
static bool write_and_name(const order *given, draft_writer *writer, const char *draft,
                           const char *path, lc_error *error)
{
    struct stat source = {.st_mode = 0666};
    stat(given->journal->path, &source);
    unlink(draft);
    int file = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, (source.st_mode & 0066) | 0600);
    if (file < 0)
        return lc_reject(error, "%s", strerror(errno));
    bool made = writer(given, draft, error) &&
                (fsync(file) == 0 || lc_fail(error, "%s", strerror(errno))) &&
                lc_draft_take_name(draft, path, error);
    close(file);
    unlink(draft);
    if (made)
        sync_folder_of(path);
    return made;
}

/* For the caller to sqlite3_free. */
static char *draft_of(const char *path)
{
    char *draft = sqlite3_mprintf("%s-draft", path);
    if (!draft)
        lc_out_of_memory();
    return draft;
}

static bool make_file(const order *given, draft_writer *writer, const char *path, lc_error *error)
{
    lc_write_lock lock = {0};
    char *draft = draft_of(path);
    bool made = lc_journal_make_way(path, error) && lc_write_lock_take(&lock, path, error) &&
                write_and_name(given, writer, draft, path, error);
    lc_write_lock_release(&lock);
    sqlite3_free(draft);
    if (!made)
        lc_error_place(error, "cannot %s %s to %s", given->journal->packed ? "unpack" : "pack",
                       given->journal->path, path);
    return made;
}

bool lc_journal_pack(lc_journal *journal, lc_drags drags, const char *path, const atomic_bool *stop,
                     lc_error *error)
{
    if (journal->packed)
        return lc_reject(error, "%s is packed already.", journal->path);
    return make_file(&(order){journal, drags, stop}, write_checked_archive, path, error);
}

bool lc_journal_unpack(lc_journal *journal, const char *path, const atomic_bool *stop,
                       lc_error *error)
{
    if (!journal->packed)
        return lc_reject(error, "%s is not packed: SQLite reads it as it is.", journal->path);
    return make_file(&(order){.journal = journal, .stop = stop}, write_database, path, error);
}

void lc_journal_delete_draft(const char *path)
{
    lc_write_lock lock = {0};
    char *draft = draft_of(path);
    if (access(draft, F_OK) == 0 && lc_write_lock_take(&lock, path, &(lc_error){0}))
        unlink(draft);
    lc_write_lock_release(&lock);
    sqlite3_free(draft);
}

static bool is_unchanged(const char *path, const struct stat *before)
{
    struct stat now;
    return lstat(path, &now) == 0 && now.st_ino == before->st_ino &&
           now.st_size == before->st_size && now.st_mtim.tv_sec == before->st_mtim.tv_sec &&
           now.st_mtim.tv_nsec == before->st_mtim.tv_nsec && !lc_journal_has_log(path);
}

bool lc_journal_delete_unchanged(const char *path, const struct stat *before, lc_error *error)
{
    lc_write_lock lock = {0};
    bool deleted = lc_write_lock_take(&lock, path, error) &&
                   (is_unchanged(path, before) ||
                    lc_fail(error, "it was changed or deleted while it was packed.")) &&
                   (unlink(path) == 0 || lc_fail(error, "%s", strerror(errno)));
    lc_write_lock_release(&lock);
    if (!deleted)
        lc_error_place(error, "%s", path);
    return deleted;
}
