#include "compact_knot.h"

#include <string.h>

/* Zero if it is out of range. */
static int16_t in_steps(double x, double steps)
{
    return (int16_t)(fabs(x * steps) <= INT16_MAX ? x * steps : 0);
}

static lc_vec3 from_steps(const int16_t whole[3], double steps)
{
    return (lc_vec3){whole[0] / steps, whole[1] / steps, whole[2] / steps};
}

lc_state lc_expand_knot(const lc_compact_knot *compact, double mass)
{
    const lc_path *path = &compact->path;
    lc_vec3 axis = from_steps(compact->orientation + 1, LC_ORIENTATION_STEPS);
    return (lc_state){
        .x = path->x,
        .u = path->u,
        .accel = path->accel,
        .tau = path->tau,
        .flags = path->flags,
        .health = path->health,
        .orientation = {compact->orientation[0] / (double)LC_ORIENTATION_STEPS, axis.x, axis.y,
                        axis.z},
        .spin = from_steps(compact->spin, LC_SPIN_STEPS),
        .thrust = from_steps(compact->thrust, LC_THRUST_STEPS),
        .mass = mass,
    };
}

bool lc_compact_knot_of(const lc_state *knot, double mass, lc_compact_knot *compact)
{
    const lc_quat *q = &knot->orientation;
    const lc_vec3 *spin = &knot->spin;
    const lc_vec3 *thrust = &knot->thrust;
    *compact = (lc_compact_knot){
        *lc_path_of(knot),
        {in_steps(q->w, LC_ORIENTATION_STEPS), in_steps(q->x, LC_ORIENTATION_STEPS),
         in_steps(q->y, LC_ORIENTATION_STEPS), in_steps(q->z, LC_ORIENTATION_STEPS)},
        {in_steps(spin->x, LC_SPIN_STEPS), in_steps(spin->y, LC_SPIN_STEPS),
         in_steps(spin->z, LC_SPIN_STEPS)},
        {in_steps(thrust->x, LC_THRUST_STEPS), in_steps(thrust->y, LC_THRUST_STEPS),
         in_steps(thrust->z, LC_THRUST_STEPS)},
    };
    lc_state expanded = lc_expand_knot(compact, mass);
    return memcmp((const char *)&expanded + sizeof(lc_path), (const char *)knot + sizeof(lc_path),
                  sizeof(lc_state) - sizeof(lc_path)) == 0;
}
