#ifndef LC_LESSON_H
#define LC_LESSON_H

#include "draft.h"

/* Reads the [lesson] that the draft's file has entered. */
bool lc_read_lesson(lc_draft *draft);

#endif
