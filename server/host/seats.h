/* Who is playing: seats, names and ships, and getting them back. */
#ifndef LC_SEATS_H
#define LC_SEATS_H

#include "leaving.h"

/* One who is kept out for a while. */
typedef struct lc_outcast {
    lc_caller caller;
    double until;
} lc_outcast;

/* Zero, with its context, is empty. It needs a scenario before it seats anybody. */
typedef struct lc_seats {
    lc_context *context;
    lc_players players;
    lc_leavers leavers;
    uint64_t arrivals;
    const lc_setup *setup; /* of the match, or in the lobby of the next */
    lc_match *match;       /* NULL in the lobby */
    bool teams_were_chosen;
    bool are_closed; /* to strangers */
    LC_ARRAY(lc_outcast) outcasts;
    uint64_t version; /* rises whenever the lobby may have changed */
} lc_seats;

/* In the lobby, this is the scenario of the next match. It must last until the next call. */
void lc_seats_prepare(lc_seats *seats, const lc_setup *setup);
void lc_seats_begin_match(lc_seats *seats, lc_match *match);
/* lc_seats_prepare must follow. */
void lc_seats_end_match(lc_seats *seats);

/* Seats or refuses a session that has been admitted, or leaves it to be tried again. */
void lc_seats_welcome(lc_seats *seats, lc_session *session);

/* The player asks to leave. */
void lc_seats_leave(lc_seats *seats, lc_player *player);
/* Sends a player away, and takes its ship out at once. */
void lc_seats_remove(lc_seats *seats, lc_player *player, lc_reason reason, const char *why);
/* The same, and it may not come back for so many seconds. */
void lc_seats_cast_out(lc_seats *seats, lc_player *player, double seconds, const char *why);

/* Cuts off the players whose sessions have ended, so that nothing here points at those. */
void lc_seats_notice_losses(lc_seats *seats);
/* Launches the ships that are due, and frees the seats that need be held no longer. */
void lc_seats_tend(lc_seats *seats);

/* Not counting those who have left. */
size_t lc_seats_count(const lc_seats *seats);
/* How many more pilots a match must wait for. Lockstep needs at least one. */
int32_t lc_seats_missing(const lc_seats *seats);
/* The player who may pick and pause, or NULL. */
lc_player *lc_seats_host(const lc_seats *seats);
void lc_seats_notify(const lc_seats *seats, const char *from, const char *text);

/* They must be empty. */
void lc_seats_free(lc_seats *seats);

#endif
