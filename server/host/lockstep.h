/* Lockstep: a tick waits until each connected pilot has answered the slice of the last. */
#ifndef LC_LOCKSTEP_H
#define LC_LOCKSTEP_H

#include "seats.h"

/* There must be a match. With no pilot to wait for, only a match that has an end goes on. */
bool lc_lockstep_is_ready(const lc_seats *seats);

/* The player has just been sent a slice. */
void lc_lockstep_ask(lc_player *player);

/* Drops those who take too long to answer. A pause starts their time again. */
void lc_lockstep_tend(const lc_seats *seats, bool paused);

#endif
