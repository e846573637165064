/* The faces of a layout's solids, each as fine as its visitor asks. */
#ifndef LC_SURFACES_H
#define LC_SURFACES_H

#include "faces.h"

typedef struct lc_surfaces lc_surfaces;

typedef struct lc_visitor {
    /* The size of the smallest detail that matters in a ball, whose `centre` is from the solid's.
     * 0 leaves the ball out. With no function, it is `grain` everywhere. */
    double (*grain_in)(void *context, lc_vec3 centre, double radius);
    double grain;
    bool shuns_slivers; /* which cost a software renderer several times their area */
    /* `tint` is sRGB, and multiplies the solid's colour. */
    void (*take)(void *context, const lc_face *face, uint32_t tint);
    void *context;
} lc_visitor;

/* It keeps nothing of `layout`. */
lc_surfaces *lc_surfaces_create(const lc_layout *layout);
void lc_surfaces_destroy(lc_surfaces *surfaces);

/* `solid` is the layout's at `index`. A mesh may be any that wears one of its shells. */
void lc_surfaces_visit(lc_surfaces *surfaces, const lc_solid *solid, size_t index,
                       const lc_visitor *visitor);

#endif
