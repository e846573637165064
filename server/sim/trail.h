/* A body touches an eye by the state in which that eye sees it, carried straight on to the present.
 * Its trail is the set of those carried-on places, for every state that some eye may yet feel. */
#ifndef LC_TRAIL_H
#define LC_TRAIL_H

#include "index.h"

/* Adds marks that hold a target's trail at the time of the survey, widened by its radius. Grown at
 * the speed of light they go on holding it. Returns where the target is, or where it ended. */
lc_vec3 lc_trail_cover(lc_index *index, uint32_t target, lc_marks *marks);

/* Fetches, in stages, what covering the next few targets after this one will read. */
void lc_trail_prefetch(const lc_index *index, size_t target, size_t end);

#endif
