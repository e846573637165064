/* Causal contact repulsion (4.5). */
#ifndef LC_CONTACT_H
#define LC_CONTACT_H

#include "sight.h"

/* The bodies that push `actor`, as its sight has them. */
const lc_neighbours *lc_contact_neighbours(const lc_actor *actor, lc_turn *turn);

/* The sum of the pushes of every body that `actor` sees touching it, in its rest frame. */
lc_vec3 lc_contact_push(const lc_actor *actor, lc_turn *turn);

#endif
