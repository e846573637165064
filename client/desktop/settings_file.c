#include "settings_file.h"

#include "file.h"
#include "log.h"
#include "password.h"
#include "text.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum {
    FILE_LIMIT = 1 << 16,
    ASIDE_LIMIT = 100
};

static const char FILE_NAME[] = "settings.ini";

static lc_settings first_settings(void)
{
    lc_settings settings = lc_settings_default();
    const char *user = getenv("USER");
    if (user && user[0])
        lc_text_clean(settings.name, sizeof settings.name, user);
    return settings;
}

static bool save_changes(const char *path, const lc_settings *before, const lc_settings *after,
                         lc_error *error)
{
    size_t size = 0;
    char *bytes =
        access(path, F_OK) == 0 ? lc_file_read(path, FILE_LIMIT, &size, error) : lc_allocate(1, 1);
    if (!bytes)
        return false;
    char *text = lc_settings_with_changes(bytes, size, before, after);
    bool saved = text ? (strcmp(text, bytes) == 0 || lc_file_replace(path, text, error))
                      : lc_fail(error, "%s now has a mistake in it, and is left alone.", path);
    free(text);
    free(bytes);
    return saved;
}

/* Where nothing can be saved, the game is still playable. */
static void start_file(const char *path, const lc_settings *settings)
{
    char *text = lc_settings_text(settings);
    lc_file_replace(path, text, &(lc_error){0});
    free(text);
}

/* It moves the file that a link leads to, so that the link stays. It writes over nothing. */
static bool move_aside(const char *path, char aside[PATH_MAX])
{
    char real[PATH_MAX];
    if (!realpath(path, real))
        return false;
    for (int copy = 1; copy <= ASIDE_LIMIT; copy++) {
        snprintf(aside, PATH_MAX, "%.4000s.bad%.0d", real, copy > 1 ? copy : 0);
        if (access(aside, F_OK) != 0)
            return rename(real, aside) == 0;
    }
    errno = EEXIST;
    return false;
}

static void replace_damaged(const char *path, const lc_settings *settings, const char *cause,
                            lc_error *notice)
{
    char aside[PATH_MAX];
    if (move_aside(path, aside)) {
        start_file(path, settings);
        lc_error_set(notice, true, "Your settings were damaged, and are kept as %s.", aside);
    } else {
        lc_error_set(notice, true, "Your settings are damaged, and cannot be put aside: %s.",
                     strerror(errno));
    }
    lc_log(LC_LOG_WARNING, "%s %s What could not be read is as usual again.", cause, notice->text);
}

static void ensure_player_id(lc_settings *settings)
{
    if (!settings->player[0])
        lc_random_hex(settings->player, sizeof settings->player);
}

static bool load(const char *path, lc_settings *settings, lc_error *notice, lc_error *error)
{
    size_t size = 0;
    char *bytes = lc_file_read(path, FILE_LIMIT, &size, error);
    lc_warnings warnings = {0};
    lc_settings stored = *settings;
    bool read = bytes && lc_settings_parse(&stored, path, bytes, size, &warnings, error);
    bool damaged = bytes ? size == 0 || lc_settings_are_damaged(bytes, size) : size > FILE_LIMIT;
    if (damaged) {
        if (read)
            lc_error_set(error, true, "%s is cut short.", path);
        if (bytes)
            lc_settings_salvage(settings, bytes, size);
        ensure_player_id(settings);
        replace_damaged(path, settings, error->text, notice);
    } else if (read) {
        lc_log_warnings(&warnings);
        *settings = stored;
        ensure_player_id(settings);
        if (!stored.player[0])
            save_changes(path, &stored, settings, &(lc_error){0});
    }
    free(bytes);
    return read || damaged;
}

bool lc_settings_file_load(lc_settings *settings, lc_error *notice, lc_error *error)
{
    *settings = first_settings();
    *notice = (lc_error){0};
    char path[PATH_MAX];
    bool has_home = lc_file_home(LC_HOME_CONFIG, FILE_NAME, path, error);
    if (has_home && access(path, F_OK) == 0)
        return load(path, settings, notice, error);
    ensure_player_id(settings);
    if (has_home)
        start_file(path, settings);
    return true;
}

void lc_settings_file_save(const lc_settings *before, const lc_settings *after)
{
    char path[PATH_MAX];
    lc_error error;
    if (!lc_file_home(LC_HOME_CONFIG, FILE_NAME, path, &error) ||
        !save_changes(path, before, after, &error))
        lc_log(LC_LOG_WARNING, "the settings are not kept: %s", error.text);
}
