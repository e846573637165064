#include "store.h"

#include "asset.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

extern const lc_asset lc_journal_files[];

static bool execute(lc_store *store, const char *sql)
{
    return sqlite3_exec(store->database, sql, NULL, NULL, NULL) == SQLITE_OK;
}

static bool run(sqlite3_stmt *statement)
{
    bool done = sqlite3_step(statement) == SQLITE_DONE;
    sqlite3_reset(statement);
    return done;
}

static bool prepare(lc_store *store, const char *sql, sqlite3_stmt **statement)
{
    return sqlite3_prepare_v2(store->database, sql, -1, statement, NULL) == SQLITE_OK;
}

static bool explain(const lc_store *store, lc_error *error)
{
    int cause = sqlite3_system_errno(store->database);
    if (sqlite3_errcode(store->database) == SQLITE_IOERR && cause)
        return lc_fail(error, "%s (%s)", sqlite3_errmsg(store->database), strerror(cause));
    return lc_fail(error, "%s", sqlite3_errmsg(store->database));
}

static bool lay_out(lc_store *store, const lc_match_info *match)
{
    /* The schema goes into the main file first, so that even a crash leaves it recognisable. */
    if (!execute(store, "PRAGMA synchronous = NORMAL; BEGIN") ||
        !execute(store, lc_asset_find(lc_journal_files, "schema.sql")->bytes))
        return false;
    for (size_t table = 0; table < LC_TABLE_COUNT; table++) {
        if (!prepare(store, lc_tables[table].insert, &store->inserts[table]))
            return false;
    }
    lc_bind_match(store->inserts[LC_TABLE_MATCH], match);
    return run(store->inserts[LC_TABLE_MATCH]) &&
           prepare(store, "UPDATE match SET ticks = ?, final_hash = ?", &store->progress) &&
           execute(store, "COMMIT; PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 8388608");
}

bool lc_store_create(lc_store *store, const char *path, const lc_match_info *match, lc_error *error)
{
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0 && errno == EEXIST)
        return lc_reject(error, "%s already exists, and a journal is never written over.", path);
    if (file < 0)
        return lc_reject(error, "cannot make the journal %s: %s", path, strerror(errno));
    close(file);

    /* SQLite gives names such as ":memory:" and "file:x" meanings of their own. */
    char *plain = sqlite3_mprintf("%s%s", path[0] == '/' ? "" : "./", path);
    *store = (lc_store){.tick_rate = match->tick_rate};
    int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX;
    bool opened = sqlite3_open_v2(plain, &store->database, flags, NULL) == SQLITE_OK;
    sqlite3_free(plain);
    if (opened && sqlite3_busy_timeout(store->database, 2000) == SQLITE_OK && lay_out(store, match))
        return true;
    explain(store, error);
    lc_error_place(error, "cannot make the journal %s", path);
    lc_store_close(store);
    unlink(path);
    return false;
}

static bool insert_tick(lc_store *store, const lc_tick *tick)
{
    sqlite3_stmt **inserts = store->inserts;
    bool stored = true;
    LC_EACH (input, tick->inputs) {
        lc_bind_input(inserts[LC_TABLE_INPUT], tick->number, input);
        stored = stored && run(inserts[LC_TABLE_INPUT]);
    }
    LC_EACH (birth, tick->births) {
        lc_bind_body(inserts[LC_TABLE_BODY], birth);
        stored = stored && run(inserts[LC_TABLE_BODY]);
    }
    LC_EACH (knot, tick->knots) {
        lc_bind_knot(inserts[LC_TABLE_KNOT], knot);
        stored = stored && run(inserts[LC_TABLE_KNOT]);
    }
    LC_EACH (event, tick->events) {
        lc_bind_event(inserts[LC_TABLE_EVENT], event);
        stored = stored && run(inserts[LC_TABLE_EVENT]);
    }
    if (!stored || !lc_checkpoint_is_due(tick->number + 1, store->tick_rate))
        return stored;
    lc_bind_checkpoint(inserts[LC_TABLE_CHECKPOINT], &(lc_checkpoint){tick->number + 1, tick->hash});
    return run(inserts[LC_TABLE_CHECKPOINT]);
}

bool lc_store_write(lc_store *store, const lc_tick *ticks, size_t count, lc_error *error)
{
    if (count == 0)
        return true;
    bool stored = execute(store, "BEGIN IMMEDIATE");
    for (size_t i = 0; stored && i < count; i++)
        stored = insert_tick(store, &ticks[i]);
    const lc_tick *last = &ticks[count - 1];
    lc_bind_checkpoint(store->progress, &(lc_checkpoint){last->number + 1, last->hash});
    if (stored && run(store->progress) && execute(store, "COMMIT"))
        return true;
    explain(store, error);
    execute(store, "ROLLBACK");
    return false;
}

bool lc_store_mark_complete(lc_store *store, lc_error *error)
{
    return execute(store, "UPDATE match SET complete = 1") || explain(store, error);
}

void lc_store_close(lc_store *store)
{
    for (size_t table = 0; table < LC_TABLE_COUNT; table++)
        sqlite3_finalize(store->inserts[table]);
    sqlite3_finalize(store->progress);
    /* Leaving WAL makes it one file that opens from a read-only folder. That fails while a reader
     * is connected, and the file is then whole all the same. */
    if (store->database) {
        sqlite3_busy_timeout(store->database, 0);
        execute(store, "PRAGMA wal_checkpoint(PASSIVE); PRAGMA journal_mode = DELETE");
    }
    sqlite3_close(store->database);
    *store = (lc_store){0};
}
