#include "packing.h"

#include "array.h"
#include "scalar.h"

#include <assert.h>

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

static void make_room(lc_packed *packed)
{
    size_t capacity = 0;
#define GROW(type, name, width)  \
    capacity = packed->capacity; \
    packed->name = lc_grow(packed->name, &capacity, packed->count + 1, (width) * sizeof(type));
    LC_PACKED_COLUMNS(GROW)
    packed->capacity = capacity;
}

void lc_pack(lc_packed *packed, uint32_t id, const lc_state *seen, lc_vec4 eye)
{
    if (packed->count == packed->capacity)
        make_room(packed);
    size_t row = packed->count++;
    lc_vec4 offset = lc_vec4_sub(seen->x, eye);
    lc_quat q = seen->orientation;
    packed->id[row] = id;
    packed->offset[3 * row] = (float)offset.x;
    packed->offset[3 * row + 1] = (float)offset.y;
    packed->offset[3 * row + 2] = (float)offset.z;
    pack_vector(&packed->u[3 * row], lc_vec4_space(seen->u), U_STEPS);
    pack_vector(&packed->accel[3 * row], seen->accel, ACCEL_STEPS);
    pack_vector(&packed->thrust[3 * row], seen->thrust, THRUST_STEPS);
    packed->orientation[4 * row] = whole(q.w, ORIENTATION_STEPS);
    pack_vector(&packed->orientation[4 * row + 1], (lc_vec3){q.x, q.y, q.z}, ORIENTATION_STEPS);
    pack_vector(&packed->spin[3 * row], seen->spin, SPIN_STEPS);
    packed->tau[row] = (int64_t)lc_clamp(seen->tau * TAU_STEPS, -1e18, 1e18);
    packed->health[row] = (uint32_t)seen->health;
    /* Rounded, a circle would be no better a guess than a hyperbola. */
    packed->flags[row] = seen->flags & ~(uint32_t)LC_CIRCLING;
}

lc_state lc_unpack(const lc_packed *packed, size_t row, lc_vec4 eye)
{
    assert(row < packed->count);
    const float *way = &packed->offset[3 * row];
    const int32_t *q = &packed->orientation[4 * row];
    lc_vec3 offset = {way[0], way[1], way[2]};
    lc_vec3 u = unpack_vector(&packed->u[3 * row], U_STEPS);
    lc_vec3 axis = unpack_vector(q + 1, ORIENTATION_STEPS);
    return (lc_state){
        .x = lc_vec4_add(eye, lc_vec4_make(-lc_vec3_length(offset), offset)),
        .u = packed->flags[row] & LC_BEAM ? lc_vec4_make(1, lc_vec3_unit(u)) : lc_four_velocity(u),
        .accel = unpack_vector(&packed->accel[3 * row], ACCEL_STEPS),
        .tau = (double)packed->tau[row] / TAU_STEPS,
        .flags = packed->flags[row],
        .health = (int32_t)(packed->health[row] & INT32_MAX),
        .orientation = {q[0] / ORIENTATION_STEPS, axis.x, axis.y, axis.z},
        .spin = unpack_vector(&packed->spin[3 * row], SPIN_STEPS),
        .thrust = unpack_vector(&packed->thrust[3 * row], THRUST_STEPS),
    };
}

void lc_packed_free(lc_packed *packed)
{
#define FREE(type, name, width) free(packed->name);
    LC_PACKED_COLUMNS(FREE)
    *packed = (lc_packed){0};
}
