/* An archive has no indexes. In place of each, a table in memory has the rows and columns that its
 * queries need, from the first of them on. */
#include "reader.h"

#include <string.h>

typedef struct index_sql {
    const char *plain; /* what stands for the @ in a query */
    const char *packed;
    const char *create;
    const char *fill;
} index_sql;

static const index_sql INDEXES[LC_INDEX_COUNT] = {
    [LC_INDEX_SHIPS] = {"body INDEXED BY body_not_shot", "ships",
                        "CREATE TABLE ships (id INTEGER PRIMARY KEY, name, kind, seated)",
                        "INSERT INTO ships SELECT rowid, name, kind, seated FROM body "
                        "WHERE kind != 'shot'"},
    [LC_INDEX_DEATHS] = {"event", "deaths",
                         "CREATE TABLE deaths (t PRIMARY KEY, kind) WITHOUT ROWID",
                         "INSERT OR IGNORE INTO deaths SELECT t, kind FROM event "
                         "WHERE kind = 'death'"},
    [LC_INDEX_KITS] = {"kit", "kits",
                       "CREATE TABLE kits (body, t, id, PRIMARY KEY (body, t, id)) WITHOUT ROWID",
                       "INSERT OR IGNORE INTO kits SELECT body, t, id FROM kit"},
};

static const char *table_of(lc_journal *journal, lc_index index)
{
    const index_sql *sql = &INDEXES[index];
    if (!journal->packed)
        return sql->plain;
    if (!journal->has_index[index] &&
        (sqlite3_exec(journal->database, sql->create, NULL, NULL, NULL) != SQLITE_OK ||
         sqlite3_exec(journal->database, sql->fill, NULL, NULL, NULL) != SQLITE_OK))
        lc_journal_sqlite_failed(journal);
    journal->has_index[index] = true;
    return sql->packed;
}

sqlite3_stmt *lc_journal_query_by(lc_journal *journal, lc_index index, const char *sql)
{
    const char *table = table_of(journal, index);
    sqlite3_str *whole = sqlite3_str_new(NULL);
    for (const char *mark; (mark = strchr(sql, '@')) != NULL; sql = mark + 1)
        sqlite3_str_appendf(whole, "%.*s%s", (int)(mark - sql), sql, table);
    sqlite3_str_appendall(whole, sql);
    char *text = sqlite3_str_finish(whole);
    if (!text)
        lc_out_of_memory();
    sqlite3_stmt *query = lc_journal_query(journal, text);
    sqlite3_free(text);
    return query;
}
