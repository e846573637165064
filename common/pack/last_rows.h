/* The last row so far of each subject, such as a body, within one block. */
#ifndef LC_LAST_ROWS_H
#define LC_LAST_ROWS_H

#include "block.h"

#include <math.h>

#define LC_NO_ROW SIZE_MAX

/* Of two subjects that share a slot, only the later is remembered. Its owner frees `slots`. */
typedef struct lc_last_rows {
    const lc_block *block;
    size_t column; /* the subject's */
    size_t mask;
    uint32_t *slots; /* rows, from 1 */
} lc_last_rows;

static inline lc_last_rows lc_last_rows_start(const lc_block *block, size_t column)
{
    size_t slots = 256;
    while (slots < 2 * block->rows)
        slots *= 2;
    return (lc_last_rows){block, column, slots - 1, lc_allocate(slots, sizeof(uint32_t))};
}

static inline uint64_t lc_subject_of(const lc_last_rows *last, size_t row)
{
    return lc_cell_integer(lc_block_cell(last->block, row, last->column));
}

static inline size_t lc_last_row_of(const lc_last_rows *last, uint64_t subject)
{
    size_t slot = last->slots[subject & last->mask];
    return slot > 0 && lc_subject_of(last, slot - 1) == subject ? slot - 1 : LC_NO_ROW;
}

static inline void lc_last_rows_add(lc_last_rows *last, size_t row)
{
    last->slots[lc_subject_of(last, row) & last->mask] = (uint32_t)row + 1;
}

/* Each cell of LC_NO_ROW is NULL. */
static inline lc_cell lc_cell_if_any(const lc_block *block, size_t row, size_t column)
{
    return row == LC_NO_ROW ? (lc_cell){0} : lc_block_cell(block, row, column);
}

/* The guess for a row's first column: one more than the last. */
static inline lc_cell lc_next_id(const lc_block *block, size_t row)
{
    return lc_integer_cell(row > 0 ? lc_cell_integer(lc_block_cell(block, row - 1, 0)) + 1 : 1);
}

/* Machines differ in the bits of a NaN, and SQLite keeps no negative zero. */
static inline lc_cell lc_real_guess(double real)
{
    return lc_real_cell(isfinite(real) ? real + 0.0 : 0);
}

#endif
