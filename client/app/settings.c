#include "settings.h"

#include "ini.h"
#include "text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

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
    {"absolute_pointer", SWITCH, AT(absolute_pointer), {0, 0}, NULL},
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
    lc_settings settings = {
        .name = "pilot",
        .mouse_speed = 1,
        .fov = 90,
        .volume = 0.6,
        .hud = true,
        .effects = {.aberration = true, .beaming = true, .grid = true},
    };
    for (size_t action = 0; action < LC_ACTION_COUNT; action++)
        settings.keys[action] = lc_action_table[action].usual_key;
    return settings;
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
    int action = lc_action_named(key);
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

bool lc_settings_parse(lc_settings *settings, const char *path, const char *bytes, size_t size,
                       lc_error *error)
{
    char *text = lc_text_decode(bytes, size, error);
    lc_ini ini = {0};
    int line = 1;
    bool read = text && lc_ini_parse(text, &ini, &line, error) &&
                read_sections(settings, &ini, &line, error);
    if (!read)
        lc_error_place(error, "%s:%d", path, line);
    lc_ini_free(&ini);
    free(text);
    return read;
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

char *lc_settings_text(const lc_settings *settings)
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
        fprintf(out, "%s = %s\n", lc_action_table[action].name,
                lc_button_to_name(settings->keys[action]).text);
    fclose(out);
    return text;
}

static size_t size_of(const setting *known)
{
    const size_t sizes[] = {[TEXT] = (size_t)known->range.high,
                            [NUMBER] = sizeof(double),
                            [SWITCH] = sizeof(bool),
                            [CHOICE] = sizeof(int)};
    return sizes[known->kind];
}

void lc_settings_take_changes(lc_settings *settings, const lc_settings *before,
                              const lc_settings *after)
{
    for (const setting *known = SETTINGS; known < SETTINGS + LC_COUNT(SETTINGS); known++) {
        const char *was = (const char *)before + known->offset;
        const char *now = (const char *)after + known->offset;
        if (known->kind == TEXT ? strcmp(was, now) != 0 : memcmp(was, now, size_of(known)) != 0)
            memcpy((char *)settings + known->offset, now, size_of(known));
    }
    for (size_t action = 0; action < LC_ACTION_COUNT; action++) {
        if (before->keys[action] != after->keys[action])
            settings->keys[action] = after->keys[action];
    }
}
