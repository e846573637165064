/* What an older client misses of a match. */
#ifndef LC_LACKS_H
#define LC_LACKS_H

#include "player.h"

/* Tells a connected player what of this match it cannot see, and where to get a client that can.
 * It hears of each thing only once. */
void lc_tell_of_lacks(lc_player *player, const lc_setup *setup);

#endif
