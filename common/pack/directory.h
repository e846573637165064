/* What an archive holds, and where. */
#ifndef LC_DIRECTORY_H
#define LC_DIRECTORY_H

#include "models.h"

/* The table that holds the schema, with the columns rowid, name and sql. */
#define LC_SCHEMA_TABLE "sqlite_schema"

enum {
    LC_PACK_HEADER_SIZE = sizeof LC_PACK_MAGIC, /* the format takes the place of the NUL */
    LC_PACKED_TABLE_LIMIT = 1000,
    LC_PACKED_COLUMN_LIMIT = 2000
};

typedef struct lc_block_entry {
    uint64_t offset; /* of its piece */
    size_t size;
    size_t rows;
    lc_row_key last;
    uint64_t checksum; /* of the decoded block: it shows a build whose arithmetic is not IEEE's */
} lc_block_entry;

typedef struct lc_pack_table {
    char *name;
    LC_ARRAY(char *) columns;
    size_t key_columns; /* how many of the first are integers by which its rows rise: 0, 1 or 2 */
    lc_pack_model model;
    LC_ARRAY(lc_block_entry) blocks;
} lc_pack_table;

typedef struct lc_pack_directory {
    int32_t application_id;
    int32_t user_version;
    lc_pack_arena arena;
    LC_ARRAY(lc_pack_table) tables; /* their pieces lie in this order, with no gaps */
} lc_pack_directory;

void lc_directory_write(const lc_pack_directory *directory, lc_bytes *out);

/* `end` is the offset at which the blocks end. The caller frees `directory` either way. */
bool lc_directory_read(lc_pack_directory *directory, lc_byte_source in, uint64_t end);
void lc_directory_free(lc_pack_directory *directory);

/* Whether `block` has the keys that the table's entry `number` promises. */
bool lc_block_is_in_order(const lc_pack_table *table, size_t number, const lc_block *block);

/* Its columns' names, quoted and with commas between, for the caller to sqlite3_free. */
char *lc_column_list(const lc_pack_table *table);

#endif
