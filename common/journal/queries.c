/* An open journal's queries, and its first failure, after which none gives a row. */
#include "reader.h"

#include <stdarg.h>
#include <stdio.h>

bool lc_journal_damaged(lc_journal *journal, const char *format, ...)
{
    if (journal->failed)
        return false;
    char cause[sizeof journal->failure.text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    journal->failed = true;
    return lc_reject(&journal->failure, "%s: %s", journal->path, cause);
}

bool lc_journal_is_sound(const lc_journal *journal, lc_error *error)
{
    if (journal->failed)
        *error = journal->failure;
    return !journal->failed;
}

bool lc_journal_is_unreadable(const lc_journal *journal)
{
    return journal->unreadable;
}

bool lc_journal_cannot_read(lc_journal *journal, const char *cause)
{
    journal->unreadable = journal->unreadable || !journal->failed;
    return lc_journal_damaged(journal, "%s", cause);
}

bool lc_journal_archive_failed(lc_journal *journal, const lc_error *cause)
{
    return cause->bad_input ? lc_journal_damaged(journal, "%s", cause->text)
                            : lc_journal_cannot_read(journal, cause->text);
}

bool lc_journal_sqlite_failed(lc_journal *journal)
{
    int code = sqlite3_errcode(journal->database);
    if (sqlite3_extended_errcode(journal->database) == SQLITE_CORRUPT_VTAB)
        return lc_journal_damaged(journal, "%s", sqlite3_errmsg(journal->database));
    if (code == SQLITE_NOTADB)
        return lc_journal_damaged(journal, "this is not a Lightcone journal.");
    /* The second is for a table or a column that is missing. */
    if (code == SQLITE_CORRUPT || code == SQLITE_ERROR || code == SQLITE_TOOBIG)
        return lc_journal_damaged(journal, "the journal is damaged or cut short (%s).",
                                  sqlite3_errmsg(journal->database));
    lc_error cause;
    lc_database_explain(journal->database, &cause);
    return lc_journal_cannot_read(journal, cause.text);
}

sqlite3_stmt *lc_journal_query(lc_journal *journal, const char *sql)
{
    sqlite3_stmt *query;
    if (!lc_database_statement(journal->database, sql, &query))
        lc_journal_sqlite_failed(journal);
    return query;
}

bool lc_journal_step(lc_journal *journal, sqlite3_stmt *query)
{
    if (journal->failed)
        return false;
    int result = sqlite3_step(query);
    return result == SQLITE_ROW || (result != SQLITE_DONE && lc_journal_sqlite_failed(journal));
}

uint64_t lc_journal_first_whole(lc_journal *journal, sqlite3_stmt *query)
{
    return lc_journal_step(journal, query) ? (uint64_t)sqlite3_column_int64(query, 0) : 0;
}
