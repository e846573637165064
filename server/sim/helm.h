/* A pilot's ship: it obeys lc_controls, and has a kit. A person, a bot or an NPC may fly it. */
#ifndef LC_HELM_H
#define LC_HELM_H

#include "damage.h"

/* Makes a newborn ship, which has its fleet, a pilot's. */
void lc_helm_fit(lc_actor *actor, const lc_setup *setup);

/* The first part of its turn: health, and what depots and beacons have sent it. */
lc_health_change lc_helm_begin(lc_actor *actor, lc_turn *turn);

/* The rest, unless that left it dead. It obeys `actor->helm->controls`, which have been limited. */
void lc_helm_fly(lc_actor *actor, lc_turn *turn, lc_health_change change);

#endif
