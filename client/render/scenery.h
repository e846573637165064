/* A place's solids, and the meshes that bodies wear. */
#ifndef LC_SCENERY_H
#define LC_SCENERY_H

#include "pass.h"
#include "spectra.h"

typedef struct lc_scenery lc_scenery;

lc_scenery *lc_scenery_create(void);
void lc_scenery_destroy(lc_scenery *scenery);

/* Comes first in each picture, before the film is loaded: a new layout takes drawing of its own. */
void lc_scenery_follow(lc_scenery *scenery, lc_pass *pass, const lc_spectra *spectra);

/* Each adds to the coming picture. */
void lc_scenery_add_solids(lc_scenery *scenery, const lc_pass *pass);
void lc_scenery_add_worn(lc_scenery *scenery, const lc_pass *pass, const lc_look *look,
                         const lc_state *seen);

/* Draws what was added, and forgets it. */
void lc_scenery_draw(lc_scenery *scenery, lc_pass *pass);

/* Gives the current program the place's light, for lights.glsl. */
void lc_scenery_light(const lc_scenery *scenery, const lc_pass *pass, GLuint program);

#endif
