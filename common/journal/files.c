#include "files.h"

#include "array.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

enum {
    LONGEST_PATH = 504 /* SQLite's limit, less its longest suffix */
};

typedef struct full_path {
    char text[PATH_MAX + 16];
} full_path;

/* SQLite puts its files beside the target of a symbolic link. */
static full_path beside(const char *journal, const char *suffix)
{
    char resolved[PATH_MAX];
    full_path path;
    snprintf(path.text, sizeof path.text, "%s%s", realpath(journal, resolved) ? resolved : journal,
             suffix);
    return path;
}

static bool is_named(int descriptor, const char *path)
{
    struct stat held;
    struct stat named;
    return fstat(descriptor, &held) == 0 && lstat(path, &named) == 0 &&
           held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

bool lc_write_lock_take(lc_write_lock *lock, const char *journal, lc_error *error)
{
    full_path path = beside(journal, "-lock");
    int descriptor = open(path.text, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return lc_reject(error, "%s: %s", path.text, strerror(errno));
    /* A file that has lost its name was released by another writer a moment ago. */
    if ((flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) ||
        !is_named(descriptor, path.text)) {
        close(descriptor);
        return lc_reject(error, "it is being written by another server.");
    }
    *lock = (lc_write_lock){lc_duplicate(path.text, strlen(path.text)), descriptor};
    return true;
}

void lc_write_lock_release(lc_write_lock *lock)
{
    if (!lock->path)
        return;
    if (is_named(lock->descriptor, lock->path))
        unlink(lock->path);
    close(lock->descriptor);
    free(lock->path);
    *lock = (lc_write_lock){0};
}

bool lc_journal_is_being_written(const char *path)
{
    int lock = open(beside(path, "-lock").text, O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
    if (lock < 0)
        return false;
    bool is_held = flock(lock, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    close(lock);
    return is_held;
}

bool lc_journal_make_way(const char *path, lc_error *error)
{
    struct stat status;
    if (lstat(path, &status) == 0)
        return lc_reject(error, "%s already exists, and a journal is never written over.", path);
    /* SQLite would take the old log for the new journal's. */
    unlink(beside(path, "-wal").text);
    return true;
}

bool lc_draft_take_name(const char *draft, const char *path, lc_error *error)
{
    /* NFS has only the second of these. */
    return renameat2(AT_FDCWD, draft, AT_FDCWD, path, RENAME_NOREPLACE) == 0 ||
           link(draft, path) == 0 || lc_reject(error, "%s", strerror(errno));
}

static char *uri_of(const char *absolute, const char *options)
{
    sqlite3_str *uri = sqlite3_str_new(NULL);
    sqlite3_str_appendall(uri, "file://");
    for (const char *letter = absolute; *letter; letter++) {
        if (strchr("%?#", *letter))
            sqlite3_str_appendf(uri, "%%%02X", *letter);
        else
            sqlite3_str_append(uri, letter, 1);
    }
    sqlite3_str_appendf(uri, "?%s", options);
    return sqlite3_str_finish(uri);
}

/* `options` is the query of a SQLite URI. */
static bool open_database(const char *path, const char *options, sqlite3 **database,
                          lc_error *error)
{
    *database = NULL;
    char absolute[PATH_MAX];
    if (!realpath(path, absolute))
        return lc_reject(error, "%s", strerror(errno));
    if (strlen(absolute) > LONGEST_PATH)
        return lc_reject(error, "its whole path is over SQLite's limit of %d bytes.", LONGEST_PATH);
    char *uri = uri_of(absolute, options);
    int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;
    int result = sqlite3_open_v2(uri, database, flags, NULL);
    sqlite3_free(uri);
    if (result != SQLITE_OK)
        return lc_database_explain(*database, error);
    sqlite3_db_config(*database, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    sqlite3_db_config(*database, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
    /* A view in a table's place could run for ever. */
    sqlite3_db_config(*database, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL);
    return true;
}

bool lc_database_open_to_write(const char *path, sqlite3 **database, lc_error *error)
{
    return open_database(path, "mode=rw", database, error);
}

/* A file in WAL mode needs the log's index, which cannot be made in a read-only folder. With no
 * index it has no writer either, so it is read with no locks, and any index is kept in memory. */
bool lc_database_open_to_read(const char *path, sqlite3 **database, lc_error *error)
{
    full_path journal = beside(path, "");
    if (access(dirname(journal.text), W_OK) == 0 || access(beside(path, "-shm").text, F_OK) == 0)
        return open_database(path, "mode=ro", database, error);
    if (!lc_journal_has_log(path))
        return open_database(path, "mode=ro&immutable=1", database, error);
    if (!open_database(path, "mode=ro&vfs=unix-none", database, error))
        return false;
    sqlite3_db_config(*database, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
    return sqlite3_exec(*database, "PRAGMA locking_mode = EXCLUSIVE", NULL, NULL, NULL) ==
               SQLITE_OK ||
           lc_database_explain(*database, error);
}

sqlite3 *lc_database_in_memory(void)
{
    sqlite3 *database;
    if (sqlite3_open_v2(":memory:", &database, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL) !=
        SQLITE_OK)
        lc_out_of_memory();
    return database;
}

/* Closing a descriptor of our own would drop this process's locks on the file. */
bool lc_database_starts_with(sqlite3 *database, const char *start)
{
    char held[16];
    sqlite3_file *file = NULL;
    assert(strlen(start) <= sizeof held);
    sqlite3_file_control(database, "main", SQLITE_FCNTL_FILE_POINTER, &file);
    return file && file->pMethods &&
           file->pMethods->xRead(file, held, (int)strlen(start), 0) == SQLITE_OK &&
           memcmp(held, start, strlen(start)) == 0;
}

void lc_database_close(sqlite3 *database)
{
    if (!database)
        return;
    /* A statement that is running may own others, which resetting it frees. */
    for (sqlite3_stmt *each = NULL; (each = sqlite3_next_stmt(database, each)) != NULL;)
        sqlite3_reset(each);
    for (sqlite3_stmt *each; (each = sqlite3_next_stmt(database, NULL)) != NULL;)
        sqlite3_finalize(each);
    sqlite3_close(database);
}

bool lc_database_statement(sqlite3 *database, const char *sql, sqlite3_stmt **statement)
{
    for (*statement = NULL; (*statement = sqlite3_next_stmt(database, *statement)) != NULL;) {
        if (strcmp(sqlite3_sql(*statement), sql) == 0) {
            sqlite3_reset(*statement);
            return true;
        }
    }
    return sqlite3_prepare_v2(database, sql, -1, statement, NULL) == SQLITE_OK;
}

bool lc_database_run(sqlite3_stmt *statement)
{
    bool done = sqlite3_step(statement) == SQLITE_DONE;
    sqlite3_reset(statement);
    return done;
}

bool lc_database_explain(sqlite3 *database, lc_error *error)
{
    int code = sqlite3_errcode(database);
    int cause = sqlite3_system_errno(database);
    if (sqlite3_extended_errcode(database) == SQLITE_READONLY_ROLLBACK)
        return lc_fail(error,
                       "a write to it was cut short. Any query in sqlite3 undoes that write.");
    if ((code == SQLITE_IOERR || code == SQLITE_CANTOPEN) && cause)
        return lc_fail(error, "%s (%s)", sqlite3_errmsg(database), strerror(cause));
    return lc_fail(error, "%s", sqlite3_errmsg(database));
}

bool lc_database_merge(sqlite3 *database)
{
    int logged = 0;
    int merged = 0;
    sqlite3_busy_timeout(database, 0);
    /* A connection finds the log at its first reading. */
    bool whole = sqlite3_exec(database, "PRAGMA user_version", NULL, NULL, NULL) == SQLITE_OK &&
                 sqlite3_wal_checkpoint_v2(database, "main", SQLITE_CHECKPOINT_PASSIVE, &logged,
                                           &merged) == SQLITE_OK &&
                 merged == logged;
    lc_database_stop_logging(database);
    return whole;
}

/* In the mode DELETE, a crash or a full disk in a change of mode would leave a rollback file, with
 * which no reader could open the journal. The change is to a few bytes of its header. */
void lc_database_stop_logging(sqlite3 *database)
{
    sqlite3_exec(database, "PRAGMA journal_mode = MEMORY", NULL, NULL, NULL);
}

bool lc_journal_has_log(const char *path)
{
    return access(beside(path, "-wal").text, F_OK) == 0;
}

bool lc_journal_merge(const char *path)
{
    lc_write_lock lock;
    lc_error ignored;
    if (!lc_journal_has_log(path) || access(path, F_OK) != 0)
        return true;
    if (!lc_write_lock_take(&lock, path, &ignored))
        return false;
    sqlite3 *database;
    bool whole =
        lc_database_open_to_write(path, &database, &ignored) && lc_database_merge(database);
    lc_database_close(database);
    lc_write_lock_release(&lock);
    return whole;
}

uint64_t lc_journal_bytes(const char *path)
{
    static const char *const suffixes[] = {"", "-wal", "-shm"};
    uint64_t bytes = 0;
    for (size_t i = 0; i < LC_COUNT(suffixes); i++) {
        struct stat status;
        if (stat(beside(path, suffixes[i]).text, &status) == 0)
            bytes += (uint64_t)status.st_size;
    }
    return bytes;
}

bool lc_journal_is_on_network(const char *path)
{
    /* NFS, SMB, CIFS and SMB2, as statfs(2) lists them. */
    static const uint32_t network_types[] = {0x6969, 0x517b, 0xff534d42, 0xfe534d42};
    struct statfs disk;
    if (statfs(path, &disk) != 0)
        return false;
    for (size_t i = 0; i < LC_COUNT(network_types); i++) {
        if ((uint32_t)disk.f_type == network_types[i])
            return true;
    }
    return false;
}
