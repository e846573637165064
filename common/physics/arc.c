#include <lightcone/arc.h>

#include "costly_assert.h"
#include "hyperbola.h"
#include "series.h"

/* Past this gamma, a cut takes more care over rounding. */
static const double FAST = 100;

/* The Thomas-Wigner rotation against L(u) of a boost from the rest frame of `u`. The two boosts
 * have the spinors 1 + p.sigma and 1 + h.sigma, and the rotation is the unitary part of their
 * product. */
static lc_quat wigner_rotation(lc_vec4 u, lc_vec3 h)
{
    lc_vec3 p = lc_vec3_scale(lc_vec4_space(u), 1 / (1 + u.t));
    lc_vec3 axis = lc_vec3_cross(h, p);
    return (lc_quat){1 + lc_vec3_dot(p, h), axis.x, axis.y, axis.z};
}

static void turn_gyroscope(lc_state *state, lc_quat rotation)
{
    if (!(state->flags & LC_GYROSCOPE))
        return;
    state->spin = lc_quat_rotate(rotation, state->spin);
    state->orientation = lc_quat_unit(lc_quat_mul(rotation, state->orientation));
}

static void carry_directions(lc_state *state, lc_quat rotation)
{
    state->accel = lc_quat_rotate(rotation, state->accel);
    state->thrust = lc_quat_rotate(rotation, state->thrust);
    turn_gyroscope(state, rotation);
}

lc_state lc_arc_change_course(const lc_state *state, lc_vec4 u)
{
    lc_vec4 kick = lc_boost(state->u, u);
    lc_state changed = *state;
    changed.u = u;
    carry_directions(
        &changed, wigner_rotation(state->u, lc_vec3_scale(lc_vec4_space(kick), 1 / (1 + kick.t))));
    return changed;
}

/* The Thomas precession is gamma - 1 times the turn, and against it. */
static void go_round(lc_state *state, const lc_state *knot, double s)
{
    lc_vec3 turn = lc_vec3_scale(lc_circle_turning(lc_path_of(knot)), s);
    state->accel = lc_quat_rotate(lc_quat_turn(turn), state->accel);
    state->thrust = lc_quat_rotate(lc_quat_turn(turn), state->thrust);
    turn_gyroscope(state, lc_quat_turn(lc_vec3_scale(turn, 1 - knot->u.t)));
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
    state.x = lc_hyperbola_event(lc_path_of(knot), s);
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
    state.u = lc_hyperbola_velocity(lc_path_of(knot), s);
    if (lc_is_circling(lc_path_of(knot))) {
        age(&state, s);
        go_round(&state, knot, s);
        return state;
    }
    age(&state, s * lc_atanh_ratio(lc_vec3_length(knot->accel) * s / 2));
    carry_directions(&state, wigner_rotation(knot->u, lc_vec3_scale(knot->accel, s / 2)));
    return state;
}

lc_state lc_arc_at_time(const lc_state *knot, double t)
{
    lc_state state = lc_hyperbola_state(knot, lc_hyperbola_at_time(lc_path_of(knot), t));
    state.x.t = t;
    return state;
}

double lc_hyperbola_at_tau(const lc_path *knot, double tau)
{
    double elapsed = tau - knot->tau;
    if (lc_is_circling(knot))
        return elapsed;
    double rapidity = lc_vec3_length(lc_hyperbola_accel(knot, elapsed)) * elapsed;
    return elapsed * lc_tanh_ratio(rapidity / 2);
}

lc_state lc_arc_at_tau(const lc_state *knot, double tau)
{
    if (knot->flags & LC_BEAM)
        return *knot;
    lc_state state = lc_hyperbola_state(knot, lc_hyperbola_at_tau(lc_path_of(knot), tau));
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

/* lc_hyperbola_on_past_cone, with the interval taken in the reference frame. In the rest frame of a
 * fast body that recedes, it is the small difference of two large numbers. */
static double on_past_cone_when_fast(const lc_state *knot, lc_vec4 observer)
{
    lc_vec4 gap = lc_vec4_sub(knot->x, observer);
    lc_vec4 offset = lc_boost(knot->u, gap);
    double distance = lc_vec3_length(lc_vec4_space(gap));
    double alpha = (-gap.t - distance) * (distance - gap.t);
    if (offset.t >= 0 || lc_is_circling(lc_path_of(knot)))
        return lc_hyperbola_on_past_cone(lc_path_of(knot), observer);
    lc_vec3 bend = lc_vec3_scale(lc_hyperbola_accel(lc_path_of(knot), alpha), alpha / 2);
    return alpha / (lc_vec3_length(lc_vec3_add(lc_vec4_space(offset), bend)) - offset.t);
}

bool lc_arc_seen_from(const lc_state *knot, lc_vec4 observer, lc_state *seen)
{
    if (knot->flags & LC_BEAM)
        return cut_beam(knot, observer, 1, seen);
    *seen = lc_hyperbola_state(knot, knot->u.t > FAST
                                         ? on_past_cone_when_fast(knot, observer)
                                         : lc_hyperbola_on_past_cone(lc_path_of(knot), observer));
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
    if (lc_is_circling(lc_path_of(knot))) {
        *s = lc_circle_on_cone(lc_path_of(knot), source, -1);
        return true;
    }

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

bool lc_arc_measured_from(const lc_state *knot, const lc_state *observer, lc_state *measured)
{
    double wait = lc_vec4_dot(lc_vec4_sub(knot->x, observer->x), observer->u);
    lc_vec4 relative = lc_boost(knot->u, observer->u);
    double pace = -lc_vec4_dot(knot->u, observer->u);
    if (!(pace > 0))
        return false;
    double s = wait / pace;
    if (s > 0 && lc_is_circling(lc_path_of(knot))) {
        s = lc_circle_on_plane(lc_path_of(knot), observer->x, observer->u);
    } else if (s > 0 && !lc_vec3_is_zero(knot->accel)) {
        /* The discriminant is written as a sum of squares, as in lc_hyperbola_at_time. */
        lc_vec3 spread = lc_vec3_sub(lc_vec3_scale(knot->accel, wait), lc_vec4_space(relative));
        s = 2 * wait / (pace + sqrt(1 + lc_vec3_dot(spread, spread)));
    }
    *measured = lc_hyperbola_state(knot, s);
    return true;
}
