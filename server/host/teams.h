/* Which team each player is in. */
#ifndef LC_TEAMS_H
#define LC_TEAMS_H

#include "player.h"

/* A player keeps a team that the scenario has, and otherwise gets the smallest. */
void lc_give_team(const lc_players players, const lc_setup *setup, lc_player *player);

/* Moves the latest arrivals, until no team has two more players than another. */
void lc_balance_teams(const lc_players players, const lc_setup *setup);

#endif
