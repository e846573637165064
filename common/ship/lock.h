/* The swivelling gun. A pilot holds an enemy's image near the crosshair, and the gun leads it.
 * People, bots and NPCs all aim by this, from sightings alone. */
#ifndef LC_LOCK_H
#define LC_LOCK_H

#include "game.h"

/* The cosines of the angles from the crosshair within which an image is picked, and then kept. */
#define LC_LOCK_PICKS 0.9659258262890683 /* 15 degrees */
#define LC_LOCK_KEEPS 0.9063077870366499 /* 25 degrees */

/* An enemy where it crosses the pilot's past light cone. */
typedef struct lc_blip {
    uint64_t id; /* any number but 0 that tells it from the others */
    lc_vec4 x;
    lc_vec4 u;
} lc_blip;

/* Directions are of length 1, in the pilot's rest frame. Zero is no lock. */
typedef struct lc_lock {
    uint64_t id;
    lc_vec3 image;
    lc_vec3 aim;   /* for lc_controls.aim: it hits the enemy if that coasts on (4.4) */
    bool in_range; /* the shot gets to that meeting */
    double factor; /* lc_energy_factor of that hit */
} lc_lock;

/* Picks the image nearest to `crosshair`, or keeps the lock on `held`, which may be 0. */
lc_lock lc_lock_on(const lc_state *self, lc_vec3 crosshair, const lc_gun *gun,
                   const lc_blip *enemies, size_t count, uint64_t held);

/* A shot's energy for its target over that for its shooter: [p, u_target] / [p, u_shooter].
 * `p` is any multiple of its four-momentum. For a beam this is the Doppler factor. */
double lc_energy_factor(lc_vec4 p, lc_vec4 shooter_u, lc_vec4 target_u);

#endif
