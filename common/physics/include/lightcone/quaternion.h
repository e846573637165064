/* Rotations (appendix E). A body's own axes are: nose +x, left +y, up +z. */
#ifndef LIGHTCONE_QUATERNION_H
#define LIGHTCONE_QUATERNION_H

#include <lightcone/vector.h>

/* A rotation. Its length does not matter, so it may be stored rounded. Zero is no rotation. */
typedef struct lc_quat {
    double w, x, y, z;
} lc_quat;

/* The same rotation, of length 1. */
LC_API lc_quat lc_quat_unit(lc_quat q);

/* The rotation by `b` and then by `a`. */
LC_API lc_quat lc_quat_mul(lc_quat a, lc_quat b);

LC_API lc_quat lc_quat_inverse(lc_quat q);

LC_API lc_vec3 lc_quat_rotate(lc_quat q, lc_vec3 v);

/* The right-handed rotation about `turn` by its length in radians. */
LC_API lc_quat lc_quat_turn(lc_vec3 turn);

/* The orientation with its nose along `facing` and its up as near +z as may be. */
LC_API lc_quat lc_quat_facing(lc_vec3 facing);

/* Where the nose of `orientation` points. */
LC_API lc_vec3 lc_quat_nose(lc_quat orientation);

#endif
