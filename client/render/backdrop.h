/* The sky, the stars and the grid. */
#ifndef LC_BACKDROP_H
#define LC_BACKDROP_H

#include "failure.h"
#include "scenery.h"

typedef struct lc_backdrop lc_backdrop;

/* `sky` is the path of a picture, or NULL for the real sky. NULL on failure. */
lc_backdrop *lc_backdrop_create(const char *sky, lc_error *error);
void lc_backdrop_destroy(lc_backdrop *backdrop);

/* In two dimensions it is a floor, on which the scenery's light falls. */
void lc_backdrop_draw_sky(lc_backdrop *backdrop, lc_pass *pass, const lc_scenery *scenery);
void lc_backdrop_draw_grid(const lc_backdrop *backdrop, lc_pass *pass);

#endif
