/* The menus of a game: its lobby, its results, and the one over a match. A screen here that
 * returns LC_SCREEN_MAIN asks to leave the game. */
#ifndef LC_LOBBY_H
#define LC_LOBBY_H

#include "connection.h"
#include "kill_replay.h"

/* Zero is before a connection's first match. */
typedef struct lc_lobby_menu {
    char chat[LC_CHAT_LIMIT + 1];
    double flew_at; /* the last wall time at which a match was under way */
    lc_best_kill best_kill;
} lc_lobby_menu;

/* Between two matches, as when a lesson starts again, which no menu should interrupt. */
bool lc_is_restarting(const lc_lobby_menu *menu, const lc_link *link, double wall);

/* In each frame of flight, so that the menu is fresh when the match ends. */
void lc_lobby_menu_note_flight(lc_lobby_menu *menu, const lc_connection *connection,
                               const lc_screen_context *context);

/* True while the best kill has the screen. With `unasked`, each is shown once as it comes. */
bool lc_show_best_kill(lc_lobby_menu *menu, const lc_link *link, bool unasked,
                       const lc_screen_context *context);

/* While no match is under way. */
lc_screen lc_lobby_screen(lc_lobby_menu *menu, const lc_connection *connection,
                          const lc_screen_context *context);

lc_screen lc_match_menu_screen(const lc_connection *connection, const lc_screen_context *context);

#endif
