/* Vectors in space and spacetime, and the boosts between frames (2). */
#ifndef LIGHTCONE_VECTOR_H
#define LIGHTCONE_VECTOR_H

#include <math.h>
#include <stdbool.h>

#ifdef __cplusplus
#define LC_API extern "C" __attribute__((visibility("default")))
#else
#define LC_API __attribute__((visibility("default")))
#endif

typedef struct lc_vec3 {
    double x, y, z;
} lc_vec3;

/* An event, or a four-vector such as a covariant velocity (whose `t` is then gamma). */
typedef struct lc_vec4 {
    double t, x, y, z;
} lc_vec4;

static inline lc_vec3 lc_vec3_make(double x, double y, double z)
{
    lc_vec3 made = {x, y, z};
    return made;
}

static inline lc_vec3 lc_vec3_add(lc_vec3 a, lc_vec3 b)
{
    return lc_vec3_make(a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline lc_vec3 lc_vec3_sub(lc_vec3 a, lc_vec3 b)
{
    return lc_vec3_make(a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline lc_vec3 lc_vec3_scale(lc_vec3 a, double factor)
{
    return lc_vec3_make(a.x * factor, a.y * factor, a.z * factor);
}

static inline double lc_vec3_dot(lc_vec3 a, lc_vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline lc_vec3 lc_vec3_cross(lc_vec3 a, lc_vec3 b)
{
    return lc_vec3_make(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline double lc_vec3_length(lc_vec3 a)
{
    return sqrt(lc_vec3_dot(a, a));
}

static inline bool lc_vec3_is_zero(lc_vec3 a)
{
    return a.x == 0 && a.y == 0 && a.z == 0;
}

/* The direction of `a`, or zero if it has none. */
static inline lc_vec3 lc_vec3_unit(lc_vec3 a)
{
    double length = lc_vec3_length(a);
    if (length == 0)
        return lc_vec3_make(0, 0, 0);
    return lc_vec3_make(a.x / length, a.y / length, a.z / length);
}

static inline lc_vec4 lc_vec4_make(double t, lc_vec3 space)
{
    lc_vec4 made = {t, space.x, space.y, space.z};
    return made;
}

static inline lc_vec3 lc_vec4_space(lc_vec4 a)
{
    return lc_vec3_make(a.x, a.y, a.z);
}

static inline lc_vec4 lc_vec4_add(lc_vec4 a, lc_vec4 b)
{
    return lc_vec4_make(a.t + b.t, lc_vec3_add(lc_vec4_space(a), lc_vec4_space(b)));
}

static inline lc_vec4 lc_vec4_sub(lc_vec4 a, lc_vec4 b)
{
    return lc_vec4_make(a.t - b.t, lc_vec3_sub(lc_vec4_space(a), lc_vec4_space(b)));
}

static inline lc_vec4 lc_vec4_scale(lc_vec4 a, double factor)
{
    return lc_vec4_make(a.t * factor, lc_vec3_scale(lc_vec4_space(a), factor));
}

/* The Lorentz product [a,b], which is negative for a timelike vector with itself. */
static inline double lc_vec4_dot(lc_vec4 a, lc_vec4 b)
{
    return lc_vec3_dot(lc_vec4_space(a), lc_vec4_space(b)) - a.t * b.t;
}

/* The four-velocity whose spatial part is `u`, which is gamma times the ordinary velocity. */
static inline lc_vec4 lc_four_velocity(lc_vec3 u)
{
    return lc_vec4_make(sqrt(1 + lc_vec3_dot(u, u)), u);
}

/* L(u) a: the vector `a` in the rest frame of the four-velocity `u` (2.5). */
static inline lc_vec4 lc_boost(lc_vec4 u, lc_vec4 a)
{
    double along = lc_vec3_dot(lc_vec4_space(u), lc_vec4_space(a));
    lc_vec3 shift = lc_vec3_scale(lc_vec4_space(u), along / (u.t + 1) - a.t);
    return lc_vec4_make(u.t * a.t - along, lc_vec3_add(lc_vec4_space(a), shift));
}

/* L(-u) a: back from the rest frame of `u`. */
static inline lc_vec4 lc_unboost(lc_vec4 u, lc_vec4 a)
{
    return lc_boost(lc_vec4_make(u.t, lc_vec3_scale(lc_vec4_space(u), -1)), a);
}

/* Whether light from `event` has reached `observer`. No event is in its own past. */
static inline bool lc_in_past_cone(lc_vec4 event, lc_vec4 observer)
{
    lc_vec4 gap = lc_vec4_sub(observer, event);
    return gap.t > 0 && lc_vec4_dot(gap, gap) <= 0;
}

#endif
