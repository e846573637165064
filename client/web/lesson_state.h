/* A lesson, as platform/types.d.ts declares it for the page. */
#ifndef LC_LESSON_STATE_H
#define LC_LESSON_STATE_H

#include "lesson_screen.h"

#include <jansson.h>

/* A new value, which is null unless the screen has a lesson. */
json_t *lc_state_of_lesson(const lc_lesson_screen *screen);

#endif
