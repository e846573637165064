/* A knot in two thirds of the room of an lc_state. Not installed. */
#ifndef LC_COMPACT_KNOT_H
#define LC_COMPACT_KNOT_H

#include "path.h"

/* The engine rounds a ship's orientation, spin and thrust to whole numbers of these steps. */
enum {
    LC_ORIENTATION_STEPS = 16384, /* to each unit of a quaternion */
    LC_THRUST_STEPS = 1024,       /* to each c per second */
    LC_SPIN_STEPS = 256           /* to each radian per second */
};

/* It burns no mass, and its worldline knows what that is. */
typedef struct lc_compact_knot {
    lc_path path;
    int16_t orientation[4];
    int16_t spin[3];
    int16_t thrust[3];
} lc_compact_knot;

_Static_assert(sizeof(lc_compact_knot) <= 128, "it takes two lines of cache");

/* False unless lc_expand_knot, with this `mass`, would give every bit of `knot` back. */
bool lc_compact_knot_of(const lc_state *knot, double mass, lc_compact_knot *compact);

lc_state lc_expand_knot(const lc_compact_knot *compact, double mass);

#endif
