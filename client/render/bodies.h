/* All that is near enough to have a shape. */
#ifndef LC_BODIES_H
#define LC_BODIES_H

#include "pass.h"

typedef struct lc_bodies lc_bodies;

lc_bodies *lc_bodies_create(void);
void lc_bodies_destroy(lc_bodies *bodies);

/* Adds a body to the coming picture, unless it is off the screen. */
void lc_bodies_add(lc_bodies *bodies, const lc_pass *pass, const lc_look *look,
                   const lc_state *seen, double full_thrust);

/* Draws what was added, and forgets it. */
void lc_bodies_draw(lc_bodies *bodies, lc_pass *pass);

#endif
