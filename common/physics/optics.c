#include <lightcone/optics.h>

lc_vec3 lc_apparent_position(const lc_state *observer, lc_vec4 event)
{
    return lc_vec4_space(lc_boost(observer->u, lc_vec4_sub(event, observer->x)));
}

/* Along u it is gamma x + |u| r, which cancels for what lies behind, and is then rewritten. */
lc_vec3 lc_apparent_sighting(const lc_state *observer, lc_vec4 seen)
{
    lc_vec3 way = lc_vec4_space(lc_vec4_sub(seen, observer->x));
    lc_vec3 ahead = lc_vec3_unit(lc_vec4_space(observer->u));
    double along = lc_vec3_dot(way, ahead);
    if (observer->u.t < 100 || along >= 0)
        return lc_apparent_position(observer, seen);
    double speed = lc_vec3_length(lc_vec4_space(observer->u));
    lc_vec3 across = lc_vec3_sub(way, lc_vec3_scale(ahead, along));
    double moved = (along * along - speed * speed * lc_vec3_dot(across, across)) /
                   (observer->u.t * along - speed * lc_vec3_length(way));
    return lc_vec3_add(across, lc_vec3_scale(ahead, moved));
}

/* This is gamma - u.heading, in a form that does not cancel at high gamma. */
double lc_frequency(lc_vec4 u, lc_vec3 heading)
{
    double along = lc_vec3_dot(lc_vec4_space(u), heading);
    if (along <= 0)
        return u.t - along;
    lc_vec3 across = lc_vec3_cross(lc_vec4_space(u), heading);
    return (1 + lc_vec3_dot(across, across)) / (u.t + along);
}

double lc_doppler(const lc_state *observer, const lc_state *source)
{
    lc_vec3 heading = lc_vec3_unit(lc_vec4_space(lc_vec4_sub(observer->x, source->x)));
    if (lc_vec3_is_zero(heading))
        return 1;
    return lc_frequency(observer->u, heading) / lc_frequency(source->u, heading);
}

lc_vec4 lc_aim_event(const lc_state *shooter, const lc_state *target)
{
    double tau = 2 * lc_vec4_dot(lc_vec4_sub(target->x, shooter->x), target->u);
    return lc_vec4_add(target->x, lc_vec4_scale(target->u, tau));
}

/* The earliest T >= 0 with |place + velocity T| = speed T. The paper takes one root, which can lie
 * in the past, and divides by zero when the target is as fast as the shot. */
static bool time_to_meet(lc_vec3 place, lc_vec3 velocity, double speed, double *time)
{
    double distance_squared = lc_vec3_dot(place, place);
    double receding = lc_vec3_dot(place, velocity);
    lc_vec3 sweep = lc_vec3_cross(place, velocity);
    double discriminant = speed * speed * distance_squared - lc_vec3_dot(sweep, sweep);
    if (discriminant < 0)
        return false;
    double closing = sqrt(discriminant) - receding;
    /* A target that flees at the shot's own speed gives 0 here, but for rounding. */
    if (closing <= 1e-14 * sqrt(distance_squared))
        return false;
    *time = distance_squared / closing;
    return true;
}

bool lc_intercept(const lc_state *shooter, const lc_state *target, double speed, lc_vec4 *meeting)
{
    lc_vec4 seen = lc_boost(shooter->u, lc_vec4_sub(target->x, shooter->x));
    lc_vec4 u = lc_boost(shooter->u, target->u);
    lc_vec3 velocity = lc_vec3_scale(lc_vec4_space(u), 1 / u.t);
    lc_vec3 place = lc_vec3_sub(lc_vec4_space(seen), lc_vec3_scale(velocity, seen.t));
    double time;
    if (!time_to_meet(place, velocity, speed, &time))
        return false;
    *meeting = lc_vec4_add(target->x, lc_vec4_scale(target->u, (time - seen.t) / u.t));
    return true;
}

lc_vec3 lc_aim(const lc_state *shooter, const lc_state *target, double speed)
{
    lc_vec4 meeting;
    if (speed >= 1 || !lc_intercept(shooter, target, speed, &meeting))
        meeting = lc_aim_event(shooter, target);
    return lc_vec3_unit(lc_apparent_position(shooter, meeting));
}

lc_state lc_shoot(const lc_state *shooter, lc_vec3 direction, double speed)
{
    lc_vec4 in_rest_frame = lc_vec4_make(1, lc_vec3_scale(lc_vec3_unit(direction), speed));
    lc_vec3 heading = lc_vec4_space(lc_unboost(shooter->u, in_rest_frame));
    lc_state shot = {.x = shooter->x, .orientation = {1, 0, 0, 0}};
    if (speed >= 1) {
        shot.flags = LC_BEAM;
        shot.u = lc_vec4_make(1, lc_vec3_unit(heading));
    } else {
        shot.u = lc_four_velocity(lc_vec3_scale(heading, 1 / sqrt((1 - speed) * (1 + speed))));
    }
    return shot;
}
