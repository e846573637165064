/* Guesses a knot by carrying its body's last one on, as the sim does. */
#ifndef LC_KNOT_MODEL_H
#define LC_KNOT_MODEL_H

#include "coder.h"
#include "pack.h"

enum {
    LC_KNOT_COLUMNS = 27
};

void lc_code_knots(lc_coder *coder, const lc_pack_arena *arena);

#endif
