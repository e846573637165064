#include "ship.h"

#include "bounce.h"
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

/* An intangible ship is still this large to a solid. */
static const double LEAST_RADIUS = 1e-6;
/* A ship that bounces this many times in a step, besides its hops, is wedged. */
static const double WEDGING_BOUNCES = 6;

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

lc_ship lc_ship_at(const lc_state *state, double radius)
{
    return (lc_ship){.knot = *state, .stale_at = -INFINITY, .radius = lc_max(radius, LEAST_RADIUS)};
}

double lc_ship_berth(double radius)
{
    return 1.01 * lc_max(radius, LEAST_RADIUS);
}

/* How an arc ends: at a solid, or by going stale. */
typedef struct arc_end {
    bool touches;
    lc_touch touch;
    double tau; /* if it goes stale */
} arc_end;

static void end_by(lc_ship *ship, arc_end *end, double t)
{
    if (t < ship->stale_at) {
        ship->stale_at = t;
        *end = (arc_end){.tau = lc_arc_at_time(&ship->knot, t).tau};
    }
}

/* Shortens the ship's arc to what has been found free of solids. So each arc is swept once. */
static void look_ahead(lc_ship *ship, const lc_arena *arena, arc_end *end)
{
    const lc_state *knot = &ship->knot;
    bool coasts = lc_vec3_is_zero(knot->accel);
    double speed = lc_vec3_length(lc_vec4_space(knot->u)) / knot->u.t;
    if (!arena->place || (coasts && speed == 0))
        return;
    double span = coasts ? 2 * LC_OUTER_WALL * arena->radius / speed : LONGEST_SAMPLED_ARC;
    end_by(ship, end, knot->x.t + span);
    end->touches =
        lc_place_sweep_arc(arena->place, knot, ship->stale_at, ship->radius, &end->touch);
    if (end->touches)
        ship->stale_at = lc_hyperbola_event(lc_path_of(knot), end->touch.distance).t;
}

lc_ship lc_ship_on_arc(const lc_arena *arena, const lc_state *state, double radius, double stale_at)
{
    lc_ship ship = lc_ship_at(state, radius);
    ship.thrust = state->thrust;
    ship.stale_at = stale_at;
    look_ahead(&ship, arena, &(arc_end){0});
    return ship;
}

static bool ends_past_outer_wall(const lc_arena *arena, const lc_state *knot, double until)
{
    double limit = LC_OUTER_WALL * arena->radius;
    if (distance_from_centre(knot->x) + (until - knot->x.t) <= limit)
        return false;
    lc_vec4 end =
        lc_hyperbola_event(lc_path_of(knot), lc_hyperbola_at_time(lc_path_of(knot), until));
    return distance_from_centre(end) > limit;
}

bool lc_ship_needs_knot(const lc_ship *ship, const lc_arena *arena, const lc_state *now,
                        double until)
{
    return ship->pushed || ship->stale_at < until ||
           is_outside(arena, now) != is_outside(arena, &ship->knot) ||
           ends_past_outer_wall(arena, &ship->knot, until);
}

/* Makes `knot` the ship's arc, until the reference time `latest` at most. Returns how that ends. */
static arc_end take_arc(lc_ship *ship, const lc_arena *arena, const lc_state *knot, double latest)
{
    ship->knot = *knot;
    double lifetime = lc_arc_lifetime(arena, knot, SHIP_DRAG_SHARE);
    if (is_outside(arena, knot))
        lifetime = lc_min(lifetime, LONGEST_SAMPLED_ARC);
    arc_end end = {.tau = knot->tau + lifetime};
    ship->stale_at =
        lifetime == INFINITY
            ? INFINITY
            : lc_hyperbola_event(lc_path_of(knot), lc_hyperbola_at_tau(lc_path_of(knot), end.tau))
                  .t;
    end_by(ship, &end, latest);
    look_ahead(ship, arena, &end);
    return end;
}

