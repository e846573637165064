/* Codes each cell of a block by how it differs from a guess. One coder goes either way, so that a
 * model is written once: it hands over a guess, and gets back the cell.
 *
 * A row's *pattern* has a byte for each column, which says how it differs, and a byte for each of
 * the model's choices. Few patterns occur, so a row gives the number of its own. What differs goes
 * to streams of that column's. */
#ifndef LC_CODER_H
#define LC_CODER_H

#include "block.h"

enum {
    LC_ASIDES = 2,  /* integers that a model may add to a row */
    LC_CHOICES = 5, /* and bytes */
    LC_AS_GUESSED = 0
};

/* A block's streams, end to end, after their sizes. */
typedef struct lc_payload {
    lc_bytes bytes;
    LC_ARRAY(size_t) ends; /* of each part: the sizes, and then each stream */
} lc_payload;

void lc_payload_free(lc_payload *payload);

typedef struct lc_coder {
    lc_block *block;
    bool decodes;
    bool failed;
    size_t row;
    uint8_t *pattern; /* of that row */
    size_t stream_count;
    lc_bytes *written; /* these two, when it encodes */
    uint32_t *known_patterns;
    lc_byte_source *unread;
} lc_coder;

lc_coder lc_coder_to_encode(lc_block *block);
lc_payload lc_coder_finish_encoding(lc_coder *coder);

/* `block` has its rows, which the coder sets. */
lc_coder lc_coder_to_decode(lc_block *block, lc_byte_source payload);
/* False unless the payload held just these rows. */
bool lc_coder_finish_decoding(lc_coder *coder);

/* Between these two, a model codes each column once, in any order. */
void lc_coder_begin_row(lc_coder *coder, size_t row);
void lc_coder_end_row(lc_coder *coder);

lc_cell lc_code_difference(lc_coder *coder, size_t column, lc_cell guess);

static inline lc_cell lc_code_cell(lc_coder *coder, size_t column, lc_cell guess)
{
    if (!coder->decodes || coder->pattern[column] != LC_AS_GUESSED)
        return lc_code_difference(coder, column, guess);
    lc_block_set(coder->block, coder->row, column, guess);
    return guess;
}

/* Each returns `value` when it encodes, and ignores it when it decodes. */
uint64_t lc_code_aside(lc_coder *coder, size_t aside, uint64_t value, uint64_t guess);
int lc_code_choice(lc_coder *coder, size_t choice, int value);

#endif
