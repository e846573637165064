/* The bar over a lesson: its title, and buttons for the control, the view and the notebook. */
#ifndef LC_LESSON_BAR_H
#define LC_LESSON_BAR_H

#include "graph.h"
#include "screen.h"
#include "study.h"

enum {
    LC_LESSON_BAR_HEIGHT = 52
};

/* The action of the button that has just been clicked, or -1. */
int lc_lesson_bar_click(const lc_screen_context *context, lc_rect bar, const lc_study *study,
                        bool shows_notebook);

/* It has no buttons while a question waits. */
void lc_draw_lesson_bar(const lc_screen_context *context, lc_rect bar, const lc_study *study,
                        bool shows_notebook);

#endif
