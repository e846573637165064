/* The geometry of a circular arc (LC_CIRCLING), whose parameter s is the proper time since its
 * knot. Not installed: hyperbola.h hands such arcs on to it. */
#ifndef LC_CIRCLE_H
#define LC_CIRCLE_H

#include "path.h"

static inline bool lc_is_circling(const lc_path *knot)
{
    return (knot->flags & LC_CIRCLING) && lc_vec3_dot(knot->accel, knot->accel) > 0 &&
           lc_vec3_dot(lc_vec4_space(knot->u), lc_vec4_space(knot->u)) > 0;
}

/* Its angular velocity, in radians for each unit of proper time. */
lc_vec3 lc_circle_turning(const lc_path *knot);

lc_vec4 lc_circle_event(const lc_path *knot, double s);
lc_vec4 lc_circle_velocity(const lc_path *knot, double s);

/* Where it crosses the past (`side` 1) or future (-1) light cone of `apex`, or the plane that is
 * simultaneous with it for the four-velocity `u`. That must not be before the knot. */
double lc_circle_on_cone(const lc_path *knot, lc_vec4 apex, double side);
double lc_circle_on_plane(const lc_path *knot, lc_vec4 event, lc_vec4 u);

#endif
