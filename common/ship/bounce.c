#include "bounce.h"

#include "array.h"
#include "hyperbola.h"
#include "scalar.h"

/* Bounds on the u with which a ship is made to leave a solid. */
static const double LEAST_REBOUND = 1e-6;
static const double MOST_REBOUND = 0.2;
/* A touch is soft if the ship would rise from it for less than this time, and is under this u. */
static const double SOFT_RISE = 0.2;
static const double FASTEST_SOFT = 0.5;
/* Two faces that meet at less than this angle do not bear a ship together. */
static const double LEAST_CREASE = 0.05;

/* How fast forces add to u against the normal, for each second of reference time. */
static double pressing(const lc_state *state, lc_vec3 normal)
{
    lc_vec4 accel = lc_unboost(state->u, lc_vec4_make(0, state->accel));
    return -lc_vec3_dot(lc_vec4_space(accel), normal) / state->u.t;
}

/* The same for a wall that curves into the ship's way. */
static double curving(const lc_state *state, const lc_touch *touch)
{
    lc_vec3 u = lc_vec4_space(state->u);
    return touch->curvature * lc_vec3_dot(u, u) / state->u.t;
}

lc_state lc_bounced(const lc_state *knot, const lc_touch *touch)
{
    lc_state state = lc_hyperbola_state(knot, touch->distance);
    lc_vec3 u = lc_vec4_space(state.u);
    double hop = (pressing(&state, touch->normal) + curving(&state, touch)) * LC_HOP_TIME;
    double before = lc_vec3_dot(u, touch->normal);
    double after = lc_max(fabs(before), lc_clamp(hop, LEAST_REBOUND, MOST_REBOUND));
    state.u = lc_four_velocity(lc_vec3_add(u, lc_vec3_scale(touch->normal, after - before)));
    return state;
}

bool lc_touch_is_soft(const lc_state *knot, const lc_touch *touch, bool just_bounced)
{
    lc_state state = lc_hyperbola_state(knot, touch->distance);
    double closing = -lc_vec3_dot(lc_vec4_space(state.u), touch->normal);
    double press = pressing(&state, touch->normal);
    bool rattles = just_bounced && state.x.t - knot->x.t < LC_SLIDE_TIME;
    return press > 0 && closing < FASTEST_SOFT && (rattles || closing < press * SOFT_RISE);
}

/* The normal part of u that closes half of the gap in a slide, and clears a wall that curves in. */
static double gliding_u(const lc_state *knot, const lc_touch *touch)
{
    lc_vec4 way = lc_vec4_sub(knot->x, lc_hyperbola_event(lc_path_of(knot), touch->distance));
    double gap = lc_max(lc_vec3_dot(lc_vec4_space(way), touch->normal), 0);
    return LEAST_REBOUND + lc_min(curving(knot, touch) * LC_SLIDE_TIME * 0.75, MOST_REBOUND) -
           gap * knot->u.t / (2 * LC_SLIDE_TIME);
}

bool lc_bear(lc_bearing *bearing, const lc_state *borne, const lc_touch *touch, lc_state *knot)
{
    lc_vec3 way = touch->normal;
    for (size_t i = 0; i < bearing->count; i++)
        way = lc_vec3_sub(way, lc_vec3_scale(bearing->ways[i], lc_vec3_dot(way, bearing->ways[i])));
    double crease = lc_vec3_length(way);
    if (crease < LEAST_CREASE || bearing->count == LC_COUNT(bearing->ways))
        return false;
    way = lc_vec3_scale(way, 1 / crease);

    lc_vec3 before = lc_vec4_space(knot->u);
    double change = (gliding_u(borne, touch) - lc_vec3_dot(before, touch->normal)) / crease;
    lc_vec3 u = lc_vec3_add(before, lc_vec3_scale(way, change));
    /* A solid gives a ship no more speed than its own forces would have. */
    double gain = lc_vec3_length(borne->accel) * LC_SLIDE_TIME + LEAST_REBOUND / crease;
    if (lc_vec3_length(u) > lc_vec3_length(before) + gain)
        return false;
    knot->u = lc_four_velocity(u);
    knot->accel = lc_vec3_sub(knot->accel, lc_vec3_scale(way, lc_vec3_dot(knot->accel, way)));
    bearing->ways[bearing->count++] = way;
    return true;
}
