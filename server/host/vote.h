/* Votes to kick a player, for servers with no operator present. */
#ifndef LC_VOTE_H
#define LC_VOTE_H

#include "seats.h"

/* The name in a chat line such as "/kick Eve", or NULL if that is no vote. */
const char *lc_vote_in(const char *line);

/* Counts the vote of a connected player, and may send the one who is named away. False if it is
 * refused, and then the voter has been told why. */
bool lc_vote(lc_seats *seats, lc_player *voter, const char *name);

#endif
