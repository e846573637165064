/* Causal contact repulsion (4.5). */
#ifndef LC_CONTACT_H
#define LC_CONTACT_H

#include "actor.h"

/* The sum of the pushes of every body that `actor` sees touching it, in its rest frame. */
lc_vec3 lc_contact_push(const lc_actor *actor, lc_turn *turn);

#endif
