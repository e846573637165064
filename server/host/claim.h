/* Whether a caller is somebody who has been here before. */
#ifndef LC_CLAIM_H
#define LC_CLAIM_H

#include "leaving.h"

typedef struct lc_claim {
    lc_player *seated; /* the player that it is, who may still be connected */
    lc_player *leaver; /* or that one */
} lc_claim;

bool lc_has_token_of(const lc_caller *caller, const lc_player *player);

/* Both are NULL for a stranger. */
lc_claim lc_find_claim(const lc_players players, const lc_leavers *leavers,
                       const lc_caller *caller);

#endif
