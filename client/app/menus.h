/* The main menu, and the menus for hosting, joining and replays. A screen here that returns
 * LC_SCREEN_GAME has opened the connection. */
#ifndef LC_MENUS_H
#define LC_MENUS_H

#include "connection.h"
#include "playback.h"
#include "screen.h"

lc_screen lc_main_screen(lc_connection *connection, const lc_screen_context *context);
lc_screen lc_host_screen(lc_connection *connection, const lc_screen_context *context);
lc_screen lc_password_screen(lc_connection *connection, const lc_screen_context *context);

typedef struct lc_join_menu {
    char address[sizeof((lc_settings *)0)->address];
} lc_join_menu;

lc_screen lc_join_screen(lc_join_menu *menu, lc_connection *connection,
                         const lc_screen_context *context);

lc_screen lc_replays_screen(const lc_kept_journals *journals, lc_playback *playback,
                            const lc_screen_context *context);

#endif
