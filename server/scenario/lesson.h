#ifndef LC_LESSON_H
#define LC_LESSON_H

#include "draft.h"

/* Reads the [lesson] that the draft's file has entered. */
bool lc_read_lesson(lc_draft *draft);

extern const lc_value_type lc_value_cast[1]; /* lc_cast: names, parted by commas */

#endif
