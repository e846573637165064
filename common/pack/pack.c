/* From a database to an archive. */
#include "directory.h"
#include "piece.h"

#include <assert.h>

enum {
    USUAL_ROWS = 4096,
    MOST_ROWS = 1 << 18,
    USUAL_TEXT = 1 << 20, /* bytes, past which a block takes no more rows */
    TEXT_LIMIT = LC_PAYLOAD_LIMIT / 4
};

/* A block starts each body afresh, and a seek decodes whole blocks. This weighs the two. */
static const double TICKS_OF_KNOTS = 480;

typedef struct packer {
    sqlite3 *database;
    FILE *out;
    const atomic_bool *stop;
    lc_error *error;
    uint64_t offset;
    lc_pack_directory directory;
} packer;

static bool explain(const packer *self)
{
    int code = sqlite3_errcode(self->database);
    if (code == SQLITE_CORRUPT)
        return lc_reject(self->error, "the journal is damaged or cut short (%s).",
                         sqlite3_errmsg(self->database));
    return lc_fail(self->error, "%s", sqlite3_errmsg(self->database));
}

/* NULL on failure, which stepping it then reports. `name`, unless NULL, is bound to ?1. */
static sqlite3_stmt *query(const packer *self, const char *sql, const char *name)
{
    sqlite3_stmt *rows = NULL;
    if (sqlite3_prepare_v2(self->database, sql, -1, &rows, NULL) == SQLITE_OK && name)
        sqlite3_bind_text(rows, 1, name, -1, SQLITE_STATIC);
    return rows;
}

static bool finish(const packer *self, sqlite3_stmt *rows)
{
    return (rows && sqlite3_finalize(rows) == SQLITE_OK) || explain(self);
}

static bool ask(const packer *self, const char *sql, const char *name, double *answer)
{
    sqlite3_stmt *row = query(self, sql, name);
    *answer = sqlite3_step(row) == SQLITE_ROW ? sqlite3_column_double(row, 0) : 0;
    return finish(self, row);
}

static char *copy_of(const void *text)
{
    return lc_duplicate(text ? text : "", text ? strlen(text) : 0);
}

static lc_pack_model model_for(const lc_pack_table *table)
{
    static const char *const NAMES[LC_MODEL_COUNT] = {[LC_MODEL_BODIES] = "body",
                                                      [LC_MODEL_INPUTS] = "input",
                                                      [LC_MODEL_KITS] = "kit",
                                                      [LC_MODEL_KNOTS] = "knot"};
    for (lc_pack_model model = LC_MODEL_PLAIN + 1; model < LC_MODEL_COUNT; model++) {
        if (strcmp(table->name, NAMES[model]) == 0 && lc_model_fits(model, table->columns.count))
            return model;
    }
    return LC_MODEL_PLAIN;
}

/* A rowid goes first, unless the first column is one already. */
static bool describe_table(const packer *self, lc_pack_table *table, bool has_rowid)
{
    double starts_with_rowid;
    if (!ask(self,
             "SELECT pk AND NOT EXISTS (SELECT 1 FROM pragma_index_list(?1) WHERE origin = 'pk') "
             "FROM pragma_table_xinfo(?1) WHERE cid = 0",
             table->name, &starts_with_rowid))
        return false;
    if (has_rowid && starts_with_rowid == 0)
        LC_PUSH(table->columns, copy_of("_rowid_"));
    sqlite3_stmt *columns = query(self, "SELECT name FROM pragma_table_info(?1)", table->name);
    while (sqlite3_step(columns) == SQLITE_ROW)
        LC_PUSH(table->columns, copy_of(sqlite3_column_text(columns, 0)));
    bool is_keyframe = strcmp(table->name, "keyframe") == 0 && table->columns.count >= 2;
    table->key_columns = has_rowid ? 1 : is_keyframe ? 2 : 0;
    table->model = model_for(table);
    return finish(self, columns) &&
           ((table->columns.count > 0 && table->columns.count <= LC_PACKED_COLUMN_LIMIT) ||
            lc_reject(self->error, "an archive's tables have from 1 to %d columns.",
                      LC_PACKED_COLUMN_LIMIT));
}

