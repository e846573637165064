/* Four floats at once. The compiler gives them the vectors that every CPU of its target has. They
 * only rule bodies out, with room for their rounding, so no answer depends on them. */
#ifndef LC_LANES_H
#define LC_LANES_H

#include <lightcone/vector.h>
#include <stdint.h>

enum {
    LC_LANES = 4
};

typedef float lc_lanes __attribute__((vector_size(LC_LANES * sizeof(float))));
/* A comparison gives all ones in each lane where it holds. */
typedef int32_t lc_whole_lanes __attribute__((vector_size(LC_LANES * sizeof(int32_t))));

static inline lc_lanes lc_lanes_all(float value)
{
    return (lc_lanes){value, value, value, value};
}

static inline lc_lanes lc_lanes_of(lc_vec3 point)
{
    return (lc_lanes){(float)point.x, (float)point.y, (float)point.z, 0};
}

/* Each lane, held within 0 and `last`, and rounded down. */
static inline lc_whole_lanes lc_lanes_whole(lc_lanes lanes, lc_lanes last)
{
    lc_whole_lanes is_under = lanes < last;
    lc_whole_lanes held = ((lc_whole_lanes)lanes & is_under & (lanes > lc_lanes_all(0))) |
                          ((lc_whole_lanes)last & ~is_under);
    return __builtin_convertvector((lc_lanes)held, lc_whole_lanes);
}

#endif
