/* What a pilot does, and the rounding that it gets before the sim uses it. Rounded values are
 * small whole numbers of a binary step, so the journal stores them exactly and in few bytes. */
#ifndef LC_CONTROLS_H
#define LC_CONTROLS_H

#include "compact_knot.h"

#include <lightcone/lightcone.h>

enum {
    LC_AIM_STEPS = 16384 /* to each unit of a direction; compact_knot.h has the others */
};

typedef struct lc_controls {
    lc_vec3 thrust;      /* in c per second, on the axes of its rest frame L(u) */
    lc_quat orientation; /* shots leave along its nose, unless the gun swivels to `aim` */
    lc_vec3 aim;         /* a direction on the same axes, or zero for the nose */
    bool fire;
    bool detonate;   /* sends its mines the order to go off */
    uint32_t weapon; /* a place in the pilots' weapons */
} lc_controls;

lc_quat lc_round_orientation(lc_quat orientation);
lc_vec3 lc_round_spin(lc_vec3 spin);

/* Rounds towards zero, so that an engine's limit holds. */
lc_vec3 lc_round_thrust(lc_vec3 thrust);

/* Any controls, made into ones that a ship can obey: rounded, within `top_thrust`, and flat in two
 * dimensions. What it gives, it would give again unchanged. */
lc_controls lc_controls_limit(lc_controls controls, double top_thrust, int dimensions);

bool lc_vec3_equal(lc_vec3 a, lc_vec3 b);
bool lc_quat_equal(lc_quat a, lc_quat b);
bool lc_controls_equal(const lc_controls *a, const lc_controls *b);

#endif
