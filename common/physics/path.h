/* The part of a knot that says where its arc goes, which is all that most cuts need.
 * Not installed. */
#ifndef LC_PATH_H
#define LC_PATH_H

#include <lightcone/arc.h>
#include <stddef.h>

/* These are the first members of lc_state. The attribute lets a state be read as one. */
typedef struct __attribute__((may_alias)) lc_path {
    lc_vec4 x;
    lc_vec4 u;
    lc_vec3 accel;
    double tau;
    uint32_t flags;
    int32_t health;
} lc_path;

_Static_assert(sizeof(lc_path) == offsetof(lc_state, orientation), "a state starts with its path");

static inline const lc_path *lc_path_of(const lc_state *state)
{
    return (const lc_path *)state;
}

#endif
