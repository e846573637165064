/* What the results show beside their table. Each draws a panel from `corner` down, and returns its
 * height, which is 0 if it has nothing to show. */
#ifndef LC_RESULTS_H
#define LC_RESULTS_H

#include "canvas.h"
#include "play.h"

double lc_draw_honours(lc_canvas *canvas, lc_point corner, double width, const lc_play *play);

/* In standings too long to show, the player's own row takes the last place. */
double lc_draw_evening(lc_canvas *canvas, lc_point corner, double width, double most_height,
                       const lc_play *play);

#endif
