/* Damage, death and respawn. */
#ifndef LC_DAMAGE_H
#define LC_DAMAGE_H

#include "actor.h"

typedef enum lc_health_change {
    LC_HEALTH_UNCHANGED,
    LC_HEALTH_CHANGED, /* hurt or reborn: `actor->now` needs a knot */
    LC_HEALTH_DEAD     /* its turn is over */
} lc_health_change;

/* The news of a hit whose lc_energy_factor is `factor`. */
lc_news lc_hit_by(const lc_gun *gun, double factor);

/* Takes the hits and blasts whose light has arrived, dies of them, or comes back to life. */
lc_health_change lc_update_health(lc_actor *actor, lc_turn *turn);

/* Shields a ship from now on, for as long as its fleet allows. Firing ends that. */
void lc_raise_shield(lc_actor *actor);

#endif
