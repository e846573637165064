/* A small seeded battle with everything in it. It needs only the sim, so that it cross-compiles. */
#ifndef BATTLE_H
#define BATTLE_H

#include "sim.h"

/* Every brain, beams and slow shots, drag, contact, the wall, deaths with and without respawn, and
 * scripted bodies with a burn, a rocket and a gyroscope. `size` is the NPCs in each swarm. */
lc_setup battle_setup(uint64_t seed, int dimensions, int32_t size);

/* Fills the arena with a thin wall, a ring, and `count` more solids of every shape, turned every
 * way. */
void battle_add_solids(lc_setup *setup, int count);

/* The eight triangles between the ends of the axes. The caller owns them. */
lc_shell battle_octahedron(void);

/* Gives the sim the inputs for its coming tick: two pilots who join, fly, shoot, chat and leave. */
void battle_feed(lc_sim *sim, const lc_setup *setup);

/* Gives such a battle a swivel, a store, damage by energy, mines, depots, a goal and beacons. Four
 * more pilots of two teams then join it, and use them all, as does an NPC of each level. */
void battle_add_kits(lc_setup *setup);

#endif
