/* A scenario's unit, and the scale of an experiment: the power of ten by which its duration differs
 * from a match's, and by which its limits and defaults are stretched. */
#ifndef LC_SCALE_H
#define LC_SCALE_H

#include "draft.h"

/* Looks ahead at the whole file, before any section is read, and sets the world's defaults. */
bool lc_choose_scale(lc_draft *draft);

#endif
