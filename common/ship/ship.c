#include "ship.h"

#include "hyperbola.h"
#include "scalar.h"

#include <assert.h>

/* Drag only ever approaches rest. Under this speed a body with no other force on it stops. */
static const double CREEP = 1e-9;
static const double LONGEST_SAMPLED_ARC = 0.25;
/* At this share an arc can neither reverse a ship nor overshoot its top speed for long. */
static const double SHIP_DRAG_SHARE = 0.5;
/* The wall's push, in c per second, at the radius and at the outer wall. */
static const double WALL_PUSH_FIRST = 3;
static const double WALL_PUSH_LAST = 15;

static bool has_drag(const lc_arena *arena)
{
    return arena->laminar_drag > 0 || arena->turbulent_drag > 0;
}

static double distance_from_centre(lc_vec4 event)
{
    return lc_vec3_length(lc_vec4_space(event));
}

static bool is_outside(const lc_arena *arena, const lc_state *state)
{
    return distance_from_centre(state->x) > arena->radius;
}

static lc_vec3 wall_push(const lc_arena *arena, const lc_state *state)
{
    if (!is_outside(arena, state))
        return (lc_vec3){0};
    double depth = (distance_from_centre(state->x) / arena->radius - 1) / (LC_OUTER_WALL - 1);
    double strength = lc_mix(WALL_PUSH_FIRST, WALL_PUSH_LAST, depth);
    return lc_vec3_scale(lc_vec3_unit(lc_vec4_space(state->x)), -strength);
}

void lc_apply_forces(const lc_arena *arena, lc_state *knot, lc_vec3 push)
{
    lc_vec3 driven = lc_vec3_add(knot->thrust, push);
    bool creeping = lc_vec3_length(lc_vec4_space(knot->u)) < CREEP;
    if (has_drag(arena) && creeping && lc_vec3_is_zero(driven))
        knot->u = (lc_vec4){.t = 1};
    knot->accel = lc_vec3_add(driven, lc_drag(knot, arena->laminar_drag, arena->turbulent_drag));
}

double lc_arc_lifetime(const lc_arena *arena, const lc_state *knot, double drag_share)
{
    lc_costly_assert(drag_share > 0 && drag_share < 1);
    double accel = lc_vec3_length(knot->accel);
    double speed = lc_vec3_length(lc_vec4_space(knot->u));
    double lifetime = accel > 0 ? 1 / accel : INFINITY;
    if (!has_drag(arena) || (accel == 0 && speed == 0))
        return lifetime;
    /* The last term is the turbulent rate at the speed that this acceleration is about to give. */
    double rate =
        arena->laminar_drag + arena->turbulent_drag * speed + sqrt(arena->turbulent_drag * accel);
    return lc_min(lc_min(lifetime, LONGEST_SAMPLED_ARC), rate > 0 ? drag_share / rate : INFINITY);
}

lc_ship lc_ship_at(const lc_state *state)
{
    return (lc_ship){.knot = *state, .stale_at = -INFINITY};
}

static bool ends_past_outer_wall(const lc_arena *arena, const lc_state *knot, double until)
{
    double limit = LC_OUTER_WALL * arena->radius;
    if (distance_from_centre(knot->x) + (until - knot->x.t) <= limit)
        return false;
    lc_vec4 end = lc_hyperbola_event(knot, lc_hyperbola_at_time(knot, until));
    return distance_from_centre(end) > limit;
}

bool lc_ship_needs_knot(const lc_ship *ship, const lc_arena *arena, const lc_state *now,
                        double until)
{
    return ship->pushed || ship->stale_at < until ||
           is_outside(arena, now) != is_outside(arena, &ship->knot) ||
           ends_past_outer_wall(arena, &ship->knot, until);
}

/* Makes `knot` the ship's arc, and returns the proper time at which that goes stale. */
static double start_arc(lc_ship *ship, const lc_arena *arena, lc_state knot, lc_vec3 push)
{
    knot.thrust = ship->thrust;
    knot.orientation = lc_round_orientation(knot.orientation);
    lc_apply_forces(arena, &knot, lc_vec3_add(push, wall_push(arena, &knot)));
    ship->knot = knot;

    double lifetime = lc_arc_lifetime(arena, &knot, SHIP_DRAG_SHARE);
    if (is_outside(arena, &knot))
        lifetime = lc_min(lifetime, LONGEST_SAMPLED_ARC);
    if (lifetime == INFINITY) {
        ship->stale_at = INFINITY;
        return INFINITY;
    }
    double stale_tau = knot.tau + lifetime;
    ship->stale_at = lc_hyperbola_event(&knot, lc_hyperbola_at_tau(&knot, stale_tau)).t;
    return stale_tau;
}

/* A ship that would leave the outer ball coasts for this tick instead: mirrored if that keeps it
 * in, else straight for the centre, else (in an arena that light crosses in a tick) at rest. */
static lc_state reflected(const lc_arena *arena, lc_state knot, double until)
{
    lc_vec3 outward = lc_vec3_unit(lc_vec4_space(knot.x));
    lc_vec3 u = lc_vec4_space(knot.u);
    const lc_vec3 choices[] = {
        lc_vec3_sub(u, lc_vec3_scale(outward, 2 * lc_max(lc_vec3_dot(u, outward), 0))),
        lc_vec3_scale(outward, -lc_vec3_length(u)),
        {0, 0, 0},
    };
    knot.accel = (lc_vec3){0};
    for (size_t i = 0; i < LC_COUNT(choices); i++) {
        knot.u = lc_four_velocity(choices[i]);
        if (!ends_past_outer_wall(arena, &knot, until))
            break;
    }
    return knot;
}

bool lc_ship_fly(lc_ship *ship, const lc_arena *arena, const lc_state *now, lc_vec3 push,
                 double until, lc_knots *knots, size_t knot_limit)
{
    assert(until >= now->x.t);
    assert(!(now->flags & (LC_BEAM | LC_DEAD | LC_ENDED)));
    size_t first = knots->count;
    ship->thrust = now->thrust;
    ship->pushed = !lc_vec3_is_zero(push);
    double stale_tau = start_arc(ship, arena, *now, push);
    LC_PUSH(*knots, ship->knot);
    while (ship->stale_at < until && ship->stale_at > ship->knot.x.t) {
        if (knots->count >= knot_limit)
            return false;
        stale_tau = start_arc(ship, arena, lc_arc_at_tau(&ship->knot, stale_tau), push);
        LC_PUSH(*knots, ship->knot);
    }

    if (ends_past_outer_wall(arena, &ship->knot, until)) {
        assert(first < knots->count);
        ship->knot = reflected(arena, knots->items[first], until);
        ship->stale_at = -INFINITY;
        knots->count = first;
        LC_PUSH(*knots, ship->knot);
    }
    return true;
}
