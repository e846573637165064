/* Reads a player's settings. Where they open, a change that is saved must read back, and alone. */
#include "settings.h"
#include "fuzz.h"

#include <assert.h>
#include <string.h>

static bool parse(const char *bytes, size_t size, lc_settings *settings)
{
    *settings = lc_settings_default();
    return lc_settings_parse(settings, "fuzz", bytes, size, &(lc_warnings){0}, &(lc_error){0});
}

static void check_saving(const char *bytes, size_t size, const lc_settings *before)
{
    lc_settings after = *before;
    strcpy(after.name, "\"Ace\" ; #1");
    after.invert = !before->invert;
    after.keys[LC_DO_FORWARD] = before->keys[LC_DO_BACK];
    char *saved = lc_settings_with_changes(bytes, size, before, &after);
    lc_settings again;
    bool opens = saved && parse(saved, strlen(saved), &again);
    assert(opens);
    char *differences = lc_settings_with_changes("", 0, &after, &again);
    assert(differences && !differences[0]);
    free(differences);
    free(saved);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *bytes = (const char *)data;
    lc_settings settings;
    if (parse(bytes, size, &settings))
        check_saving(bytes, size, &settings);
    if (!lc_settings_are_damaged(bytes, size))
        return 0;
    lc_settings_salvage(&settings, bytes, size);
    lc_settings usual = lc_settings_default();
    char *fresh = lc_settings_with_changes("", 0, &usual, &settings);
    bool opens = parse(fresh, strlen(fresh), &settings);
    assert(opens);
    free(fresh);
    return 0;
}
