/* The settings and the token, in the browser's storage. The settings are a settings file's text. */
#ifndef LC_PREFERENCES_H
#define LC_PREFERENCES_H

#include "platform.h"

lc_settings lc_preferences_load(void);

/* These three are as in lc_platform. */
void lc_preferences_save(const lc_settings *before, const lc_settings *after);
void lc_preferences_keep_token(const char *address, const uint8_t token[LC_TOKEN_SIZE]);
void lc_preferences_recall_token(const char *address, uint8_t token[LC_TOKEN_SIZE]);

#endif
