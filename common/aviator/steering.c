/* From an intent to a thrust, and from a gaze to a turn. */
#include "parts.h"

enum {
    SPEED_HALVINGS = 8
};

/* With little drag or none, these are the |u| at which it cruises and boosts. */
static const double TOP_CRUISE = 1;
static const double TOP_BOOST = 3;
/* The rates, for each second, at which it closes a gap in u, in place, in bearing and in roll. */
static const double SPEED_GAIN = 4;
static const double PLACE_GAIN = 1;
static const double TURN_GAIN = 10;
static const double ROLL_GAIN = 1.5;
/* Distances in the ship's radii. */
static const double ROOM_TO_SWERVE = 3;
static const double ROOM_TO_BOOST = 3;
static const double ROOM_TO_KEEP_BOOSTING = 0.5;
static const double SWERVING_RANGE = 20;
/* The shares of its store with which it starts a boost. */
static const double STORE_TO_HURRY = 0.5;
static const double STORE_TO_DASH = 0.3;
static const double STORE_TO_GO_ON = 0.02;

static lc_vec3 drag_at(const lc_arena *arena, lc_vec3 u)
{
    lc_state ship = {.u = lc_vec4_make(sqrt(1 + lc_vec3_dot(u, u)), u)};
    return lc_drag(&ship, arena->laminar_drag, arena->turbulent_drag);
}

double lc_steady_speed(const lc_outlook *outlook, double thrust)
{
    double low = 0;
    double high = thrust > outlook->thrust ? TOP_BOOST : TOP_CRUISE;
    for (int halving = 0; halving < SPEED_HALVINGS; halving++) {
        double middle = (low + high) / 2;
        if (-drag_at(outlook->arena, (lc_vec3){middle, 0, 0}).x < thrust)
            low = middle;
        else
            high = middle;
    }
    return high;
}

lc_vec3 lc_bearing_of(const lc_outlook *outlook, lc_vec3 place)
{
    double t = outlook->self.x.t - lc_outlook_distance(outlook, place);
    return lc_vec3_unit(lc_apparent_position(&outlook->self, lc_vec4_make(t, place)));
}

static lc_vec3 across(lc_vec3 vector, lc_vec3 axis)
{
    return lc_vec3_unit(lc_vec3_sub(vector, lc_vec3_scale(axis, lc_vec3_dot(vector, axis))));
}

static bool is_open(const lc_aviator *aviator, const lc_outlook *outlook, lc_vec3 heading,
                    double radii)
{
    lc_vec3 here = lc_outlook_place(outlook);
    lc_vec3 there = lc_vec3_add(here, lc_vec3_scale(heading, radii * outlook->radius));
    return lc_vec3_length(there) < lc_max(outlook->arena->radius, lc_vec3_length(here)) &&
           lc_route_is_clear(&aviator->route, outlook->arena, here, there);
}

/* A shot can only be aimed at where a coasting ship would be, so the way to dodge is to swerve.
 * Each leg goes back on the last. `forward` is the share of its speed that is along `bearing`. */
static lc_vec3 swerving(lc_aviator *aviator, const lc_outlook *outlook, lc_vec3 bearing,
                        double forward)
{
    const lc_temper *temper = aviator->temper;
    if (outlook->self.tau >= aviator->swerves_at) {
        aviator->swerves_at =
            outlook->self.tau + temper->leg * (0.6 + 0.8 * lc_random_share(&aviator->random));
        lc_vec3 any = lc_random_in_ball(&aviator->random, outlook->arena->dimensions);
        aviator->swerve = lc_vec3_scale(any, lc_vec3_dot(any, aviator->swerve) > 0 ? -1 : 1);
    }
    for (int side = 0; side < 2; side++) {
        lc_vec3 aside = lc_vec3_scale(across(aviator->swerve, bearing), temper->swerve);
        lc_vec3 heading = lc_vec3_unit(lc_vec3_add(lc_vec3_scale(bearing, forward), aside));
        if (is_open(aviator, outlook, heading, ROOM_TO_SWERVE))
            return heading;
        aviator->swerve = lc_vec3_scale(aviator->swerve, -1);
    }
    return lc_vec3_scale(bearing, forward);
}

static bool is_under_fire(const lc_outlook *outlook)
{
    return outlook->foe_count > 0 &&
           outlook->self.x.t - outlook->foes[0].blip.x.t < SWERVING_RANGE * outlook->radius;
}

