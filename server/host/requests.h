/* What a seated client may ask. */
#ifndef LC_REQUESTS_H
#define LC_REQUESTS_H

#include "schedule.h"

/* The player is connected. It may have been freed by the time that this returns. */
void lc_take_message(lc_schedule *schedule, lc_player *player,
                     const Lightcone__ClientMessage *message);

#endif
