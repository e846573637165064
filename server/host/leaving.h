/* The rules by which leaving a match never pays, and the memory of those who have left it. All
 * times here are reference times, so that a pause does not serve them. */
#ifndef LC_LEAVING_H
#define LC_LEAVING_H

#include "player.h"

/* Those who had a ship in this match and have no seat now, oldest first. Zero is none. */
typedef LC_ARRAY(lc_player) lc_leavers;

/* Whether the ship of a player who has asked to leave may be taken out of the match. Until then it
 * drifts: for a moment if it is whole, and if it is damaged until it is destroyed. */
bool lc_ship_may_go(const lc_player *player, const lc_match *match);

/* How long a new ship must wait if it comes in place of this player's, so that it is no better off
 * than the old one. */
double lc_penalty_for_leaving(const lc_player *player, const lc_match *match);

/* The earliest launch of a new ship for `address`. */
double lc_earliest_launch(const lc_players players, const lc_leavers *leavers, const char *address);

/* `player` must have no presence. */
void lc_leavers_add(lc_leavers *leavers, const lc_player *player);
void lc_leavers_remove(lc_leavers *leavers, lc_player *leaver);

#endif
