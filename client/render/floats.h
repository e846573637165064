/* Vectors, as shaders take them. */
#ifndef LC_FLOATS_H
#define LC_FLOATS_H

#include <lightcone/lightcone.h>

static inline void lc_put_vector(float out[3], lc_vec3 vector)
{
    out[0] = (float)vector.x;
    out[1] = (float)vector.y;
    out[2] = (float)vector.z;
}

static inline lc_vec3 lc_get_vector(const float in[3])
{
    return (lc_vec3){in[0], in[1], in[2]};
}

/* A four-velocity as optics.glsl takes it: its direction and |u|. */
static inline void lc_put_motion(float motion[4], lc_vec3 u)
{
    lc_put_vector(motion, lc_vec3_unit(u));
    motion[3] = (float)lc_vec3_length(u);
}

#endif
