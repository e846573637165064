/* What pilots and NPCs have in common: they fly through a tick, and are pushed as they go. */
#ifndef LC_FLIGHT_H
#define LC_FLIGHT_H

#include "actor.h"

/* Flies a ship through the tick, from `actor->now`. It takes a knot if `changed`, or if it must. */
void lc_fly_through_tick(lc_actor *actor, lc_turn *turn, bool changed);

/* The spin that turns `from` nearly to `to` in `span` of proper time, and is at most `limit`. */
lc_vec3 lc_spin_between(lc_quat from, lc_quat to, double span, double limit);

#endif
