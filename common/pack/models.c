#include "models.h"

#include "knot_model.h"
#include "last_rows.h"

#include <assert.h>

/* A row is like the last of its subject. With no subject, it is like the row before. */
typedef struct likeness {
    size_t subject;  /* its column, or 0 */
    uint32_t shared; /* a bit for each column that is like the row before all the same */
    uint32_t smooth; /* and for each that goes on changing as it did */
} likeness;

static const likeness LIKENESSES[LC_MODEL_KNOTS] = {
    [LC_MODEL_BODIES] = {.subject = 4},
    /* The tick is shared. The orientation and the aim are smooth. */
    [LC_MODEL_INPUTS] = {.subject = 3, .shared = 1 << 1, .smooth = 0xf << 7 | 0x7 << 17},
    [LC_MODEL_KITS] = {.subject = 1, .shared = 1 << 2},
};

bool lc_model_fits(lc_pack_model model, size_t columns)
{
    assert(model < LC_MODEL_COUNT);
    return model == LC_MODEL_KNOTS ? columns == LC_KNOT_COLUMNS
                                   : columns > LIKENESSES[model].subject;
}

/* Rows to guess from. Each may be LC_NO_ROW. */
typedef struct forebears {
    size_t before;
    size_t last; /* of its subject */
    size_t last_but_one;
} forebears;

static lc_cell guess_cell(const lc_block *block, const likeness *like, forebears rows,
                          size_t column)
{
    uint32_t bit = column < 32 ? UINT32_C(1) << column : 0;
    if (rows.last == LC_NO_ROW || (like->shared & bit))
        return lc_cell_if_any(block, rows.before, column);
    lc_cell last = lc_block_cell(block, rows.last, column);
    if (rows.last_but_one == LC_NO_ROW || !(like->smooth & bit))
        return last;
    return lc_real_guess(2 * lc_cell_real(last) -
                         lc_cell_real(lc_block_cell(block, rows.last_but_one, column)));
}

static void code_like_rows(lc_coder *coder, const likeness *like)
{
    const lc_block *block = coder->block;
    lc_last_rows subjects = lc_last_rows_start(block, like->subject);
    size_t *last_of_row = lc_allocate(block->rows, sizeof *last_of_row);
    for (size_t row = 0; row < block->rows; row++) {
        forebears rows = {row > 0 ? row - 1 : LC_NO_ROW, LC_NO_ROW, LC_NO_ROW};
        lc_coder_begin_row(coder, row);
        lc_code_cell(coder, 0, lc_next_id(block, row));
        if (like->subject) {
            lc_code_cell(coder, like->subject, lc_cell_if_any(block, rows.before, like->subject));
            rows.last = last_of_row[row] = lc_last_row_of(&subjects, lc_subject_of(&subjects, row));
            rows.last_but_one = rows.last == LC_NO_ROW ? LC_NO_ROW : last_of_row[rows.last];
            lc_last_rows_add(&subjects, row);
        }
        for (size_t column = 1; column < block->columns; column++) {
            if (column != like->subject)
                lc_code_cell(coder, column, guess_cell(block, like, rows, column));
        }
        lc_coder_end_row(coder);
    }
    free(last_of_row);
    free(subjects.slots);
}

static void code_rows(lc_coder *coder, lc_pack_model model, const lc_pack_arena *arena)
{
    assert(lc_model_fits(model, coder->block->columns));
    if (model == LC_MODEL_KNOTS)
        lc_code_knots(coder, arena);
    else
        code_like_rows(coder, &LIKENESSES[model]);
}

lc_payload lc_block_encode(lc_block *block, lc_pack_model model, const lc_pack_arena *arena)
{
    lc_coder coder = lc_coder_to_encode(block);
    code_rows(&coder, model, arena);
    return lc_coder_finish_encoding(&coder);
}

bool lc_block_decode(lc_block *block, lc_pack_model model, const lc_pack_arena *arena,
                     lc_byte_source payload)
{
    lc_coder coder = lc_coder_to_decode(block, payload);
    if (!coder.failed)
        code_rows(&coder, model, arena);
    return lc_coder_finish_decoding(&coder);
}
