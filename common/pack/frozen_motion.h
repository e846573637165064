/* How a ship moves, as format 1 of archives guesses it.
 *
 * This repeats arithmetic of common/physics and common/ship on purpose, and must never follow a
 * change to them: an archive holds only how its knots differ from these results, bit for bit. If
 * the sim changes, archives grow, and better guesses are a new model in a new format. */
#ifndef LC_FROZEN_MOTION_H
#define LC_FROZEN_MOTION_H

#include "pack.h"

typedef struct lc_triple {
    double x, y, z;
} lc_triple;

typedef struct lc_frozen_quat {
    double w;
    lc_triple axis;
} lc_frozen_quat;

/* A knot's motion. A beam's `u` is its direction. */
typedef struct lc_motion {
    double t;
    double tau;
    lc_triple place;
    lc_triple u;
    lc_triple accel;
    bool is_beam;
} lc_motion;

lc_motion lc_motion_at_time(const lc_motion *knot, double t);

/* From its thrust, the arena's wall and drag. */
lc_triple lc_motion_accel(const lc_motion *knot, lc_triple thrust, const lc_pack_arena *arena);

/* `from`, after it has spun for the proper time `span`, and of length 1. */
lc_frozen_quat lc_frozen_spun(lc_frozen_quat from, lc_triple spin, double span);

/* The spin of a pilot's ship that has turned so in that time. */
lc_triple lc_frozen_spin_between(lc_frozen_quat from, lc_frozen_quat to, double span);

#endif
