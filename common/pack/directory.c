#include "directory.h"

#include "piece.h"

static void put_name(lc_bytes *out, const char *name)
{
    lc_put_varint(out, strlen(name));
    lc_bytes_append(out, name, strlen(name));
}

static char *take_name(lc_byte_source *in)
{
    lc_byte_source name = lc_take_bytes(in, lc_take_varint(in));
    return lc_duplicate(name.next ? (const char *)name.next : "", name.left);
}

/* One that is out of range spoils `in`. */
static size_t take_count(lc_byte_source *in, uint64_t least, uint64_t most)
{
    uint64_t count = lc_take_varint(in);
    in->overrun = in->overrun || count < least || count > most;
    return (size_t)(in->overrun ? least : count);
}

static double take_real(lc_byte_source *in)
{
    return lc_cell_real((lc_cell){LC_CELL_REAL, lc_take_word(in)});
}

static void write_table(const lc_pack_table *table, lc_bytes *out)
{
    put_name(out, table->name);
    lc_put_varint(out, table->columns.count);
    LC_EACH (column, table->columns)
        put_name(out, *column);
    lc_put_varint(out, table->key_columns);
    lc_put_varint(out, table->model);
    lc_put_varint(out, table->blocks.count);
    LC_EACH (block, table->blocks) {
        lc_put_varint(out, block->size);
        lc_put_varint(out, block->rows);
        lc_put_varint(out, (uint64_t)block->last.major);
        lc_put_varint(out, (uint64_t)block->last.minor);
        lc_put_word(out, block->checksum);
    }
}

void lc_directory_write(const lc_pack_directory *directory, lc_bytes *out)
{
    const lc_pack_arena *arena = &directory->arena;
    lc_put_varint(out, (uint32_t)directory->application_id);
    lc_put_varint(out, (uint32_t)directory->user_version);
    lc_put_word(out, lc_real_cell(arena->tick_rate).bits);
    lc_put_word(out, lc_real_cell(arena->radius).bits);
    lc_put_word(out, lc_real_cell(arena->laminar_drag).bits);
    lc_put_word(out, lc_real_cell(arena->turbulent_drag).bits);
    lc_put_varint(out, directory->tables.count);
    LC_EACH (table, directory->tables)
        write_table(table, out);
}

static bool read_entry(lc_pack_table *table, lc_byte_source *in, uint64_t *offset)
{
    lc_block_entry block = {.offset = *offset};
    block.size = take_count(in, 1, LC_PIECE_LIMIT);
    block.rows = take_count(in, 1, LC_BLOCK_CELL_LIMIT / table->columns.count);
    block.last.major = (int64_t)lc_take_varint(in);
    block.last.minor = (int64_t)lc_take_varint(in);
    block.checksum = lc_take_word(in);
    bool rises =
        table->key_columns == 0 || table->blocks.count == 0 ||
        lc_row_key_order(table->blocks.items[table->blocks.count - 1].last, block.last) < 0;
    *offset += block.size;
    LC_PUSH(table->blocks, block);
    return !in->overrun && rises &&
           block.rows * table->columns.count / LC_MOST_EXPANSION <= block.size;
}

static bool read_table(lc_pack_table *table, lc_byte_source *in, uint64_t *offset)
{
    table->name = take_name(in);
    size_t columns = take_count(in, 1, LC_PACKED_COLUMN_LIMIT);
    while (table->columns.count < columns)
        LC_PUSH(table->columns, take_name(in));
    table->key_columns = take_count(in, 0, columns < 2 ? columns : 2);
    table->model = (lc_pack_model)take_count(in, 0, LC_MODEL_COUNT - 1);
    size_t blocks = take_count(in, 0, in->left);
    bool sound = !in->overrun && lc_model_fits(table->model, columns);
    while (sound && table->blocks.count < blocks)
        sound = read_entry(table, in, offset);
    return sound;
}

bool lc_directory_read(lc_pack_directory *directory, lc_byte_source in, uint64_t end)
{
    directory->application_id = (int32_t)(uint32_t)take_count(&in, 0, UINT32_MAX);
    directory->user_version = (int32_t)(uint32_t)take_count(&in, 0, UINT32_MAX);
    directory->arena.tick_rate = take_real(&in);
    directory->arena.radius = take_real(&in);
    directory->arena.laminar_drag = take_real(&in);
    directory->arena.turbulent_drag = take_real(&in);
    size_t tables = take_count(&in, 1, LC_PACKED_TABLE_LIMIT);
    uint64_t offset = LC_PACK_HEADER_SIZE;
    for (size_t i = 0; i < tables; i++) {
        LC_PUSH(directory->tables, (lc_pack_table){0});
        if (!read_table(&directory->tables.items[i], &in, &offset))
            return false;
    }
    const lc_pack_table *schema = directory->tables.items;
    return in.left == 0 && offset == end && strcmp(schema->name, LC_SCHEMA_TABLE) == 0 &&
           schema->columns.count == 3;
}

void lc_directory_free(lc_pack_directory *directory)
{
    LC_EACH (table, directory->tables) {
        LC_EACH (column, table->columns)
            free(*column);
        free(table->columns.items);
        free(table->blocks.items);
        free(table->name);
    }
    free(directory->tables.items);
}

bool lc_block_is_in_order(const lc_pack_table *table, size_t number, const lc_block *block)
{
    size_t keys = table->key_columns;
    lc_row_key before = number > 0 ? table->blocks.items[number - 1].last : (lc_row_key){0};
    for (size_t row = 0; keys > 0 && row < block->rows; row++) {
        lc_row_key key = lc_block_key(block, row, keys);
        if (lc_block_cell(block, row, 0).type != LC_CELL_INTEGER ||
            lc_block_cell(block, row, keys - 1).type != LC_CELL_INTEGER ||
            ((number > 0 || row > 0) && lc_row_key_order(before, key) >= 0))
            return false;
        before = key;
    }
    return keys == 0 || lc_row_key_order(before, table->blocks.items[number].last) == 0;
}

char *lc_column_list(const lc_pack_table *table)
{
    sqlite3_str *list = sqlite3_str_new(NULL);
    for (size_t i = 0; i < table->columns.count; i++)
        sqlite3_str_appendf(list, "%s\"%w\"", i > 0 ? ", " : "", table->columns.items[i]);
    char *text = sqlite3_str_finish(list);
    if (!text)
        lc_out_of_memory();
    return text;
}
