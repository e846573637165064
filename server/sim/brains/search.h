/* What the brains that move do among solids. With none, they do as they would without this. */
#ifndef LC_BRAINS_SEARCH_H
#define LC_BRAINS_SEARCH_H

#include "brain.h"

/* With no enemy in sight: it goes where it last saw one, and then from one random spot to another.
 */
lc_decision lc_search_on(lc_mind *mind, const lc_state *self);

/* Notes where `enemy` is seen, for when it is hidden. */
void lc_remember(lc_mind *mind, const lc_state *self, const lc_sighting *enemy);

/* Remembers `prey`, and gives `thrust` unless a solid is in the ship's way to it. */
lc_vec3 lc_chase(lc_mind *mind, const lc_state *self, const lc_sighting *prey, lc_vec3 thrust);

#endif
