/* The [solid] sections, and a place's light. docs/places.md describes them. */
#ifndef LC_SOLIDS_H
#define LC_SOLIDS_H

#include "draft.h"

extern const lc_ini_key lc_solid_keys[];
extern const lc_value_type lc_value_sun[1]; /* lc_vec3, of length 1 */

bool lc_read_solid(lc_draft *draft);

/* Once [world] is read: if it chose any part of its light, this gives the rest their defaults. */
void lc_finish_light(lc_draft *draft);

#endif
