/* Draws a canvas over the picture. */
#ifndef LC_OVERLAY_H
#define LC_OVERLAY_H

#include "canvas.h"
#include "pass.h"

typedef struct lc_overlay lc_overlay;

lc_overlay *lc_overlay_create(void);
void lc_overlay_destroy(lc_overlay *overlay);

/* It keeps a copy of the font's atlas, so it must always be given the same canvas. */
void lc_overlay_draw(lc_overlay *overlay, lc_pass *pass, const lc_canvas *canvas);

#endif
