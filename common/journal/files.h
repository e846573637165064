/* What the reader and the writer share of a journal's files. */
#ifndef LC_FILES_H
#define LC_FILES_H

#include "failure.h"
#include "journal_files.h"

#include <sqlite3.h>

/* The right to write one journal. It is held on a file of its own, since on NFS and SMB a flock of
 * the database would shut SQLite out. Zero is not held. */
typedef struct lc_write_lock {
    char *path;
    int descriptor;
} lc_write_lock;

bool lc_write_lock_take(lc_write_lock *lock, const char *journal, lc_error *error);
void lc_write_lock_release(lc_write_lock *lock);

/* Fails if `path` is taken. Otherwise it clears away any log that a deleted journal left there. */
bool lc_journal_make_way(const char *path, lc_error *error);

/* Gives a finished file its name, unless that is taken. The caller then unlinks `draft`. */
bool lc_draft_take_name(const char *draft, const char *path, lc_error *error);

/* Each opens a file that exists, and that may have come from anybody. The caller closes `database`
 * whatever the result. */
bool lc_database_open_to_write(const char *path, sqlite3 **database, lc_error *error);
bool lc_database_open_to_read(const char *path, sqlite3 **database, lc_error *error);
sqlite3 *lc_database_in_memory(void);
void lc_database_close(sqlite3 *database);

/* Whether its file does, with at most 16 bytes. */
bool lc_database_starts_with(sqlite3 *database, const char *start);

/* A statement that the connection keeps until it is closed, ready to be bound. */
bool lc_database_statement(sqlite3 *database, const char *sql, sqlite3_stmt **statement);

/* Runs one that gives no rows, and leaves it ready to be bound again. */
bool lc_database_run(sqlite3_stmt *statement);

/* Gives the cause of SQLite's last failure. Always false. */
bool lc_database_explain(sqlite3 *database, lc_error *error);

/* Moves the log into the file, and leaves WAL mode, as far as its readers let it. Returns
 * whether the file alone then holds every row. */
bool lc_database_merge(sqlite3 *database);

/* Leaves WAL mode, unless a reader has the file open. From then on, entering it is as safe. */
void lc_database_stop_logging(sqlite3 *database);

#endif
