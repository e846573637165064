/* Finds why a match could never be won. Such a scenario still plays, as its journals must. */
#ifndef LC_ENDING_H
#define LC_ENDING_H

#include "draft.h"
#include "scenario.h"

/* For a draft that has been read whole. It overwrites the draft's error. */
lc_flaw lc_find_flaw(lc_draft *draft);

#endif
