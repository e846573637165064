#include "store.h"

#include "place_tables.h"
#include "scalar.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    PAGE_BYTES = 4096,
    PAGES_FOR_EACH_LOG_PAGE = 8,
    FEWEST_LOG_PAGES = 24,
    MOST_LOG_PAGES = 1000 /* SQLite's default */
};

static bool execute(lc_store *store, const char *sql)
{
    return sqlite3_exec(store->database, sql, NULL, NULL, NULL) == SQLITE_OK;
}

static bool prepare_inserts(lc_store *store)
{
    for (size_t table = 0; table < LC_TABLE_COUNT; table++) {
        if (!lc_database_statement(store->database, lc_tables[table].insert,
                                   &store->inserts[table]))
            return false;
    }
    return true;
}

static bool upgrade_from_format_1(lc_store *store)
{
    sqlite3_stmt *update;
    bool done =
        execute(store, "ALTER TABLE match ADD COLUMN seal TEXT;"
                       "ALTER TABLE match ADD COLUMN unit TEXT NOT NULL DEFAULT 'second';"
                       "ALTER TABLE event ADD COLUMN value REAL;"
                       "ALTER TABLE event ADD COLUMN factor REAL;"
                       "ALTER TABLE input ADD COLUMN aim_x REAL DEFAULT 0;"
                       "ALTER TABLE input ADD COLUMN aim_y REAL DEFAULT 0;"
                       "ALTER TABLE input ADD COLUMN aim_z REAL DEFAULT 0;"
                       "ALTER TABLE input ADD COLUMN detonate INTEGER DEFAULT 0;"
                       "ALTER TABLE body ADD COLUMN shell INTEGER;"
                       "PRAGMA user_version = 2") &&
        execute(store, strstr(lc_schema(), "CREATE TABLE kit")) &&
        lc_database_statement(store->database, "UPDATE event SET value = ? WHERE id = ?", &update);
    for (size_t i = 0; done && i < store->values.count; i++) {
        sqlite3_bind_double(update, 1, store->values.items[i]);
        sqlite3_bind_int64(update, 2, (int64_t)i + 1);
        done = lc_database_run(update);
    }
    store->format = 2;
    return done;
}

/* Standings that a resumed journal has are out of date with its first new row. */
static bool begin(lc_store *store)
{
    return execute(store, "BEGIN IMMEDIATE; DELETE FROM standing") &&
           (store->format != 1 || upgrade_from_format_1(store)) && prepare_inserts(store);
}

static bool update_heading(lc_store *store, bool complete)
{
    sqlite3_stmt *update;
    if (!lc_database_statement(
            store->database, "UPDATE match SET ticks = ?, final_hash = ?, extent = ?, complete = ?",
            &update))
        return false;
    const lc_checkpoint *counts = &store->index.counts;
    sqlite3_bind_int64(update, 1, (int64_t)counts->ticks);
    sqlite3_bind_text(update, 2, lc_hash_to_text(counts->hash).digits, -1, SQLITE_TRANSIENT);
    sqlite3_bind_double(update, 3, store->index.extent);
    sqlite3_bind_int(update, 4, complete);
    return lc_database_run(update);
}

static bool seal_and_commit(lc_store *store)
{
    sqlite3_stmt *update;
    if (!lc_seal_update(&store->seal, store->database) ||
        !lc_database_statement(store->database, "UPDATE match SET seal = ?", &update))
        return false;
    sqlite3_bind_text(update, 1, lc_hash_to_text(store->seal.value).digits, -1, SQLITE_TRANSIENT);
    return lc_database_run(update) && execute(store, "COMMIT");
}

static bool roll_back(lc_store *store, lc_error *error)
{
    lc_database_explain(store->database, error);
    execute(store, "ROLLBACK");
    return false;
}

static bool lay_out(lc_store *store, const lc_match_info *match)
{
    if (!execute(store, "PRAGMA synchronous = NORMAL; BEGIN") || !execute(store, lc_schema()) ||
        !lc_store_place(store->database, match->layout) || !prepare_inserts(store))
        return false;
    lc_bind_match(store->inserts[LC_TABLE_MATCH], match);
    return lc_database_run(store->inserts[LC_TABLE_MATCH]) && seal_and_commit(store);
}

