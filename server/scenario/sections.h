/* A scenario's sections, and the checks that span more than one key. */
#ifndef LC_SECTIONS_H
#define LC_SECTIONS_H

#include "draft.h"

/* Fills the draft's setup from its open file. Free the setup either way. */
bool lc_read_sections(lc_draft *draft);

#endif
