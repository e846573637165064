#include "block.h"

#include <assert.h>

void lc_block_add_rows(lc_block *block, size_t count)
{
    block->rows += count;
    size_t cells = block->rows * block->columns;
    assert(cells <= LC_BLOCK_CELL_LIMIT);
    LC_RESERVE(block->types, cells);
    LC_RESERVE(block->bits, cells);
    block->types.count = block->bits.count = cells;
}

lc_cell lc_block_keep(lc_block *block, lc_cell_type type, const void *bytes, size_t size)
{
    assert((uint64_t)block->texts.count + size <= UINT32_MAX);
    lc_cell cell = {type, (uint64_t)block->texts.count << 32 | size};
    lc_bytes_append(&block->texts, bytes, size);
    return cell;
}

lc_byte_source lc_block_bytes(const lc_block *block, lc_cell cell)
{
    assert(cell.type == LC_CELL_TEXT || cell.type == LC_CELL_BLOB);
    size_t size = (uint32_t)cell.bits;
    const uint8_t *bytes = size ? block->texts.items + (cell.bits >> 32) : (const uint8_t *)"";
    return (lc_byte_source){bytes, size, false};
}

bool lc_cells_equal(const lc_block *a_block, lc_cell a, const lc_block *b_block, lc_cell b)
{
    if (a.type != b.type || (a.type != LC_CELL_TEXT && a.type != LC_CELL_BLOB))
        return a.type == b.type && a.bits == b.bits;
    lc_byte_source first = lc_block_bytes(a_block, a);
    lc_byte_source second = lc_block_bytes(b_block, b);
    return first.left == second.left && memcmp(first.next, second.next, first.left) == 0;
}

bool lc_blocks_equal(const lc_block *a, const lc_block *b)
{
    bool same = a->rows == b->rows && a->columns == b->columns;
    for (size_t row = 0; same && row < a->rows; row++) {
        for (size_t column = 0; same && column < a->columns; column++)
            same =
                lc_cells_equal(a, lc_block_cell(a, row, column), b, lc_block_cell(b, row, column));
    }
    return same;
}

lc_row_key lc_block_key(const lc_block *block, size_t row, size_t key_columns)
{
    assert(key_columns <= block->columns);
    return (lc_row_key){key_columns > 0 ? (int64_t)lc_block_cell(block, row, 0).bits : 0,
                        key_columns > 1 ? (int64_t)lc_block_cell(block, row, 1).bits : 0};
}

int lc_row_key_order(lc_row_key a, lc_row_key b)
{
    return a.major != b.major ? LC_ORDER(a.major, b.major) : LC_ORDER(a.minor, b.minor);
}

uint64_t lc_block_checksum(const lc_block *block)
{
    return lc_checksum(block->bits.items, block->bits.count * sizeof *block->bits.items, 0);
}

size_t lc_block_memory(const lc_block *block)
{
    return block->types.count + block->bits.count * sizeof *block->bits.items + block->texts.count;
}

void lc_block_free(lc_block *block)
{
    free(block->types.items);
    free(block->bits.items);
    free(block->texts.items);
    *block = (lc_block){.columns = block->columns};
}
