/* One triangle of a mesh, or the segment in which the plane z = 0 cuts it. */
#ifndef LC_TRIANGLE_H
#define LC_TRIANGLE_H

#include "place.h"

typedef struct lc_facet {
    lc_vec3 corners[3]; /* a segment repeats its second */
} lc_facet;

/* Makes it its cut by z = 0, in which corners up to `height` count as under that plane.
 * False if there is none. */
bool lc_facet_cut(lc_facet *facet, double height);

/* As lc_form_cast. No segment passes between facets that share an edge or a corner. */
bool lc_facet_cast(const lc_facet *facet, bool flat, lc_vec3 from, lc_vec3 along, lc_touch *touch);

/* As lc_form_nearest. */
lc_touch lc_facet_nearest(const lc_facet *facet, lc_vec3 point);

#endif
