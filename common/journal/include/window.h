/* The part of a journal that can be seen from near one event. Its size does not grow with the
 * match's length, and cuts within it are bit for bit those of the whole. */
#ifndef LC_WINDOW_H
#define LC_WINDOW_H

#include "journal_reader.h"

typedef struct lc_window {
    lc_vec4 centre;
    double reach;
    lc_world world;
    lc_events
        events; /* whose light passes the centre's place from `memory` before to `reach` after */
} lc_window;

/* Replaces what `window` holds, which starts as zero. Free it whatever the result. */
bool lc_window_load(lc_window *window, lc_journal *journal, lc_vec4 centre, double reach,
                    double memory, lc_error *error);

/* Whether the past light cone of `eye` lies within the window. */
bool lc_window_covers(const lc_window *window, lc_vec4 eye);

void lc_window_free(lc_window *window);

#endif
