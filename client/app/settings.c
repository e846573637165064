#include "settings.h"

#include "devices.h"
#include "file.h"
#include "ini.h"
#include "password.h"
#include "text.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

static const char FILE_NAME[] = "settings.ini";

const char *const lc_action_names[] = {
    "forward",    "back",  "left",       "right",   "up",      "down",    "roll_left",
    "roll_right", "boost", "brake",      "fire",    "scores",  "chat",    "pause",
    "measured",   "grid",  "aberration", "doppler", "beaming", "comfort", NULL};
const char *const lc_colour_model_names[] = {"spectral", "paper", "off", NULL};
const char *const lc_quality_names[] = {"auto", "lowest", "low", "medium", "high", NULL};

typedef enum kind {
    TEXT,
    NUMBER,
    SWITCH,
    CHOICE
} kind;

typedef struct setting {
    const char *key;
    kind kind;
    size_t offset;
    lc_range range; /* for text, `high` is its room */
    const char *const *words;
} setting;

#define AT(field) offsetof(lc_settings, field)

static const setting SETTINGS[] = {
    {"name", TEXT, AT(name), {0, LC_TEAM_SIZE}, NULL},
    {"player", TEXT, AT(player), {0, LC_PLAYER_ID_SIZE}, NULL},
    {"address", TEXT, AT(address), {0, sizeof((lc_settings *)0)->address}, NULL},
    {"mouse_speed", NUMBER, AT(mouse_speed), {0.1, 10}, NULL},
    {"invert", SWITCH, AT(invert), {0, 0}, NULL},
    {"fov", NUMBER, AT(fov), {0.1, 170}, NULL},
    {"volume", NUMBER, AT(volume), {0, 1}, NULL},
    {"quality", CHOICE, AT(quality), {0, 0}, lc_quality_names},
    {"hud", SWITCH, AT(hud), {0, 0}, NULL},
    {"grid", SWITCH, AT(effects.grid), {0, 0}, NULL},
    {"aberration", SWITCH, AT(effects.aberration), {0, 0}, NULL},
    {"doppler", CHOICE, AT(effects.colour), {0, 0}, lc_colour_model_names},
    {"beaming", SWITCH, AT(effects.beaming), {0, 0}, NULL},
    {"comfort", SWITCH, AT(effects.comfort), {0, 0}, NULL},
};

lc_settings lc_settings_default(void)
{
    return (lc_settings){
        .name = "pilot",
        .mouse_speed = 1,
        .fov = 90,
        .volume = 0.6,
        .hud = true,
        .effects = {.aberration = true, .beaming = true, .grid = true},
        .keys = {GLFW_KEY_W, GLFW_KEY_S,   GLFW_KEY_A,  GLFW_KEY_D,          GLFW_KEY_SPACE,
                 GLFW_KEY_C, GLFW_KEY_Q,   GLFW_KEY_E,  GLFW_KEY_LEFT_SHIFT, GLFW_KEY_X,
                 GLFW_KEY_F, GLFW_KEY_TAB, GLFW_KEY_T,  GLFW_KEY_P,          GLFW_KEY_M,
                 GLFW_KEY_G, GLFW_KEY_F2,  GLFW_KEY_F3, GLFW_KEY_F4,         GLFW_KEY_F5},
    };
}

static bool read_choice(const setting *known, const char *text, void *field, lc_error *error)
{
    int index = lc_word_index(known->words, text);
    if (index >= 0) {
        memcpy(field, &index, sizeof index);
        return true;
    }
    lc_error_set(error, true, "%s is \"%.40s\", and must be one of:", known->key, text);
    for (const char *const *word = known->words; *word; word++)
        lc_error_set(error, true, "%s %s%s", error->text, *word, word[1] ? "," : ".");
    return false;
}

bool lc_settings_set(lc_settings *settings, const char *key, const char *text, lc_error *error)
{
    const setting *known = SETTINGS;
    for (const setting *each = SETTINGS; each < SETTINGS + LC_COUNT(SETTINGS); each++)
        known = lc_edit_distance(key, each->key) < lc_edit_distance(key, known->key) ? each : known;
    void *field = (char *)settings + known->offset;
    if (strcasecmp(key, known->key) != 0)
        return lc_reject(error, "there is no setting \"%.40s\". The nearest is \"%s\".", key,
                         known->key);
    if (known->kind == NUMBER)
        return lc_read_number(known->key, text, known->range, field, error);
    if (known->kind == SWITCH)
        return lc_read_switch(known->key, text, field, error);
    if (known->kind == CHOICE)
        return read_choice(known, text, field, error);
    lc_text_clean(field, (size_t)known->range.high, text);
    return true;
}

