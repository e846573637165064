/* A live match: the pilot's controls out, and the HUD. */
#ifndef LC_FLIGHT_H
#define LC_FLIGHT_H

#include "autopilot.h"
#include "guide.h"
#include "kill_replay.h"

/* Zero is before a connection's first match. */
typedef struct lc_flight {
    uint64_t briefings;
    lc_controls controls;
    lc_controls sent;
    double sent_at;
    double loaded_at; /* proper time, as far as the client can tell */
    double reload;
    lc_lock lock;
    lc_contacts contacts;
    lc_minefield minefield;
    lc_death_replay death;
    lc_laps laps;
    bool typing;
    char chat[LC_CHAT_LIMIT + 1];
    bool shows_help;
    lc_guide guide;
    bool on_autopilot;
    lc_aviator autopilot;
} lc_flight;

lc_situation lc_flight_situation(const lc_play *play);

/* For each, the link's match must be under way. */
lc_screen lc_flight_screen(lc_flight *flight, lc_link *link, const lc_screen_context *context);

/* Behind a menu, the world is still shown, and the ship coasts. */
void lc_flight_coast(lc_flight *flight, lc_link *link, const lc_screen_context *context);

/* For another connection. It keeps the best lap, and whether it is on autopilot. */
void lc_flight_forget(lc_flight *flight);
void lc_flight_free(lc_flight *flight);

#endif