static void list_schema(packer *self)
{
    lc_pack_table schema = {.name = copy_of(LC_SCHEMA_TABLE), .key_columns = 1};
    LC_PUSH(schema.columns, copy_of("_rowid_"));
    LC_PUSH(schema.columns, copy_of("name"));
    LC_PUSH(schema.columns, copy_of("sql"));
    LC_PUSH(self->directory.tables, schema);
}

/* SQLite's own tables come last, since filling the others writes to one of them. Only a
 * table with no rowid is an index too. */
static bool list_tables(packer *self)
{
    sqlite3_stmt *tables =
        query(self,
              "SELECT s.name, NOT EXISTS (SELECT 1 FROM pragma_index_info(s.name)) "
              "FROM sqlite_schema AS s WHERE s.type = 'table' AND rootpage ORDER BY s.name GLOB "
              "'sqlite_*', s.rowid",
              NULL);
    bool described = true;
    while (described && sqlite3_step(tables) == SQLITE_ROW) {
        lc_pack_table table = {.name = copy_of(sqlite3_column_text(tables, 0))};
        described = describe_table(self, &table, sqlite3_column_int(tables, 1));
        LC_PUSH(self->directory.tables, table);
    }
    return finish(self, tables) && described &&
           (self->directory.tables.count <= LC_PACKED_TABLE_LIMIT ||
            lc_reject(self->error, "an archive holds fewer than %d tables.",
                      LC_PACKED_TABLE_LIMIT));
}

static bool read_ids(packer *self)
{
    double application;
    double version;
    if (!ask(self, "PRAGMA application_id", NULL, &application) ||
        !ask(self, "PRAGMA user_version", NULL, &version))
        return false;
    self->directory.application_id = (int32_t)application;
    self->directory.user_version = (int32_t)version;
    return true;
}

static bool choose_rows(const packer *self, const lc_pack_table *table, size_t *rows)
{
    double in_tick = 0;
    if (table->model == LC_MODEL_KNOTS &&
        !ask(self, "SELECT (SELECT max(rowid) FROM knot) / (ticks + 1.0) FROM match", NULL,
             &in_tick))
        return false;
    double wanted = in_tick * TICKS_OF_KNOTS;
    *rows = wanted > MOST_ROWS ? MOST_ROWS : wanted > USUAL_ROWS ? (size_t)wanted : USUAL_ROWS;
    assert(*rows * table->columns.count <= LC_BLOCK_CELL_LIMIT);
    return true;
}

static lc_cell cell_of(sqlite3_value *value, lc_block *block)
{
    int type = sqlite3_value_type(value);
    if (type == SQLITE_FLOAT)
        return lc_real_cell(sqlite3_value_double(value));
    if (type == SQLITE_INTEGER)
        return lc_integer_cell((uint64_t)sqlite3_value_int64(value));
    if (type == SQLITE_NULL)
        return (lc_cell){0};
    const void *bytes = type == SQLITE_TEXT ? sqlite3_value_text(value) : sqlite3_value_blob(value);
    return lc_block_keep(block, type == SQLITE_TEXT ? LC_CELL_TEXT : LC_CELL_BLOB, bytes,
                         (size_t)sqlite3_value_bytes(value));
}

static bool add_row(const packer *self, sqlite3_stmt *row, lc_block *block)
{
    lc_block_add_rows(block, 1);
    for (size_t column = 0; column < block->columns; column++) {
        lc_block_set(block, block->rows - 1, column,
                     cell_of(sqlite3_column_value(row, (int)column), block));
        if (block->texts.count > TEXT_LIMIT + USUAL_TEXT)
            return lc_reject(self->error, "a row is over the limit of %d MiB.", TEXT_LIMIT >> 20);
    }
    return true;
}

