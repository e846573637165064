#include "reader.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LONGEST_VALUE = 16 << 20 /* bytes; the scenario's text is the longest that is written */
};

bool lc_journal_damaged(lc_journal *journal, const char *format, ...)
{
    if (journal->damaged)
        return false;
    char cause[sizeof journal->damage.text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    journal->damaged = true;
    return lc_reject(&journal->damage, "%s: %s", journal->path, cause);
}

bool lc_journal_is_sound(const lc_journal *journal, lc_error *error)
{
    if (journal->damaged)
        *error = journal->damage;
    return !journal->damaged;
}

static bool sqlite_failed(lc_journal *journal)
{
    if (sqlite3_errcode(journal->database) == SQLITE_NOTADB)
        return lc_journal_damaged(journal, "this is not a Lightcone journal.");
    return lc_journal_damaged(journal, "the journal is damaged or cut short (%s).",
                              sqlite3_errmsg(journal->database));
}

static bool ask(lc_journal *journal, const char *sql, int64_t *answer)
{
    sqlite3_stmt *query;
    bool answered = sqlite3_prepare_v2(journal->database, sql, -1, &query, NULL) == SQLITE_OK &&
                    sqlite3_step(query) == SQLITE_ROW;
    *answer = answered ? sqlite3_column_int64(query, 0) : 0;
    if (!answered)
        sqlite_failed(journal);
    sqlite3_finalize(query);
    return answered;
}

/* A file that was left in WAL mode needs its folder to be writable, unless SQLite is told that it
 * cannot change. That is true when no log lies beside it. */
static bool is_frozen(const char *path)
{
    char *log = sqlite3_mprintf("%s-wal", path);
    char *folder = sqlite3_mprintf("%.*s", (int)(strrchr(path, '/') - path) + 1, path);
    bool frozen = access(log, F_OK) != 0 && access(folder, W_OK) != 0;
    sqlite3_free(log);
    sqlite3_free(folder);
    return frozen;
}

static char *uri_of(const char *absolute)
{
    sqlite3_str *uri = sqlite3_str_new(NULL);
    sqlite3_str_appendall(uri, "file://");
    for (const char *c = absolute; *c; c++)
        sqlite3_str_appendf(uri, strchr("%?#", *c) ? "%%%02X" : "%c", *c);
    if (is_frozen(absolute))
        sqlite3_str_appendall(uri, "?immutable=1");
    return sqlite3_str_finish(uri);
}

static bool open_database(lc_journal *journal)
{
    struct stat status;
    if (stat(journal->path, &status) != 0 || access(journal->path, R_OK) != 0)
        return lc_journal_damaged(journal, "%s", strerror(errno));
    char *absolute = S_ISREG(status.st_mode) ? realpath(journal->path, NULL) : NULL;
    if (!absolute)
        return lc_journal_damaged(journal, "this is not a file, so it is not a journal.");
    char *uri = uri_of(absolute);
    int flags = SQLITE_OPEN_READONLY | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;
    int result = sqlite3_open_v2(uri, &journal->database, flags, NULL);
    sqlite3_free(uri);
    free(absolute);
    if (result != SQLITE_OK)
        return sqlite_failed(journal);
    sqlite3_db_config(journal->database, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
    sqlite3_db_config(journal->database, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
    /* A view in a table's place could run for ever. */
    sqlite3_db_config(journal->database, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL);
    sqlite3_limit(journal->database, SQLITE_LIMIT_LENGTH, LONGEST_VALUE);
    sqlite3_busy_timeout(journal->database, 5000);
    return sqlite3_exec(journal->database, "BEGIN", NULL, NULL, NULL) == SQLITE_OK ||
           sqlite_failed(journal);
}

static bool check_format(lc_journal *journal)
{
    int64_t application;
    int64_t format;
    if (!ask(journal, "PRAGMA application_id", &application) ||
        !ask(journal, "PRAGMA user_version", &format))
        return false;
    if (application != LC_APPLICATION_ID || format < 1)
        return lc_journal_damaged(journal, "this is not a Lightcone journal.");
    if (format > LC_JOURNAL_FORMAT)
        return lc_journal_damaged(journal,
                                  "the journal has format %lld, and this Lightcone reads up to %d. "
                                  "Use a newer one.",
                                  (long long)format, LC_JOURNAL_FORMAT);
    return true;
}

static sqlite3_stmt *next_row(lc_journal *journal, lc_table table)
{
    if (journal->damaged || journal->exhausted[table])
        return NULL;
    journal->exhausted[table] = !lc_journal_step(journal, journal->selects[table]);
    return journal->exhausted[table] ? NULL : journal->selects[table];
}

void lc_journal_seek(lc_journal *journal, lc_table table, uint64_t after)
{
    sqlite3_reset(journal->selects[table]);
    sqlite3_bind_int64(journal->selects[table], 1, (int64_t)after);
    journal->exhausted[table] = false;
    journal->places[table] = after;
}

sqlite3_stmt *lc_journal_query(lc_journal *journal, const char *sql)
{
    sqlite3_stmt *query = NULL;
    while ((query = sqlite3_next_stmt(journal->database, query)) != NULL) {
        if (strcmp(sqlite3_sql(query), sql) == 0)
            break;
    }
    if (query)
        sqlite3_reset(query);
    else if (sqlite3_prepare_v2(journal->database, sql, -1, &query, NULL) != SQLITE_OK)
        sqlite_failed(journal);
    return query;
}

bool lc_journal_step(lc_journal *journal, sqlite3_stmt *query)
{
    if (journal->damaged)
        return false;
    int result = sqlite3_step(query);
    return result == SQLITE_ROW || (result != SQLITE_DONE && sqlite_failed(journal));
}

/* Rows are numbered as they are written, so one that has been taken out shows as a gap. */
static bool check_number(lc_journal *journal, lc_table table)
{
    if (table == LC_TABLE_CHECKPOINT || table == LC_TABLE_STANDING)
        return true;
    sqlite3_stmt *row = journal->selects[table];
    int64_t id = sqlite3_column_int64(row, sqlite3_column_count(row) - 1);
    return (uint64_t)id == ++journal->places[table] ||
           lc_journal_damaged(journal, "the journal is damaged: row %llu of %s is missing.",
                              (unsigned long long)journal->places[table], lc_tables[table].name);
}

static bool check_row(lc_journal *journal, lc_table table, int bad_column)
{
    if (bad_column < 0)
        return check_number(journal, table);
    sqlite3_stmt *row = journal->selects[table];
    return lc_journal_damaged(journal, "the journal is damaged: row %lld of %s has a bad %s.",
                              sqlite3_column_int64(row, sqlite3_column_count(row) - 1),
                              lc_tables[table].name, sqlite3_column_name(row, bad_column));
}

/* Everything that loops over a match's time relies on this. */
static bool check_length(lc_journal *journal, uint64_t newest_checkpoint)
{
    const lc_match_info *match = &journal->match;
    if (match->ticks - match->ticks % lc_ticks_in(1, match->tick_rate) == newest_checkpoint)
        return true;
    return lc_journal_damaged(journal,
                              "the journal is damaged: it claims %llu ticks, and its checkpoints "
                              "end at tick %llu.",
                              (unsigned long long)match->ticks,
                              (unsigned long long)newest_checkpoint);
}

static bool read_heading(lc_journal *journal)
{
    for (size_t table = 0; table < LC_TABLE_COUNT; table++) {
        if (sqlite3_prepare_v2(journal->database, lc_tables[table].select, -1,
                               &journal->selects[table], NULL) != SQLITE_OK)
            return sqlite_failed(journal);
        lc_journal_seek(journal, (lc_table)table, 0);
    }
    sqlite3_stmt *row = next_row(journal, LC_TABLE_MATCH);
    if (!row)
        return lc_journal_damaged(journal, "the journal is damaged: it has no match.");
    int64_t bodies = 0;
    int64_t newest = 0;
    bool read = check_row(journal, LC_TABLE_MATCH, lc_unpack_match(row, &journal->match)) &&
                ask(journal, "SELECT max(id) FROM body", &bodies) &&
                ask(journal, "SELECT max(ticks) FROM checkpoint", &newest) &&
                check_length(journal, (uint64_t)newest);
    journal->body_count = bodies > 0 ? (uint64_t)bodies : 0;
    return read;
}

lc_journal *lc_journal_open(const char *path, lc_error *error)
{
    lc_journal *journal = lc_allocate(1, sizeof *journal);
    journal->path = lc_duplicate(path, strlen(path));
    if (open_database(journal) && check_format(journal) && read_heading(journal))
        return journal;
    lc_journal_is_sound(journal, error);
    lc_journal_close(journal);
    return NULL;
}

void lc_journal_close(lc_journal *journal)
{
    for (sqlite3_stmt *query;
         journal->database && (query = sqlite3_next_stmt(journal->database, NULL)) != NULL;)
        sqlite3_finalize(query);
    sqlite3_close(journal->database);
    free(journal->path);
    free(journal);
}

const lc_match_info *lc_journal_match(const lc_journal *journal)
{
    return &journal->match;
}

uint64_t lc_journal_body_count(const lc_journal *journal)
{
    return journal->body_count;
}

bool lc_journal_next_body(lc_journal *journal, lc_body_info *body)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_BODY);
    return row && check_row(journal, LC_TABLE_BODY, lc_unpack_body(row, body));
}

bool lc_journal_next_knot(lc_journal *journal, lc_body_knot *knot)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_KNOT);
    return row && check_row(journal, LC_TABLE_KNOT, lc_unpack_knot(row, knot));
}

bool lc_journal_next_event(lc_journal *journal, lc_event *event)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_EVENT);
    return row && check_row(journal, LC_TABLE_EVENT, lc_unpack_event(row, event));
}

bool lc_journal_next_input(lc_journal *journal, lc_stored_input *input)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_INPUT);
    return row && check_row(journal, LC_TABLE_INPUT, lc_unpack_input(row, input));
}

bool lc_journal_next_checkpoint(lc_journal *journal, lc_checkpoint *checkpoint)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_CHECKPOINT);
    return row && check_row(journal, LC_TABLE_CHECKPOINT, lc_unpack_checkpoint(row, checkpoint));
}

bool lc_journal_next_standing(lc_journal *journal, lc_standing *standing)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_STANDING);
    return row && check_row(journal, LC_TABLE_STANDING, lc_unpack_standing(row, standing));
}
