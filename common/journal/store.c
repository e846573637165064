#include "store.h"

#include "asset.h"
#include "scalar.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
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

static bool prepare_all(lc_store *store)
{
    for (size_t table = 0; table < LC_TABLE_COUNT; table++) {
        if (!prepare(store, lc_tables[table].insert, &store->inserts[table]))
            return false;
    }
    return prepare(store, "INSERT INTO keyframe VALUES (?, ?, ?)", &store->keyframe) &&
           prepare(store, "UPDATE match SET ticks = ?, final_hash = ?, extent = ?, complete = 0",
                   &store->progress);
}

static bool start_logging(lc_store *store)
{
    return execute(store, "PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 8388608");
}

static bool lay_out(lc_store *store, const lc_match_info *match)
{
    /* The schema goes into the main file first, so that even a crash leaves it recognisable. */
    if (!execute(store, "BEGIN") ||
        !execute(store, lc_asset_find(lc_journal_files, "schema.sql")->bytes) ||
        !prepare_all(store))
        return false;
    lc_bind_match(store->inserts[LC_TABLE_MATCH], match);
    return run(store->inserts[LC_TABLE_MATCH]) && execute(store, "COMMIT");
}

static bool connect(lc_store *store, const char *path)
{
    /* SQLite gives names such as ":memory:" and "file:x" meanings of their own. */
    char *plain = sqlite3_mprintf("%s%s", path[0] == '/' ? "" : "./", path);
    int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX;
    bool opened = sqlite3_open_v2(plain, &store->database, flags, NULL) == SQLITE_OK;
    sqlite3_free(plain);
    if (!opened)
        return false;
    /* A journal that is carried on may have come from anybody. */
    sqlite3_db_config(store->database, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    sqlite3_db_config(store->database, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
    sqlite3_busy_timeout(store->database, 2000);
    return execute(store, "PRAGMA synchronous = NORMAL");
}

/* The file gets its name only once it has a schema, so that no crash leaves an empty journal. */
static bool make_file(const char *path, const lc_match_info *match, lc_error *error)
{
    char *draft = sqlite3_mprintf("%s.%.8s.new", path, match->id);
    lc_store store = {.lock = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)};
    bool made = store.lock >= 0 || lc_reject(error, "%s", strerror(errno));
    made = made && ((connect(&store, draft) && lay_out(&store, match)) || explain(&store, error));
    lc_store_close(&store);
    if (made && renameat2(AT_FDCWD, draft, AT_FDCWD, path, RENAME_NOREPLACE) != 0 &&
        link(draft, path) != 0)
        made = lc_reject(error, "%s", strerror(errno));
    unlink(draft);
    sqlite3_free(draft);
    return made;
}

bool lc_store_create(lc_store *store, const char *path, const lc_match_info *match, lc_error *error)
{
    struct stat status;
    if (lstat(path, &status) == 0)
        return lc_reject(error, "%s already exists, and a journal is never written over.", path);
    /* SQLite would take a log that a deleted journal left behind for this one's. */
    char *log = sqlite3_mprintf("%s-wal", path);
    unlink(log);
    sqlite3_free(log);
    if (make_file(path, match, error))
        return lc_store_reopen(store, path, match, error);
    lc_error_place(error, "cannot make the journal %s", path);
    return false;
}

bool lc_store_reopen(lc_store *store, const char *path, const lc_match_info *match, lc_error *error)
{
    *store = (lc_store){.tick_rate = match->tick_rate, .lock = open(path, O_RDWR | O_CLOEXEC)};
    if (store->lock < 0)
        return lc_reject(error, "cannot write the journal %s: %s", path, strerror(errno));
    if (flock(store->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(store->lock);
        return lc_reject(error, "%s is being written by another server.", path);
    }
    if (connect(store, path) && prepare_all(store) && start_logging(store))
        return true;
    explain(store, error);
    lc_error_place(error, "cannot write the journal %s", path);
    lc_store_close(store);
    return false;
}

static int by_body(const void *id, const void *newest)
{
    return LC_ORDER(*(const uint64_t *)id, ((const lc_newest_knot *)newest)->body);
}

/* Keeps the counts and the newest knots, from which checkpoints and keyframes are made. */
void lc_store_recall(lc_store *store, const lc_tick *tick)
{
    LC_EACH (birth, tick->births)
        LC_PUSH(store->newest,
                (lc_newest_knot){.body = birth->id, .scripted = birth->kind == LC_KIND_SCRIPTED});
    LC_EACH (knot, tick->knots) {
        lc_newest_knot *newest =
            bsearch(&knot->body, store->newest.items, store->newest.count, sizeof *newest, by_body);
        newest->knot = ++store->knots;
        newest->ended = knot->knot.flags & LC_ENDED;
        if (!newest->scripted)
            store->extent = lc_max(store->extent, lc_vec3_length(lc_vec4_space(knot->knot.x)));
    }
    store->bodies += tick->births.count;
    store->events += tick->events.count;
    if (!lc_checkpoint_is_due(tick->number + 1, store->tick_rate))
        return;
    size_t kept = 0;
    LC_EACH (newest, store->newest) {
        if (newest->scripted || !newest->ended)
            store->newest.items[kept++] = *newest;
    }
    store->newest.count = kept;
}

static bool insert_keyframe(lc_store *store, uint64_t ticks)
{
    LC_EACH (newest, store->newest) {
        sqlite3_bind_int64(store->keyframe, 1, (int64_t)ticks);
        sqlite3_bind_int64(store->keyframe, 2, (int64_t)newest->body);
        sqlite3_bind_int64(store->keyframe, 3, (int64_t)newest->knot);
        if (!run(store->keyframe))
            return false;
    }
    return true;
}

static bool insert_checkpoint(lc_store *store, const lc_tick *tick)
{
    lc_checkpoint checkpoint = {tick->number + 1, tick->hash, store->knots, store->events,
                                store->bodies};
    if (!lc_checkpoint_is_due(checkpoint.ticks, store->tick_rate))
        return true;
    lc_bind_checkpoint(store->inserts[LC_TABLE_CHECKPOINT], &checkpoint);
    return run(store->inserts[LC_TABLE_CHECKPOINT]) &&
           (checkpoint.ticks % lc_ticks_per_keyframe(store->tick_rate) != 0 ||
            insert_keyframe(store, checkpoint.ticks));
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
    lc_store_recall(store, tick);
    return stored && insert_checkpoint(store, tick);
}

bool lc_store_write(lc_store *store, const lc_tick *ticks, size_t count, lc_error *error)
{
    if (count == 0)
        return true;
    bool stored = execute(store, "BEGIN IMMEDIATE");
    for (size_t i = 0; stored && i < count; i++)
        stored = insert_tick(store, &ticks[i]);
    const lc_tick *last = &ticks[count - 1];
    sqlite3_bind_int64(store->progress, 1, (int64_t)last->number + 1);
    sqlite3_bind_text(store->progress, 2, lc_hash_to_text(last->hash).digits, -1, SQLITE_TRANSIENT);
    sqlite3_bind_double(store->progress, 3, store->extent);
    if (stored && run(store->progress) && execute(store, "COMMIT"))
        return true;
    explain(store, error);
    execute(store, "ROLLBACK");
    return false;
}

bool lc_store_complete(lc_store *store, const lc_standings *standings, lc_error *error)
{
    bool stored = execute(store, "BEGIN IMMEDIATE; DELETE FROM standing");
    LC_EACH (standing, *standings) {
        lc_bind_standing(store->inserts[LC_TABLE_STANDING], standing);
        stored = stored && run(store->inserts[LC_TABLE_STANDING]);
    }
    if (stored && execute(store, "UPDATE match SET complete = 1; COMMIT"))
        return true;
    explain(store, error);
    execute(store, "ROLLBACK");
    return false;
}

void lc_store_close(lc_store *store)
{
    for (size_t table = 0; table < LC_TABLE_COUNT; table++)
        sqlite3_finalize(store->inserts[table]);
    sqlite3_finalize(store->progress);
    sqlite3_finalize(store->keyframe);
    /* Leaving WAL makes it one file that opens from a read-only folder. That fails while a reader
     * is connected, and the file is then whole all the same. */
    if (store->database) {
        sqlite3_busy_timeout(store->database, 0);
        execute(store, "PRAGMA wal_checkpoint(PASSIVE); PRAGMA journal_mode = DELETE");
    }
    sqlite3_close(store->database);
    /* Closing any descriptor of a file drops SQLite's locks on it, so this one goes last. */
    if (store->lock >= 0)
        close(store->lock);
    free(store->newest.items);
    *store = (lc_store){.lock = -1};
}