static bool write_draft(const char *draft, const lc_match_info *match, lc_error *error)
{
    int file = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0)
        return lc_reject(error, "%s", strerror(errno));
    close(file);
    lc_store store = {0};
    bool made = lc_database_open_to_write(draft, &store.database, error) &&
                (lay_out(&store, match) || roll_back(&store, error));
    lc_database_close(store.database);
    return made;
}

/* The file gets its name only once it has a schema, so that no crash leaves an empty journal. */
bool lc_store_make_file(const char *path, const lc_match_info *match, lc_error *error)
{
    if (!lc_journal_make_way(path, error))
        return false;
    char *draft = sqlite3_mprintf("%s.%.8s.new", path, match->id);
    bool made = write_draft(draft, match, error) && lc_draft_take_name(draft, path, error);
    unlink(draft);
    sqlite3_free(draft);
    if (!made)
        lc_error_place(error, "cannot make the journal %s", path);
    return made;
}

/* Carrying an altered journal on would give it a good seal. */
static bool check_seal(lc_store *store, lc_error *error)
{
    bool unbroken = true;
    if (store->format >= LC_FIRST_SEALED_FORMAT &&
        !lc_seal_check(&store->seal, store->database, &unbroken))
        return lc_database_explain(store->database, error);
    return unbroken || lc_reject(error, "it has been altered since it was written.");
}

