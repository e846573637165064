/* What a solid does to a ship that touches it: it turns the ship back, or bears it. */
#ifndef LC_BOUNCE_H
#define LC_BOUNCE_H

#include "place.h"

/* The reference time for which a solid bears a ship, before the ship looks again. */
#define LC_SLIDE_TIME 0.05
/* A ship that is pressed to a solid which cannot bear it rises from it for at least this long. */
#define LC_HOP_TIME (1.0 / 60)

/* The state just after `touch`, on the arc of `knot`: the normal part of u is turned back. */
lc_state lc_bounced(const lc_state *knot, const lc_touch *touch);

/* Whether the ship is pressed to the solid, and comes so slowly that it would only chatter on it,
 * or between it and one from which it has `just_bounced`. Each small bounce would shake its sky. */
bool lc_touch_is_soft(const lc_state *knot, const lc_touch *touch, bool just_bounced);

/* The ways in which solids keep a ship from moving, square to each other. Zero is none. */
typedef struct lc_bearing {
    lc_vec3 ways[3];
    size_t count;
} lc_bearing;

/* Changes `knot` so that its arc glides along the solid that `borne` was about to touch, and along
 * those that bear it already. False if it cannot. */
bool lc_bear(lc_bearing *bearing, const lc_state *borne, const lc_touch *touch, lc_state *knot);

#endif
