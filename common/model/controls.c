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

static lc_quat quat_in_steps(lc_quat q)
{
    return (lc_quat){rounded(q.w, LC_ORIENTATION_STEPS), rounded(q.x, LC_ORIENTATION_STEPS),
                     rounded(q.y, LC_ORIENTATION_STEPS), rounded(q.z, LC_ORIENTATION_STEPS)};
}

lc_quat lc_round_orientation(lc_quat orientation)
{
    return quat_in_steps(lc_quat_unit(orientation));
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

/* Scaling to the limit may pass it in the last bit, and that must not be cut again. */
static lc_vec3 limit_thrust(lc_vec3 thrust, double top)
{
    double length = lc_vec3_length(thrust);
    if (!isfinite(length))
        return (lc_vec3){0};
    if (length > top * (1 + 1e-12))
        thrust = lc_vec3_scale(lc_vec3_unit(thrust), top);
    return lc_round_thrust(thrust);
}

/* Rounding moves each of four parts by up to half a step, and so the length by up to a whole one.
 * To make that of length 1 again could move it to other steps. */
static lc_quat limit_orientation(lc_quat q)
{
    double length = sqrt(q.w * q.w + q.x * q.x + q.y * q.y + q.z * q.z);
    if (!isfinite(length) || length < 1e-100)
        return (lc_quat){.w = 1};
    lc_quat in_steps = quat_in_steps(q);
    if (lc_quat_equal(in_steps, q) && fabs(length - 1) <= 1.001 / LC_ORIENTATION_STEPS)
        return in_steps;
    return lc_round_orientation(q);
}

static lc_vec3 aim_in_steps(lc_vec3 aim)
{
    return (lc_vec3){rounded(aim.x, LC_AIM_STEPS), rounded(aim.y, LC_AIM_STEPS),
                     rounded(aim.z, LC_AIM_STEPS)};
}

/* As for an orientation, one that has been rounded is left alone. */
static lc_vec3 limit_aim(lc_vec3 aim)
{
    double length = lc_vec3_length(aim);
    if (!isfinite(length) || length < 1e-100)
        return (lc_vec3){0};
    lc_vec3 in_steps = aim_in_steps(aim);
    if (lc_vec3_equal(in_steps, aim) && fabs(length - 1) <= 1.0 / LC_AIM_STEPS)
        return in_steps;
    return aim_in_steps(lc_vec3_unit(aim));
}

lc_controls lc_controls_limit(lc_controls controls, double top_thrust, int dimensions)
{
    if (dimensions == 2) {
        controls.thrust.z = 0;
        controls.aim.z = 0;
        controls.orientation.x = 0;
        controls.orientation.y = 0;
    }
    controls.thrust = limit_thrust(controls.thrust, top_thrust);
    controls.orientation = limit_orientation(controls.orientation);
    controls.aim = limit_aim(controls.aim);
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
           lc_vec3_equal(a->aim, b->aim) && a->fire == b->fire && a->detonate == b->detonate &&
           a->weapon == b->weapon;
}