/* Release 0.1 locks the database itself. This process must have no connection to it. */
static bool is_free_of_old_server(const lc_store *store, lc_error *error)
{
    int file = store->format == 1 ? open(store->path, O_RDONLY | O_CLOEXEC) : -1;
    if (file < 0)
        return true;
    bool is_held = flock(file, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    close(file);
    return !is_held || lc_reject(error, "it is being written by another server.");
}

static bool connect(lc_store *store, lc_error *error)
{
    if (store->file < 0 || access(store->path, W_OK) != 0)
        return lc_reject(error, "%s", strerror(errno));
    if (!is_free_of_old_server(store, error) ||
        !lc_write_lock_take(&store->lock, store->path, error) ||
        !lc_database_open_to_write(store->path, &store->database, error))
        return false;
    sqlite3_busy_timeout(store->database, 2000);
    if (!check_seal(store, error))
        return false;
    if (!lc_journal_has_log(store->path))
        lc_database_stop_logging(store->database);
    return execute(store, "PRAGMA synchronous = NORMAL; PRAGMA journal_mode = WAL;"
                          "PRAGMA journal_size_limit = 8388608; SELECT 1 FROM match") ||
           lc_database_explain(store->database, error);
}

bool lc_store_open(lc_store *store, const char *path, const lc_match_info *match, lc_error *error)
{
    assert(match->format >= 1 && match->format <= LC_JOURNAL_FORMAT);
    *store = (lc_store){
        .path = lc_duplicate(path, strlen(path)),
        /* Closing any other kind of descriptor would drop this process's locks on the file. */
        .file = open(path, O_PATH | O_CLOEXEC),
        .index.tick_rate = match->tick_rate,
        .format = match->format,
    };
    if (connect(store, error))
        return true;
    lc_error_place(error, "cannot write the journal %s", path);
    lc_store_close(store, true);
    return false;
}

void lc_store_recall(lc_store *store, const lc_tick *tick)
{
    lc_seek_index_add(&store->index, tick);
    if (store->format != 1)
        return;
    LC_EACH (event, tick->events)
        LC_PUSH(store->values, lc_event_stored_value(event));
}

static bool insert_keyframe(lc_store *store)
{
    sqlite3_stmt *insert;
    if (!lc_database_statement(store->database, "INSERT INTO keyframe VALUES (?, ?, ?)", &insert))
        return false;
    LC_EACH (newest, store->index.newest) {
        sqlite3_bind_int64(insert, 1, (int64_t)store->index.counts.ticks);
        sqlite3_bind_int64(insert, 2, (int64_t)newest->body);
        sqlite3_bind_int64(insert, 3, (int64_t)newest->knot);
        if (!lc_database_run(insert))
            return false;
    }
    return true;
}

static bool insert_checkpoint(lc_store *store)
{
    if (!lc_seek_index_has_checkpoint(&store->index))
        return true;
    lc_bind_checkpoint(store->inserts[LC_TABLE_CHECKPOINT], &store->index.counts);
    return lc_database_run(store->inserts[LC_TABLE_CHECKPOINT]) &&
           (!lc_seek_index_has_keyframe(&store->index) || insert_keyframe(store));
}

static bool insert_tick(lc_store *store, const lc_tick *tick)
{
    sqlite3_stmt **inserts = store->inserts;
    bool stored = true;
    LC_EACH (input, tick->inputs) {
        lc_bind_input(inserts[LC_TABLE_INPUT], tick->number, input);
        stored = stored && lc_database_run(inserts[LC_TABLE_INPUT]);
    }
    LC_EACH (birth, tick->births) {
        lc_bind_body(inserts[LC_TABLE_BODY], birth);
        stored = stored && lc_database_run(inserts[LC_TABLE_BODY]);
    }
    LC_EACH (knot, tick->knots) {
        lc_bind_knot(inserts[LC_TABLE_KNOT], knot);
        stored = stored && lc_database_run(inserts[LC_TABLE_KNOT]);
    }
    LC_EACH (kit, tick->kits) {
        lc_bind_kit(inserts[LC_TABLE_KIT], kit);
        stored = stored && lc_database_run(inserts[LC_TABLE_KIT]);
    }
    LC_EACH (event, tick->events) {
        lc_bind_event(inserts[LC_TABLE_EVENT], event);
        stored = stored && lc_database_run(inserts[LC_TABLE_EVENT]);
    }
    lc_seek_index_add(&store->index, tick);
    return stored && insert_checkpoint(store);
}

/* SQLite would go on writing to a file that nobody can open. */
static bool still_exists(const lc_store *store, lc_error *error)
{
    struct stat status;
    return (fstat(store->file, &status) == 0 && status.st_nlink > 0) ||
           lc_fail(error, "it has been deleted");
}

static void measure(lc_store *store)
{
    store->bytes = lc_journal_bytes(store->path);
    double pages = (double)store->bytes / PAGE_BYTES / PAGES_FOR_EACH_LOG_PAGE;
    if (store->short_log)
        sqlite3_wal_autocheckpoint(store->database,
                                   (int)lc_clamp(pages, FEWEST_LOG_PAGES, MOST_LOG_PAGES));
}

bool lc_store_write(lc_store *store, const lc_tick *ticks, size_t count, lc_error *error)
{
    assert(count > 0);
    if (!still_exists(store, error))
        return false;
    bool stored = begin(store);
    for (size_t i = 0; stored && i < count; i++)
        stored = insert_tick(store, &ticks[i]);
    if (!stored || !update_heading(store, false) || !seal_and_commit(store))
        return roll_back(store, error);
    measure(store);
    return true;
}

bool lc_store_complete(lc_store *store, const lc_standings *standings, lc_error *error)
{
    if (!still_exists(store, error))
        return false;
    bool stored = begin(store);
    for (size_t i = 0; stored && i < standings->count; i++) {
        lc_bind_standing(store->inserts[LC_TABLE_STANDING], &standings->items[i]);
        stored = lc_database_run(store->inserts[LC_TABLE_STANDING]);
    }
    return (stored && update_heading(store, true) && seal_and_commit(store)) ||
           roll_back(store, error);
}

void lc_store_close(lc_store *store, bool merge)
{
    if (store->database && merge)
        lc_database_merge(store->database);
    else if (store->database)
        sqlite3_db_config(store->database, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
    lc_database_close(store->database);
    lc_write_lock_release(&store->lock);
    if (store->file >= 0)
        close(store->file);
    free(store->path);
    free(store->index.newest.items);
    free(store->values.items);
    *store = (lc_store){.file = -1};
}
