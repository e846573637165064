/* The menus for the settings and the keys. */
#ifndef LC_SETTINGS_MENU_H
#define LC_SETTINGS_MENU_H

#include "screen.h"

typedef struct lc_settings_menu {
    lc_settings before; /* as the player came in */
    lc_screen way_back;
    bool awaits_key;
    lc_action rebinding;
} lc_settings_menu;

lc_screen lc_settings_screen(lc_settings_menu *menu, const lc_screen_context *context);
lc_screen lc_keys_screen(lc_settings_menu *menu, const lc_screen_context *context);

/* However the player leaves, this saves what they have changed. */
void lc_settings_menu_close(lc_settings_menu *menu, const lc_platform *platform,
                            lc_settings *settings);

#endif