static bool set_key(lc_settings *settings, const char *key, const char *text, lc_error *error)
{
    int action = lc_word_index(lc_action_names, key);
    if (action < 0)
        return lc_reject(error, "there is no action \"%.40s\".", key);
    settings->keys[action] = lc_button_from_name(text);
    return settings->keys[action] != 0 || lc_reject(error, "there is no key \"%.40s\".", text);
}

static bool read_sections(lc_settings *settings, const lc_ini *ini, int *line, lc_error *error)
{
    LC_EACH (section, ini->sections) {
        bool has_keys = strcasecmp(section->kind, "keys") == 0;
        *line = section->line;
        if (!has_keys && strcasecmp(section->kind, "client") != 0)
            return lc_reject(error, "the sections here are [client] and [keys].");
        LC_EACH (entry, section->entries) {
            *line = entry->line;
            if (!(has_keys ? set_key : lc_settings_set)(settings, entry->key, entry->value, error))
                return false;
        }
    }
    return true;
}

static bool read_file(lc_settings *settings, const char *path, lc_error *error)
{
    size_t size;
    char *bytes = lc_file_read(path, 1 << 16, &size, error);
    if (!bytes)
        return false;
    char *text = lc_text_decode(bytes, size, error);
    lc_ini ini = {0};
    int line = 1;
    bool read = text && lc_ini_parse(text, &ini, &line, error) &&
                read_sections(settings, &ini, &line, error);
    if (!read)
        lc_error_place(error, "%s:%d", path, line);
    lc_ini_free(&ini);
    free(text);
    free(bytes);
    return read;
}

bool lc_settings_load(lc_settings *settings, lc_error *error)
{
    *settings = lc_settings_default();
    const char *user = getenv("USER");
    if (user && user[0])
        lc_text_clean(settings->name, sizeof settings->name, user);
    char path[PATH_MAX];
    if (lc_file_home(LC_HOME_CONFIG, FILE_NAME, path, error) && access(path, F_OK) == 0 &&
        !read_file(settings, path, error))
        return false;
    /* Where nothing can be saved, the game is still playable. */
    if (!settings->player[0]) {
        lc_random_hex(settings->player, sizeof settings->player);
        lc_settings_save(settings, error);
    }
    return true;
}

static void write_setting(FILE *out, const setting *known, const void *field)
{
    fprintf(out, "%s = ", known->key);
    if (known->kind == NUMBER) {
        fprintf(out, "%.4g\n", *(const double *)field);
    } else if (known->kind == SWITCH) {
        fputs(*(const bool *)field ? "yes\n" : "no\n", out);
    } else if (known->kind == CHOICE) {
        fprintf(out, "%s\n", known->words[*(const int *)field]);
    } else {
        /* Quotes keep a "#" or a ";" from starting a comment. They cannot hold a quote. */
        fputc('"', out);
        for (const char *letter = field; *letter; letter++)
            fputc(*letter == '"' ? '\'' : *letter, out);
        fputs("\"\n", out);
    }
}

bool lc_settings_save(const lc_settings *settings, lc_error *error)
{
    char *text = NULL;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        lc_out_of_memory();
    fputs("[client]\n", out);
    for (size_t i = 0; i < LC_COUNT(SETTINGS); i++)
        write_setting(out, &SETTINGS[i], (const char *)settings + SETTINGS[i].offset);
    fputs("\n; A key is named by what a US keyboard has in its place.\n[keys]\n", out);
    for (size_t action = 0; action < LC_ACTION_COUNT; action++)
        fprintf(out, "%s = %s\n", lc_action_names[action],
                lc_button_to_name(settings->keys[action]).text);
    fclose(out);
    char path[PATH_MAX];
    bool saved =
        lc_file_home(LC_HOME_CONFIG, FILE_NAME, path, error) && lc_file_replace(path, text, error);
    free(text);
    return saved;
}
