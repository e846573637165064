/* The geometry of one arc, in the parameter s = (2/a) tanh(a T / 2), in which it is rational.
 * Not installed: the engine uses it where it needs a position and not a whole state.
 * Each function also takes a circular arc, whose s is that of circle.h. */
#ifndef LC_HYPERBOLA_H
#define LC_HYPERBOLA_H

#include "circle.h"
#include "costly_assert.h"

/* The acceleration that holds at `s`: an arc is straight before its knot. */
static inline lc_vec3 lc_hyperbola_accel(const lc_path *knot, double s)
{
    return s < 0 ? (lc_vec3){0, 0, 0} : knot->accel;
}

/* D, which falls from 1 at the knot to 0 in the infinite future. */
static inline double lc_hyperbola_divisor(lc_vec3 accel, double s)
{
    return 1 - lc_vec3_dot(accel, accel) * s * s / 4;
}

static inline lc_vec4 lc_hyperbola_event(const lc_path *knot, double s)
{
    if (lc_is_circling(knot) && s > 0)
        return lc_circle_event(knot, s);
    lc_vec3 accel = lc_hyperbola_accel(knot, s);
    lc_vec4 a = lc_unboost(knot->u, lc_vec4_make(0, accel));
    lc_vec4 chord = lc_vec4_add(knot->u, lc_vec4_scale(a, s / 2));
    return lc_vec4_add(knot->x, lc_vec4_scale(chord, s / lc_hyperbola_divisor(accel, s)));
}

/* Gamma comes from the spatial part, so that u stays on the mass shell. */
static inline lc_vec4 lc_hyperbola_velocity(const lc_path *knot, double s)
{
    if (s <= 0 || lc_vec3_is_zero(knot->accel))
        return knot->u;
    if (lc_is_circling(knot))
        return lc_circle_velocity(knot, s);
    double divisor = lc_hyperbola_divisor(knot->accel, s);
    lc_vec4 in_rest_frame = lc_vec4_make(2 - divisor, lc_vec3_scale(knot->accel, s));
    lc_vec3 u = lc_vec4_space(lc_unboost(knot->u, in_rest_frame));
    return lc_four_velocity(lc_vec3_scale(u, 1 / divisor));
}

static inline double lc_hyperbola_at_time(const lc_path *knot, double t)
{
    double span = t - knot->x.t;
    lc_vec3 accel = lc_hyperbola_accel(knot, span);
    lc_vec3 spread = lc_vec3_add(lc_vec4_space(knot->u), lc_vec3_scale(accel, span));
    if (lc_vec3_is_zero(accel) || lc_is_circling(knot))
        return span / knot->u.t;
    /* 1 + |u + A t|^2 is gamma^2 + 2 a0 t + a^2 t^2, written as a sum of squares. */
    return 2 * span / (knot->u.t + sqrt(1 + lc_vec3_dot(spread, spread)));
}

/* Where a body with mass crosses the past light cone of `observer`. The paper's discriminant (3.3)
 * is written as a squared length, which neither turns negative nor cancels. */
static inline double lc_hyperbola_on_past_cone(const lc_path *knot, lc_vec4 observer)
{
    lc_costly_assert(!(knot->flags & LC_BEAM));
    lc_vec4 offset = lc_boost(knot->u, lc_vec4_sub(knot->x, observer));
    double beta = -offset.t;
    double distance = lc_vec3_length(lc_vec4_space(offset));
    if (beta <= distance || lc_vec3_is_zero(knot->accel))
        return beta - distance;
    if (lc_is_circling(knot))
        return lc_circle_on_cone(knot, observer, 1);
    double alpha = (beta - distance) * (beta + distance);
    lc_vec3 root = lc_vec3_add(lc_vec4_space(offset), lc_vec3_scale(knot->accel, alpha / 2));
    return alpha / (beta + lc_vec3_length(root));
}

/* The square of the distance to `observer`, in the body's rest frame at that crossing. It is the
 * discriminant, so it needs no root. */
static inline double lc_hyperbola_squared_range(const lc_path *knot, lc_vec4 observer)
{
    lc_costly_assert(!(knot->flags & LC_BEAM));
    if (lc_is_circling(knot)) {
        double s = lc_hyperbola_on_past_cone(knot, observer);
        double range = lc_vec4_dot(lc_vec4_sub(lc_hyperbola_event(knot, s), observer),
                                   lc_hyperbola_velocity(knot, s));
        return range * range;
    }
    lc_vec4 offset = lc_boost(knot->u, lc_vec4_sub(knot->x, observer));
    double alpha = -lc_vec4_dot(offset, offset);
    double bend = alpha > 0 && offset.t < 0 ? alpha / 2 : 0;
    lc_vec3 root = lc_vec3_add(lc_vec4_space(offset), lc_vec3_scale(knot->accel, bend));
    return lc_vec3_dot(root, root);
}

/* The parameter at proper time `tau`. */
double lc_hyperbola_at_tau(const lc_path *knot, double tau);

/* The whole state at `s`. */
lc_state lc_hyperbola_state(const lc_state *knot, double s);

#endif
