/* A block: some rows of one table, in memory, with each cell as SQLite has it. */
#ifndef LC_BLOCK_H
#define LC_BLOCK_H

#include "bytes.h"

#include <string.h>

enum {
    LC_BLOCK_CELL_LIMIT = 1 << 23
};

typedef enum lc_cell_type {
    LC_CELL_NULL,
    LC_CELL_INTEGER,
    LC_CELL_REAL,
    LC_CELL_TEXT,
    LC_CELL_BLOB
} lc_cell_type;

/* The bits of a text or a blob are its place in the block's `texts`, and under that its size. */
typedef struct lc_cell {
    lc_cell_type type;
    uint64_t bits;
} lc_cell;

/* Zero, with its columns, is empty. */
typedef struct lc_block {
    size_t rows;
    size_t columns;
    lc_bytes types; /* row by row, as `bits` is */
    LC_ARRAY(uint64_t) bits;
    lc_bytes texts;
} lc_block;

/* What a table's rows rise by: its first column, or its first two. */
typedef struct lc_row_key {
    int64_t major;
    int64_t minor;
} lc_row_key;

static inline lc_cell lc_integer_cell(uint64_t integer)
{
    return (lc_cell){LC_CELL_INTEGER, integer};
}

static inline lc_cell lc_real_cell(double real)
{
    lc_cell cell = {.type = LC_CELL_REAL};
    memcpy(&cell.bits, &real, sizeof real);
    return cell;
}

/* Each is 0 for a cell of another type. */
static inline uint64_t lc_cell_integer(lc_cell cell)
{
    return cell.type == LC_CELL_INTEGER ? cell.bits : 0;
}

static inline double lc_cell_real(lc_cell cell)
{
    double real;
    memcpy(&real, &cell.bits, sizeof real);
    return cell.type == LC_CELL_REAL ? real : 0;
}

static inline lc_cell lc_block_cell(const lc_block *block, size_t row, size_t column)
{
    size_t place = row * block->columns + column;
    return (lc_cell){(lc_cell_type)block->types.items[place], block->bits.items[place]};
}

static inline void lc_block_set(lc_block *block, size_t row, size_t column, lc_cell cell)
{
    size_t place = row * block->columns + column;
    block->types.items[place] = (uint8_t)cell.type;
    block->bits.items[place] = cell.bits;
}

/* Each new cell must be set before it is read. */
void lc_block_add_rows(lc_block *block, size_t count);

/* A cell for a text or a blob, of which the block keeps a copy. */
lc_cell lc_block_keep(lc_block *block, lc_cell_type type, const void *bytes, size_t size);

/* Those of a text or a blob. `next` is never NULL. */
lc_byte_source lc_block_bytes(const lc_block *block, lc_cell cell);

bool lc_cells_equal(const lc_block *a_block, lc_cell a, const lc_block *b_block, lc_cell b);
bool lc_blocks_equal(const lc_block *a, const lc_block *b);

lc_row_key lc_block_key(const lc_block *block, size_t row, size_t key_columns);
int lc_row_key_order(lc_row_key a, lc_row_key b);

/* Of its numbers. */
uint64_t lc_block_checksum(const lc_block *block);
size_t lc_block_memory(const lc_block *block);

/* Leaves it empty. */
void lc_block_free(lc_block *block);

#endif
