/* Ships and props, skinned over their cross sections. */
#ifndef LC_LOFT_H
#define LC_LOFT_H

#include "mesh.h"

/* A ship, from a file in ships/. Each part is a line "AXIS MATERIAL SIDES [mirror]", and then its
 * sections in order: a centre's x, y and z, and the two radii of a polygon across the axis. A
 * mirrored part is there on both sides. Each face is cut into `cuts` by `cuts`, so that it bends.
 */
lc_mesh lc_loft(const char *text, int cuts);

#endif
