/* Tells each player of the lobby. */
#ifndef LC_LOBBY_H
#define LC_LOBBY_H

#include "schedule.h"

/* Sends it to a connected player, if it may have changed and nothing else waits to be sent. */
void lc_lobby_update(const lc_schedule *schedule, lc_player *player);

#endif