static void write_bytes(packer *self, const void *bytes, size_t size)
{
    fwrite(bytes, 1, size, self->out);
    self->offset += size;
}

static bool comes_back(const packer *self, const lc_pack_table *table, const lc_block *block,
                       const lc_bytes *piece, uint64_t *checksum)
{
    lc_bytes payload = {0};
    lc_block back = {.columns = block->columns};
    lc_block_add_rows(&back, block->rows);
    bool same = lc_piece_open((lc_byte_source){piece->items, piece->count, false}, self->offset,
                              &payload) &&
                lc_block_decode(&back, table->model, &self->directory.arena,
                                (lc_byte_source){payload.items, payload.count, false}) &&
                lc_blocks_equal(block, &back);
    *checksum = same ? lc_block_checksum(&back) : 0;
    lc_block_free(&back);
    free(payload.items);
    return same || lc_fail(self->error, "a block did not decode to the rows that it was made of.");
}

/* Leaves `block` empty. */
static bool write_block(packer *self, lc_pack_table *table, lc_block *block)
{
    lc_payload payload = lc_block_encode(block, table->model, &self->directory.arena);
    lc_bytes piece = lc_piece_make(&payload, block->bits.count, self->offset);
    lc_block_entry entry = {.offset = self->offset,
                            .size = piece.count,
                            .rows = block->rows,
                            .last = lc_block_key(block, block->rows - 1, table->key_columns)};
    bool sound = comes_back(self, table, block, &piece, &entry.checksum);
    LC_PUSH(table->blocks, entry);
    sound = sound && (lc_block_is_in_order(table, table->blocks.count - 1, block) ||
                      lc_reject(self->error, "the journal is damaged: its rows are out of order."));
    write_bytes(self, piece.items, piece.count);
    free(piece.items);
    lc_payload_free(&payload);
    lc_block_free(block);
    return sound && (!self->stop || !*self->stop || lc_fail(self->error, "it was interrupted."));
}

static bool write_table(packer *self, lc_pack_table *table)
{
    size_t most_rows;
    if (!choose_rows(self, table, &most_rows))
        return false;
    char *sql = sqlite3_mprintf("SELECT %z FROM \"%w\" ORDER BY 1%s", lc_column_list(table),
                                table->name, table->key_columns == 2 ? ", 2" : "");
    sqlite3_stmt *rows = query(self, sql, NULL);
    sqlite3_free(sql);
    lc_block block = {.columns = table->columns.count};
    bool sound = true;
    while (sound && !ferror(self->out) && sqlite3_step(rows) == SQLITE_ROW) {
        sound = add_row(self, rows, &block);
        if (sound && (block.rows == most_rows || block.texts.count >= USUAL_TEXT))
            sound = write_block(self, table, &block);
    }
    sound = finish(self, rows) && sound && (block.rows == 0 || write_block(self, table, &block));
    lc_block_free(&block);
    return sound;
}

static void write_directory(packer *self)
{
    uint64_t offset = self->offset;
    lc_payload payload = {0};
    lc_directory_write(&self->directory, &payload.bytes);
    lc_bytes piece = lc_piece_make(&payload, 0, offset);
    lc_put_word(&piece, offset);
    write_bytes(self, piece.items, piece.count);
    free(piece.items);
    lc_payload_free(&payload);
}

bool lc_pack_database(sqlite3 *database, lc_pack_arena arena, FILE *out, const atomic_bool *stop,
                      lc_error *error)
{
    packer self = {database, out, stop, error, 0, {.arena = arena}};
    write_bytes(&self, LC_PACK_MAGIC, strlen(LC_PACK_MAGIC));
    write_bytes(&self, &(uint8_t){LC_PACK_FORMAT}, 1);
    list_schema(&self);
    bool sound = read_ids(&self) && list_tables(&self);
    LC_EACH (table, self.directory.tables)
        sound = sound && write_table(&self, table);
    if (sound)
        write_directory(&self);
    lc_directory_free(&self.directory);
    return sound;
}
