/* A model guesses each cell of a table from the rows before it in its block. Any model codes any
 * rows exactly, and the right one makes them small. Every guess is part of the format. */
#ifndef LC_MODELS_H
#define LC_MODELS_H

#include "coder.h"
#include "pack.h"

typedef enum lc_pack_model {
    LC_MODEL_PLAIN,
    LC_MODEL_BODIES,
    LC_MODEL_INPUTS,
    LC_MODEL_KITS,
    LC_MODEL_KNOTS,
    LC_MODEL_COUNT
} lc_pack_model;

/* Whether it can code a table of so many columns. */
bool lc_model_fits(lc_pack_model model, size_t columns);

lc_payload lc_block_encode(lc_block *block, lc_pack_model model, const lc_pack_arena *arena);

/* `block` has its rows, which this sets. */
bool lc_block_decode(lc_block *block, lc_pack_model model, const lc_pack_arena *arena,
                     lc_byte_source payload);

#endif
