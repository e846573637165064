/* All that is near enough to have a shape. */
#ifndef LC_BODIES_H
#define LC_BODIES_H

#include "pass.h"
#include "shapes.h"

typedef struct lc_bodies lc_bodies;

/* How a body is drawn. */
typedef struct lc_costume {
    lc_model model;
    lc_look look;    /* but for its shape */
    double throttle; /* from 0 to 1 */
    uint32_t side;   /* the colour of a lofted model's rim, which never shifts; or 0 */
    bool outlined;   /* in that colour, however small it is */
    bool ghostly;
} lc_costume;

/* As the HUD marks it, in sRGB. 0 for one that is neither friend nor foe. */
uint32_t lc_side_colour(const lc_entity *entity);

lc_bodies *lc_bodies_create(void);
void lc_bodies_destroy(lc_bodies *bodies);

/* Adds a body to the coming picture, unless it is off the screen. */
void lc_bodies_add(lc_bodies *bodies, const lc_pass *pass, const lc_costume *costume,
                   const lc_state *seen);

/* Draws what was added, and forgets it. */
void lc_bodies_draw(lc_bodies *bodies, lc_pass *pass);

#endif
