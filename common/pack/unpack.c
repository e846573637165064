/* From an archive back to a database. */
#include "pack_file.h"

/* What SQLite refuses is the archive's fault, unless the disk or the memory failed. */
static bool explain(sqlite3 *database, lc_error *error)
{
    int code = sqlite3_errcode(database);
    if (code == SQLITE_FULL || code == SQLITE_IOERR || code == SQLITE_NOMEM)
        return lc_fail(error, "%s", sqlite3_errmsg(database));
    return lc_reject(error, "its tables cannot be made again (%s).", sqlite3_errmsg(database));
}

static bool execute(sqlite3 *database, const char *sql, lc_error *error)
{
    return sqlite3_exec(database, sql, NULL, NULL, NULL) == SQLITE_OK || explain(database, error);
}

/* The schema is a stranger's SQL. It may define things, and may not query, attach or set any. */
static int allow_definitions(void *context, int action, const char *subject, const char *detail,
                             const char *schema, const char *trigger)
{
    (void)context, (void)subject, (void)detail, (void)schema, (void)trigger;
    static const int ALLOWED[] = {SQLITE_CREATE_TABLE,   SQLITE_CREATE_INDEX, SQLITE_CREATE_VIEW,
                                  SQLITE_CREATE_TRIGGER, SQLITE_INSERT,       SQLITE_UPDATE,
                                  SQLITE_READ,           SQLITE_REINDEX,      SQLITE_FUNCTION};
    for (size_t i = 0; i < LC_COUNT(ALLOWED); i++) {
        if (action == ALLOWED[i])
            return SQLITE_OK;
    }
    return SQLITE_DENY;
}

static bool starts_with(const lc_block *block, lc_cell cell, const char *start)
{
    if (cell.type != LC_CELL_TEXT)
        return false;
    lc_byte_source text = lc_block_bytes(block, cell);
    return text.left >= strlen(start) && memcmp(text.next, start, strlen(start)) == 0;
}

static bool define(sqlite3 *database, const lc_block *schema, size_t row, lc_error *error)
{
    lc_cell sql = lc_block_cell(schema, row, 2);
    /* SQLite makes these itself: a constraint's index, and the table for AUTOINCREMENT. */
    if (sql.type == LC_CELL_NULL || starts_with(schema, sql, "CREATE TABLE sqlite_sequence("))
        return true;
    if (!starts_with(schema, sql, "CREATE "))
        return lc_reject(error, "its schema holds something other than a definition.");
    lc_byte_source text = lc_block_bytes(schema, sql);
    sqlite3_stmt *definition = NULL;
    bool done = (sqlite3_prepare_v2(database, (const char *)text.next, (int)text.left, &definition,
                                    NULL) == SQLITE_OK &&
                 sqlite3_step(definition) == SQLITE_DONE) ||
                explain(database, error);
    sqlite3_finalize(definition);
    return done;
}

bool lc_pack_file_restore_schema(lc_pack_file *packed, sqlite3 *database, lc_error *error)
{
    const lc_pack_table *table = packed->directory.tables.items;
    /* This lets the tables of ANALYZE be made, whose names SQLite reserves. */
    bool done = lc_pack_file_give_ids(packed, database, error) &&
                execute(database, "PRAGMA writable_schema = ON", error);
    sqlite3_set_authorizer(database, allow_definitions, NULL);
    for (size_t number = 0; done && number < table->blocks.count; number++) {
        lc_block schema;
        done = lc_pack_file_read(packed, table, number, &schema, error);
        for (size_t row = 0; done && row < schema.rows; row++)
            done = define(database, &schema, row, error);
        lc_block_free(&schema);
    }
    sqlite3_set_authorizer(database, NULL, NULL);
    return done && execute(database, "PRAGMA writable_schema = OFF", error);
}

static void bind_cell(sqlite3_stmt *insert, int place, const lc_block *block, lc_cell cell)
{
    if (cell.type == LC_CELL_NULL) {
        sqlite3_bind_null(insert, place);
    } else if (cell.type == LC_CELL_INTEGER) {
        sqlite3_bind_int64(insert, place, (int64_t)cell.bits);
    } else if (cell.type == LC_CELL_REAL) {
        sqlite3_bind_double(insert, place, lc_cell_real(cell));
    } else {
        lc_byte_source bytes = lc_block_bytes(block, cell);
        if (cell.type == LC_CELL_TEXT)
            sqlite3_bind_text(insert, place, (const char *)bytes.next, (int)bytes.left, NULL);
        else
            sqlite3_bind_blob(insert, place, bytes.next, (int)bytes.left, NULL);
    }
}

static bool insert_block(sqlite3_stmt *insert, const lc_block *block, lc_error *error)
{
    for (size_t row = 0; row < block->rows; row++) {
        for (size_t column = 0; column < block->columns; column++)
            bind_cell(insert, (int)column + 1, block, lc_block_cell(block, row, column));
        if (sqlite3_step(insert) != SQLITE_DONE)
            return explain(sqlite3_db_handle(insert), error);
        sqlite3_reset(insert);
    }
    return true;
}

static bool prepare_insert(sqlite3 *database, const lc_pack_table *table, sqlite3_stmt **insert,
                           lc_error *error)
{
    sqlite3_str *sql = sqlite3_str_new(NULL);
    sqlite3_str_appendf(sql, "INSERT OR ABORT INTO \"%w\" (%z) VALUES (?", table->name,
                        lc_column_list(table));
    for (size_t column = 1; column < table->columns.count; column++)
        sqlite3_str_appendall(sql, ", ?");
    sqlite3_str_appendall(sql, ")");
    char *text = sqlite3_str_finish(sql);
    int result = sqlite3_prepare_v2(database, text, -1, insert, NULL);
    sqlite3_free(text);
    return result == SQLITE_OK || explain(database, error);
}

static bool fill_table(lc_pack_file *packed, const lc_pack_table *table, sqlite3 *database,
                       const atomic_bool *stop, lc_error *error)
{
    if (table->blocks.count == 0)
        return true;
    sqlite3_stmt *insert = NULL;
    /* Filling the tables before it has put rows in this one. */
    bool done = (strcmp(table->name, "sqlite_sequence") != 0 ||
                 execute(database, "DELETE FROM sqlite_sequence", error)) &&
                prepare_insert(database, table, &insert, error);
    for (size_t number = 0; done && number < table->blocks.count; number++) {
        lc_block block;
        done = lc_pack_file_read(packed, table, number, &block, error) &&
               insert_block(insert, &block, error) &&
               (!stop || !*stop || lc_fail(error, "it was interrupted."));
        lc_block_free(&block);
    }
    sqlite3_finalize(insert);
    return done;
}

bool lc_pack_file_restore(lc_pack_file *packed, sqlite3 *database, const atomic_bool *stop,
                          lc_error *error)
{
    sqlite3_db_config(database, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    bool done = execute(database, "PRAGMA ignore_check_constraints = ON; BEGIN", error) &&
                lc_pack_file_restore_schema(packed, database, error);
    for (size_t i = 1; done && i < packed->directory.tables.count; i++)
        done = fill_table(packed, &packed->directory.tables.items[i], database, stop, error);
    return done && execute(database, "COMMIT", error);
}
