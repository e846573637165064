/* One box, ball, cylinder or ring, and the axes of any solid. */
#ifndef LC_SHAPES_H
#define LC_SHAPES_H

#include "place.h"

typedef struct lc_form {
    lc_solid_shape shape;
    uint32_t solid;
    uint32_t shell;
    lc_vec3 centre;
    lc_vec3 axes[3];
    /* Half of a box's edges; a ball's radius; half of a cylinder's length, its radius and that of
     * its hole; or a mesh's whole scale. */
    lc_vec3 size;
    double slack; /* segments meet it grown by this, so that none slips through a seam */
} lc_form;

lc_form lc_form_make(const lc_solid *solid);

/* A direction along its own axes, and back. */
static inline lc_vec3 lc_form_inward(const lc_form *form, lc_vec3 v)
{
    return (lc_vec3){lc_vec3_dot(v, form->axes[0]), lc_vec3_dot(v, form->axes[1]),
                     lc_vec3_dot(v, form->axes[2])};
}

static inline lc_vec3 lc_form_outward(const lc_form *form, lc_vec3 v)
{
    return lc_vec3_add(
        lc_vec3_add(lc_vec3_scale(form->axes[0], v.x), lc_vec3_scale(form->axes[1], v.y)),
        lc_vec3_scale(form->axes[2], v.z));
}

/* How far it reaches from its centre along a direction of length 1. */
double lc_form_extent(const lc_form *form, lc_vec3 direction);

/* Where `from` + share * `along` first meets it, for a share from 0 to 1, which is given as the
 * touch's distance. The normal may have any length. */
bool lc_form_cast(const lc_form *form, lc_vec3 from, lc_vec3 along, lc_touch *touch);

/* After any step d from `point`, it is still at least distance + normal.d - curvature d.d / 2 away.
 * If `flat`, that is of its cut by z = 0, and may fall short where the solid is tilted. */
lc_touch lc_form_nearest(const lc_form *form, lc_vec3 point, bool flat);

#endif