/* It boosts only nose first. */
static bool should_boost(const lc_aviator *aviator, const lc_outlook *outlook,
                         const lc_intent *intent, lc_vec3 bearing, double run)
{
    bool dashes = intent->haste == LC_DASH;
    double needed = aviator->boosts ? STORE_TO_GO_ON : dashes ? STORE_TO_DASH : STORE_TO_HURRY;
    double room = aviator->boosts ? ROOM_TO_KEEP_BOOSTING : ROOM_TO_BOOST;
    lc_vec3 nose = lc_quat_nose(aviator->controls.orientation);
    if (intent->haste == LC_CRUISE || outlook->kit.engine == LC_ENGINE_SPENT ||
        lc_store_share(outlook) < needed)
        return false;
    if (dashes && aviator->boosts)
        return true;
    return lc_vec3_dot(nose, bearing) > LC_VIEW_COSINE && (dashes || run > room * outlook->radius);
}

static lc_vec3 thrust_for(const lc_outlook *outlook, lc_vec3 wanted_u, double limit)
{
    lc_vec3 gap = lc_vec3_sub(wanted_u, lc_vec4_space(outlook->self.u));
    lc_vec3 thrust = lc_vec3_sub(lc_vec3_scale(gap, SPEED_GAIN), drag_at(outlook->arena, wanted_u));
    return lc_vec3_scale(lc_vec3_unit(thrust), lc_min(lc_vec3_length(thrust), limit));
}

void lc_steer_for(lc_aviator *aviator, const lc_outlook *outlook, const lc_intent *intent)
{
    aviator->waypoint =
        lc_route_follow(&aviator->route, outlook->arena, outlook->self.x, intent->goal);
    aviator->looks_ahead = intent->haste == LC_DASH || intent->flees;
    lc_vec3 bearing = lc_vec3_unit(lc_vec3_sub(aviator->waypoint, lc_outlook_place(outlook)));
    double run = lc_outlook_distance(outlook, aviator->waypoint);
    bool is_last_leg = lc_vec3_equal(aviator->waypoint, intent->goal);
    bool circles = is_last_leg && intent->standoff > 0;
    aviator->boosts =
        should_boost(aviator, outlook, intent, bearing, run - (circles ? intent->standoff : 0));

    double limit = outlook->thrust * (aviator->boosts ? outlook->boost : 1);
    double speed = lc_steady_speed(outlook, limit);
    lc_vec3 heading = bearing;
    if (intent->haste == LC_DASH)
        speed *= aviator->boosts && outlook->gate ? aviator->temper->pace : 1;
    else if (intent->stops && is_last_leg)
        speed = lc_min(speed, PLACE_GAIN * run);
    else if (circles && !aviator->boosts)
        heading =
            swerving(aviator, outlook, bearing, lc_clamp(run / intent->standoff - 1, -0.5, 1));
    else if (is_under_fire(outlook) && run > ROOM_TO_SWERVE * outlook->radius)
        heading = swerving(aviator, outlook, bearing, aviator->boosts ? 5 : 2);
    aviator->controls.thrust = thrust_for(outlook, lc_vec3_scale(heading, speed), limit);
}

void lc_turn_nose(lc_aviator *aviator, const lc_outlook *outlook, lc_vec3 gaze, double span)
{
    lc_quat *orientation = &aviator->controls.orientation;
    lc_vec3 nose = lc_quat_nose(*orientation);
    lc_vec3 axis = lc_vec3_cross(nose, gaze);
    if (outlook->arena->dimensions == 2 || lc_vec3_is_zero(axis))
        axis = (lc_vec3){0, 0, axis.z < 0 ? -1 : 1};
    /* The chord is never more than the angle, so the nose does not overshoot. */
    double chord = lc_vec3_is_zero(gaze) ? 0 : lc_vec3_length(lc_vec3_sub(gaze, nose));
    double angle = lc_min(chord * lc_min(TURN_GAIN * span, 1), aviator->temper->turn_rate * span);
    double tilt = lc_quat_rotate(*orientation, (lc_vec3){0, 1, 0}).z;
    lc_quat roll = lc_quat_turn(lc_vec3_scale(nose, -tilt * ROLL_GAIN * span));
    lc_quat turn = lc_quat_turn(lc_vec3_scale(lc_vec3_unit(axis), angle));
    *orientation = lc_quat_unit(lc_quat_mul(turn, lc_quat_mul(roll, *orientation)));
}
