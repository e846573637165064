#include <lightcone/quaternion.h>

#include "series.h"

static const lc_quat NO_ROTATION = {1, 0, 0, 0};

static double squared_length(lc_quat q)
{
    return q.w * q.w + q.x * q.x + q.y * q.y + q.z * q.z;
}

static lc_quat or_no_rotation(lc_quat q)
{
    return squared_length(q) == 0 ? NO_ROTATION : q;
}

lc_quat lc_quat_unit(lc_quat q)
{
    q = or_no_rotation(q);
    double length = sqrt(squared_length(q));
    return (lc_quat){q.w / length, q.x / length, q.y / length, q.z / length};
}

lc_quat lc_quat_mul(lc_quat a, lc_quat b)
{
    a = or_no_rotation(a);
    b = or_no_rotation(b);
    return (lc_quat){
        a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
        a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
        a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x,
        a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w,
    };
}

lc_quat lc_quat_inverse(lc_quat q)
{
    return (lc_quat){q.w, -q.x, -q.y, -q.z};
}

lc_vec3 lc_quat_rotate(lc_quat q, lc_vec3 v)
{
    q = or_no_rotation(q);
    lc_vec3 axis = {q.x, q.y, q.z};
    lc_vec3 swing = lc_vec3_scale(lc_vec3_cross(axis, v), 2 / squared_length(q));
    return lc_vec3_add(v, lc_vec3_add(lc_vec3_scale(swing, q.w), lc_vec3_cross(axis, swing)));
}

lc_quat lc_quat_turn(lc_vec3 turn)
{
    double sine;
    double cosine;
    lc_sin_cos(lc_vec3_length(turn) / 2, &sine, &cosine);
    lc_vec3 axis = lc_vec3_scale(lc_vec3_unit(turn), sine);
    return (lc_quat){cosine, axis.x, axis.y, axis.z};
}

/* The rotation about z that takes +x to (x, y), of any length. Of the two equal half-angle forms,
 * this picks the one that does not cancel. */
static lc_quat yaw_towards(double x, double y)
{
    double length = sqrt(x * x + y * y);
    return x >= 0 ? (lc_quat){length + x, 0, 0, y} : (lc_quat){y, 0, 0, length - x};
}

lc_quat lc_quat_facing(lc_vec3 facing)
{
    facing = lc_vec3_unit(facing);
    double level = sqrt(facing.x * facing.x + facing.y * facing.y);
    lc_quat pitch = {1 + level, 0, -facing.z, 0};
    return lc_quat_unit(lc_quat_mul(yaw_towards(facing.x, facing.y), pitch));
}

lc_vec3 lc_quat_nose(lc_quat orientation)
{
    return lc_quat_rotate(orientation, (lc_vec3){1, 0, 0});
}
