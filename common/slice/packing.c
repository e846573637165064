#include "packing.h"

#include "scalar.h"

static const double U_STEPS = 4096;
static const double ACCEL_STEPS = 256;
static const double THRUST_STEPS = 8;
static const double ORIENTATION_STEPS = 4096;
static const double SPIN_STEPS = 64;
static const double TAU_STEPS = 4096;

static int32_t whole(double x, double steps)
{
    return lc_round(x * steps, INT32_MAX);
}

static void pack_vector(int32_t out[3], lc_vec3 vector, double steps)
{
    out[0] = whole(vector.x, steps);
    out[1] = whole(vector.y, steps);
    out[2] = whole(vector.z, steps);
}

static lc_vec3 unpack_vector(const int32_t in[3], double steps)
{
    return (lc_vec3){in[0] / steps, in[1] / steps, in[2] / steps};
}

lc_packed lc_pack(const lc_state *seen, lc_vec4 eye)
{
    lc_vec4 offset = lc_vec4_sub(seen->x, eye);
    lc_packed packed = {
        .offset = {(float)offset.x, (float)offset.y, (float)offset.z},
        .tau = (int64_t)lc_clamp(seen->tau * TAU_STEPS, -1e18, 1e18),
        .health = (uint32_t)seen->health,
        .flags = seen->flags,
    };
    lc_quat q = seen->orientation;
    packed.orientation[0] = whole(q.w, ORIENTATION_STEPS);
    pack_vector(packed.orientation + 1, (lc_vec3){q.x, q.y, q.z}, ORIENTATION_STEPS);
    pack_vector(packed.u, lc_vec4_space(seen->u), U_STEPS);
    pack_vector(packed.accel, seen->accel, ACCEL_STEPS);
    pack_vector(packed.thrust, seen->thrust, THRUST_STEPS);
    pack_vector(packed.spin, seen->spin, SPIN_STEPS);
    return packed;
}

lc_state lc_unpack(const lc_packed *packed, lc_vec4 eye)
{
    lc_vec3 offset = {packed->offset[0], packed->offset[1], packed->offset[2]};
    lc_vec3 u = unpack_vector(packed->u, U_STEPS);
    lc_vec3 axis = unpack_vector(packed->orientation + 1, ORIENTATION_STEPS);
    return (lc_state){
        .x = lc_vec4_add(eye, lc_vec4_make(-lc_vec3_length(offset), offset)),
        .u = packed->flags & LC_BEAM ? lc_vec4_make(1, lc_vec3_unit(u)) : lc_four_velocity(u),
        .accel = unpack_vector(packed->accel, ACCEL_STEPS),
        .tau = (double)packed->tau / TAU_STEPS,
        .flags = packed->flags,
        .health = (int32_t)(packed->health & INT32_MAX),
        .orientation = {packed->orientation[0] / ORIENTATION_STEPS, axis.x, axis.y, axis.z},
        .spin = unpack_vector(packed->spin, SPIN_STEPS),
        .thrust = unpack_vector(packed->thrust, THRUST_STEPS),
    };
}
