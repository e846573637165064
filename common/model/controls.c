#include "controls.h"

#include "game.h"
#include "scalar.h"

static double rounded(double x, double steps)
{
    return lc_round(x * steps, INT32_MAX) / steps;
}

static double truncated(double x, double steps)
{
    return (int32_t)lc_clamp(x * steps, -INT32_MAX, INT32_MAX) / steps;
}

lc_quat lc_round_orientation(lc_quat orientation)
{
    lc_quat q = lc_quat_unit(orientation);
    return (lc_quat){rounded(q.w, LC_ORIENTATION_STEPS), rounded(q.x, LC_ORIENTATION_STEPS),
                     rounded(q.y, LC_ORIENTATION_STEPS), rounded(q.z, LC_ORIENTATION_STEPS)};
}

lc_vec3 lc_round_spin(lc_vec3 spin)
{
    return (lc_vec3){rounded(spin.x, LC_SPIN_STEPS), rounded(spin.y, LC_SPIN_STEPS),
                     rounded(spin.z, LC_SPIN_STEPS)};
}

lc_vec3 lc_round_thrust(lc_vec3 thrust)
{
    return (lc_vec3){truncated(thrust.x, LC_THRUST_STEPS), truncated(thrust.y, LC_THRUST_STEPS),
                     truncated(thrust.z, LC_THRUST_STEPS)};
}

lc_controls lc_controls_limit(lc_controls controls, double top_thrust, int dimensions)
{
    if (dimensions == 2) {
        controls.thrust.z = 0;
        controls.orientation.x = 0;
        controls.orientation.y = 0;
    }
    if (lc_vec3_length(controls.thrust) > top_thrust)
        controls.thrust = lc_vec3_scale(lc_vec3_unit(controls.thrust), top_thrust);
    controls.thrust = lc_round_thrust(controls.thrust);
    controls.orientation = lc_round_orientation(controls.orientation);
    controls.weapon %= LC_WEAPON_LIMIT;
    return controls;
}

bool lc_vec3_equal(lc_vec3 a, lc_vec3 b)
{
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

bool lc_quat_equal(lc_quat a, lc_quat b)
{
    return a.w == b.w && a.x == b.x && a.y == b.y && a.z == b.z;
}

bool lc_controls_equal(const lc_controls *a, const lc_controls *b)
{
    return lc_vec3_equal(a->thrust, b->thrust) && lc_quat_equal(a->orientation, b->orientation) &&
           a->fire == b->fire && a->weapon == b->weapon;
}
