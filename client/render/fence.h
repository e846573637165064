/* The edge of the arena, as a net that shows where the eye is near it. */
#ifndef LC_FENCE_H
#define LC_FENCE_H

#include "sheet.h"

/* Zero has drawn nothing yet. */
typedef struct lc_fence {
    double radius;
    lc_faces faces;
    lc_sheet sheet;
} lc_fence;

/* Blending must be on. In two dimensions the edge is a part of the background. */
void lc_fence_draw(lc_fence *fence, lc_pass *pass);
void lc_fence_free(lc_fence *fence);

#endif
