#include "settings_file.h"

#include "file.h"
#include "log.h"
#include "password.h"
#include "text.h"

#include <unistd.h>

static const char FILE_NAME[] = "settings.ini";

static bool read_file(lc_settings *settings, lc_error *error)
{
    *settings = lc_settings_default();
    const char *user = getenv("USER");
    if (user && user[0])
        lc_text_clean(settings->name, sizeof settings->name, user);
    char path[PATH_MAX];
    if (!lc_file_home(LC_HOME_CONFIG, FILE_NAME, path, error) || access(path, F_OK) != 0)
        return true;
    size_t size;
    char *bytes = lc_file_read(path, 1 << 16, &size, error);
    bool read = bytes && lc_settings_parse(settings, path, bytes, size, error);
    free(bytes);
    return read;
}

static bool write_file(const lc_settings *settings, lc_error *error)
{
    char *text = lc_settings_text(settings);
    char path[PATH_MAX];
    bool saved =
        lc_file_home(LC_HOME_CONFIG, FILE_NAME, path, error) && lc_file_replace(path, text, error);
    free(text);
    return saved;
}

bool lc_settings_file_load(lc_settings *settings, lc_error *error)
{
    if (!read_file(settings, error))
        return false;
    /* Where nothing can be saved, the game is still playable. */
    if (!settings->player[0]) {
        lc_random_hex(settings->player, sizeof settings->player);
        write_file(settings, error);
    }
    return true;
}

void lc_settings_file_save(const lc_settings *before, const lc_settings *after)
{
    lc_settings stored;
    lc_error error;
    bool read = read_file(&stored, &error);
    if (read)
        lc_settings_take_changes(&stored, before, after);
    if (!read || !write_file(&stored, &error))
        lc_log(LC_LOG_WARNING, "the settings are not kept: %s", error.text);
}
