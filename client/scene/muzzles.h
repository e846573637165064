/* Where shots were fired, as far as their first sightings tell. */
#ifndef LC_MUZZLES_H
#define LC_MUZZLES_H

#include "body.h"

enum {
    LC_MUZZLE_LIMIT = 64
};

typedef struct lc_muzzle_flash {
    lc_vec4 x;
    uint32_t colour; /* the shot's */
} lc_muzzle_flash;

/* The newest, in no order. Zero is empty. */
typedef struct lc_muzzles {
    size_t count;
    size_t next;
    lc_muzzle_flash flashes[LC_MUZZLE_LIMIT];
} lc_muzzles;

/* Follows `shot` back to `shooter`, whose size is `size`. It notes nothing if their paths do not
 * meet, as when the shot is old, or if that flash is known, as for a second pellet. */
void lc_muzzles_note(lc_muzzles *muzzles, const lc_state *shot, uint32_t colour,
                     const lc_state *shooter, double size);

#endif
