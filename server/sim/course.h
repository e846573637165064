/* Gates and the goal stand still and are known to all, so a ship tells by its own way when it has
 * come to one. */
#ifndef LC_COURSE_H
#define LC_COURSE_H

#include "actor.h"

/* For a pilot's ship that has flown through the tick: it passes its next gate, and its muon is
 * delivered or decays. */
void lc_follow_course(lc_actor *actor, lc_turn *turn);

/* A muon that the ship has is lost here and now, as a decay with time still left. */
void lc_drop_muon(lc_actor *actor, lc_turn *turn);

#endif
