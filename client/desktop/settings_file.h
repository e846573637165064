/* The player's settings.ini, under XDG_CONFIG_HOME. */
#ifndef LC_SETTINGS_FILE_H
#define LC_SETTINGS_FILE_H

#include "settings.h"

/* With no file, it makes one with the defaults and a new player id. A damaged one is put aside, and
 * the text of `notice`, otherwise empty, tells the player. Errors start with FILE:LINE. */
bool lc_settings_file_load(lc_settings *settings, lc_error *notice, lc_error *error);

/* As in lc_platform. A failure is logged. */
void lc_settings_file_save(const lc_settings *before, const lc_settings *after);

#endif
