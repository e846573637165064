/* What a match's rules put in its place: depots and their items, mines, the goal and the beacons.
 * They travel as plain shapes, which any client can draw. Here they get looks of their own. */
#ifndef LC_PROPS_H
#define LC_PROPS_H

#include "bodies.h"
#include "glows.h"

/* Each adds to the coming picture. False if the entity is no prop, or has a look of its own. */
bool lc_props_add(lc_bodies *bodies, lc_glows *glows, const lc_pass *pass, const lc_entity *entity);

/* A dock stands at each depot, whether its item is there or not. */
void lc_props_add_docks(lc_bodies *bodies, const lc_pass *pass);

#endif
