/* Damage, death and respawn. */
#ifndef LC_DAMAGE_H
#define LC_DAMAGE_H

#include "actor.h"

typedef enum lc_fate {
    LC_FATE_UNCHANGED,
    LC_FATE_CHANGED, /* hurt or reborn: `actor->now` needs a knot */
    LC_FATE_DEAD     /* its turn is over */
} lc_fate;

/* Takes the hits whose light has arrived, dies of them, or comes back to life. */
lc_fate lc_meet_fate(lc_actor *actor, lc_turn *turn);

/* Shields a ship from now on, for as long as its fleet allows. Firing ends that. */
void lc_raise_shield(lc_actor *actor);

#endif