/* Has solids bear a ship whose arc ends softly on them. The first may be one that it is about to
 * leave for the next, so that one is tried alone. */
static arc_end slide(lc_ship *ship, const lc_arena *arena, arc_end end, bool just_bounced)
{
    const lc_state unborne = ship->knot;
    double latest = unborne.x.t + LC_SLIDE_TIME;
    lc_bearing bearing = {0};
    for (int met = 0; end.touches && lc_touch_is_soft(&ship->knot, &end.touch, just_bounced);
         met++) {
        if (ship->stale_at > latest) {
            end_by(ship, &end, ship->stale_at - LC_SLIDE_TIME / 2);
            break;
        }
        lc_state knot = met < 2 ? unborne : ship->knot;
        bearing.count = met < 2 ? 0 : bearing.count;
        if (!lc_bear(&bearing, &ship->knot, &end.touch, &knot))
            break;
        end = take_arc(ship, arena, &knot, latest);
    }
    return end;
}

static arc_end start_arc(lc_ship *ship, const lc_arena *arena, lc_state knot, lc_vec3 push,
                         bool just_bounced)
{
    knot.thrust = ship->thrust;
    knot.orientation = lc_round_orientation(knot.orientation);
    lc_apply_forces(arena, &knot, lc_vec3_add(push, wall_push(arena, &knot)));
    arc_end end = take_arc(ship, arena, &knot, INFINITY);
    return end.touches ? slide(ship, arena, end, just_bounced) : end;
}

/* A ship that would leave the outer ball coasts for this tick instead: mirrored if that keeps it
 * in, else straight for the centre, else (at a solid, or in an arena that light crosses in a tick)
 * at rest. */
static lc_state reflected(const lc_arena *arena, lc_state knot, double radius, double until)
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
        if (!ends_past_outer_wall(arena, &knot, until) &&
            !lc_place_sweep_arc(arena->place, &knot, until, radius, &(lc_touch){0}))
            break;
    }
    return knot;
}

/* It rests there until its next step. */
static void wedge(lc_ship *ship, const lc_touch *touch)
{
    ship->knot = lc_hyperbola_state(&ship->knot, touch->distance);
    ship->knot.u = (lc_vec4){.t = 1};
    ship->knot.accel = (lc_vec3){0};
    ship->stale_at = -INFINITY;
}

bool lc_ship_fly(lc_ship *ship, const lc_arena *arena, const lc_state *now, lc_vec3 push,
                 double until, lc_knots *knots, size_t knot_limit)
{
    assert(until >= now->x.t);
    assert(!(now->flags & (LC_BEAM | LC_DEAD | LC_ENDED)));
    size_t first = knots->count;
    ship->thrust = now->thrust;
    ship->pushed = !lc_vec3_is_zero(push);
    arc_end end = start_arc(ship, arena, *now, push, false);
    LC_PUSH(*knots, ship->knot);
    double bounces_left = WEDGING_BOUNCES + 2 * (until - now->x.t) / LC_HOP_TIME;
    while (ship->stale_at < until && (end.touches || ship->stale_at > ship->knot.x.t)) {
        if (knots->count >= knot_limit)
            return false;
        if (!end.touches) {
            end = start_arc(ship, arena, lc_arc_at_tau(&ship->knot, end.tau), push, false);
        } else if (--bounces_left >= 0) {
            end = start_arc(ship, arena, lc_bounced(&ship->knot, &end.touch), push, true);
        } else {
            wedge(ship, &end.touch);
            end.touches = false;
        }
        LC_PUSH(*knots, ship->knot);
    }

    if (ends_past_outer_wall(arena, &ship->knot, until)) {
        assert(first < knots->count);
        ship->knot = reflected(arena, knots->items[first], ship->radius, until);
        ship->stale_at = -INFINITY;
        knots->count = first;
        LC_PUSH(*knots, ship->knot);
    }
    return true;
}
