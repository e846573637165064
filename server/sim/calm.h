/* Most turns change nothing. These are safe bounds on how long that lasts, so that they can be
 * skipped. The plain loop skips none. */
#ifndef LC_CALM_H
#define LC_CALM_H

#include "actor.h"

/* Just after an actor's turn: a time before which its turns do nothing, unless something touches
 * or hits it. */
double lc_calm_until(const lc_actor *actor, const lc_turn *turn);

#endif
