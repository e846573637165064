#include <lightcone/arc.h>

#include "costly_assert.h"
#include "hyperbola.h"
#include "series.h"

/* The Thomas-Wigner rotation against L(u) from the knot to `s`. The two boosts have the spinors
 * 1 + p.sigma and 1 + h.sigma, and the rotation is the unitary part of their product. */
static lc_quat wigner_rotation(const lc_state *knot, double s)
{
    lc_costly_assert(!(knot->flags & LC_BEAM));
    lc_vec3 p = lc_vec3_scale(lc_vec4_space(knot->u), 1 / (1 + knot->u.t));
    lc_vec3 h = lc_vec3_scale(knot->accel, s / 2);
    lc_vec3 axis = lc_vec3_cross(h, p);
    return (lc_quat){1 + lc_vec3_dot(p, h), axis.x, axis.y, axis.z};
}

static void carry_directions(lc_state *state, lc_quat rotation)
{
    state->accel = lc_quat_rotate(rotation, state->accel);
    state->thrust = lc_quat_rotate(rotation, state->thrust);
    if (state->flags & LC_GYROSCOPE) {
        state->spin = lc_quat_rotate(rotation, state->spin);
        state->orientation = lc_quat_unit(lc_quat_mul(rotation, state->orientation));
    }
}

static void age(lc_state *state, double elapsed)
{
    state->tau += elapsed;
    if (state->burn_rate != 0)
        state->mass *= lc_exp(-state->burn_rate * elapsed);
    if (!lc_vec3_is_zero(state->spin)) {
        lc_quat turn = lc_quat_turn(lc_vec3_scale(state->spin, elapsed));
        state->orientation = lc_quat_unit(lc_quat_mul(turn, state->orientation));
    }
}

lc_state lc_hyperbola_state(const lc_state *knot, double s)
{
    lc_state state = *knot;
    if (s == 0)
        return state;
    state.x = lc_hyperbola_event(knot, s);
    if (knot->flags & LC_BEAM)
        return state;
    if (s < 0) {
        state.accel = (lc_vec3){0};
        state.thrust = (lc_vec3){0};
        state.spin = (lc_vec3){0};
        state.burn_rate = 0;
    }
    if (lc_vec3_is_zero(state.accel)) {
        age(&state, s);
        return state;
    }
    state.u = lc_hyperbola_velocity(knot, s);
    age(&state, s * lc_atanh_ratio(lc_vec3_length(knot->accel) * s / 2));
    carry_directions(&state, wigner_rotation(knot, s));
    return state;
}

lc_state lc_arc_at_time(const lc_state *knot, double t)
{
    lc_state state = lc_hyperbola_state(knot, lc_hyperbola_at_time(knot, t));
    state.x.t = t;
    return state;
}

double lc_hyperbola_at_tau(const lc_state *knot, double tau)
{
    double elapsed = tau - knot->tau;
    double rapidity = lc_vec3_length(lc_hyperbola_accel(knot, elapsed)) * elapsed;
    return elapsed * lc_tanh_ratio(rapidity / 2);
}

lc_state lc_arc_at_tau(const lc_state *knot, double tau)
{
    if (knot->flags & LC_BEAM)
        return *knot;
    lc_state state = lc_hyperbola_state(knot, lc_hyperbola_at_tau(knot, tau));
    state.tau = tau;
    return state;
}

/* A null line meets the light cone of `apex` once: on its past half (`side` 1) or its future half
 * (`side` -1). */
static bool cut_beam(const lc_state *knot, lc_vec4 apex, double side, lc_state *cut)
{
    lc_costly_assert((knot->flags & LC_BEAM) && fabs(side) == 1);
    lc_vec4 offset = lc_vec4_sub(knot->x, apex);
    double closing = lc_vec4_dot(offset, knot->u);
    if (side * closing <= 0)
        return false;
    *cut = lc_hyperbola_state(knot, -lc_vec4_dot(offset, offset) / (2 * closing));
    return true;
}

bool lc_arc_seen_from(const lc_state *knot, lc_vec4 observer, lc_state *seen)
{
    if (knot->flags & LC_BEAM)
        return cut_beam(knot, observer, 1, seen);
    *seen = lc_hyperbola_state(knot, lc_hyperbola_on_past_cone(knot, observer));
    return true;
}

/* The other root of the quadratic that lc_hyperbola_on_past_cone solves. */
static bool on_future_cone(const lc_state *knot, lc_vec4 source, double *s)
{
    lc_vec4 offset = lc_boost(knot->u, lc_vec4_sub(knot->x, source));
    lc_vec3 place = lc_vec4_space(offset);
    double beta = -offset.t;
    double distance = lc_vec3_length(place);
    *s = beta + distance;
    if (*s <= 0 || lc_vec3_is_zero(knot->accel))
        return true;

    lc_vec3 accel = knot->accel;
    double alpha = (beta - distance) * (beta + distance);
    double root = lc_vec3_length(lc_vec3_add(place, lc_vec3_scale(accel, alpha / 2)));
    double leading = 1 - lc_vec3_dot(place, accel) - alpha * lc_vec3_dot(accel, accel) / 4;
    *s = beta > 0 ? (beta + root) / leading : alpha / (beta - root);
    return *s >= 0 && lc_hyperbola_divisor(accel, *s) > 0;
}

bool lc_arc_reached_from(const lc_state *knot, lc_vec4 source, lc_state *reached)
{
    if (knot->flags & LC_BEAM)
        return cut_beam(knot, source, -1, reached);
    double s;
    if (!on_future_cone(knot, source, &s))
        return false;
    *reached = lc_hyperbola_state(knot, s);
    return true;
}
