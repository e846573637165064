#include "preferences.h"

#include "browser.h"
#include "keys.h"

#include <sodium.h>
#include <string.h>

static const char SETTINGS[] = "settings";

/* What another version of the page stored may have lines that this one does not know. */
static lc_settings stored_settings(void)
{
    lc_settings settings = lc_settings_default();
    lc_usual_browser_keys(settings.keys);
    char *text = lc_browser_recall(SETTINGS, true);
    if (!lc_settings_parse(&settings, SETTINGS, text, strlen(text), &(lc_warnings){0},
                           &(lc_error){0}))
        lc_settings_salvage(&settings, text, strlen(text));
    free(text);
    return settings;
}

lc_settings lc_preferences_load(void)
{
    lc_settings stored = stored_settings();
    lc_settings settings = stored;
    if (!settings.player[0]) {
        lc_random_hex(settings.player, sizeof settings.player);
        lc_preferences_save(&stored, &settings);
    }
    return settings;
}

/* Another tab may have changed the others. */
void lc_preferences_save(const lc_settings *before, const lc_settings *after)
{
    lc_settings stored = stored_settings();
    char *whole = lc_settings_text(&stored);
    char *changed = lc_settings_with_changes(whole, strlen(whole), before, after);
    if (changed)
        lc_browser_keep(SETTINGS, changed, true);
    free(changed);
    free(whole);
}

void lc_preferences_keep_token(const char *address, const uint8_t token[LC_TOKEN_SIZE])
{
    char digits[2 * LC_TOKEN_SIZE + 1];
    lc_browser_keep(address, sodium_bin2hex(digits, sizeof digits, token, LC_TOKEN_SIZE), false);
}

void lc_preferences_recall_token(const char *address, uint8_t token[LC_TOKEN_SIZE])
{
    char *digits = lc_browser_recall(address, false);
    sodium_hex2bin(token, LC_TOKEN_SIZE, digits, strlen(digits), NULL, NULL, NULL);
    free(digits);
}
