#include "settings.h"

#include "ini_writer.h"
#include "text.h"
#include "value_types.h"

#include <stdio.h>
#include <string.h>

enum {
    LONGEST_SALVAGED = 1024 /* bytes in a line */
};

const char *const lc_colour_model_names[] = {"spectral", "paper", "off", NULL};
const char *const lc_quality_names[] = {"auto", "lowest", "low", "medium", "high", NULL};

#define AT(field) LC_AT(lc_settings, field)

static const lc_ini_key CLIENT[] = {
    {"name", lc_value_cut_text, AT(name)},
    {"player", lc_value_cut_text, AT(player)},
    {"address", lc_value_cut_text, AT(address)},
    {"mouse_speed", lc_value_number, AT(mouse_speed), {0.1, 10}},
    {"invert", lc_value_switch, AT(invert)},
    {"absolute_pointer", lc_value_switch, AT(absolute_pointer)},
    {"swivel", lc_value_switch, AT(swivel)},
    {"fov", lc_value_number, AT(fov), {0.1, 170}},
    {"volume", lc_value_number, AT(volume), {0, 1}},
    {"quality", lc_value_choice, AT(quality), .words = lc_quality_names},
    {"skill", lc_value_choice, AT(skill), .words = lc_skill_names},
    {"hud", lc_value_switch, AT(hud)},
    {"grid", lc_value_switch, AT(effects.grid)},
    {"aberration", lc_value_switch, AT(effects.aberration)},
    {"doppler", lc_value_choice, AT(effects.colour), .words = lc_colour_model_names},
    {"beaming", lc_value_switch, AT(effects.beaming)},
    {"comfort", lc_value_switch, AT(effects.comfort)},
    {0},
};

static const char EMPTY_FILE[] =
    "[client]\n\n; A key is named by what a US keyboard has in its place.\n[keys]\n";

static bool read_button(const lc_value *value, void *field, lc_error *error)
{
    int button = lc_button_from_name(value->text);
    if (!button)
        return lc_reject(error, "there is no key \"%.40s\". Keys have names like W, F5 and Space.",
                         value->text);
    *(int *)field = button;
    return true;
}

static void write_button(const lc_ini_key *key, const void *field, char text[LC_VALUE_SIZE])
{
    (void)key;
    snprintf(text, LC_VALUE_SIZE, "%s", lc_button_to_name(*(const int *)field).text);
}

static const lc_value_type BUTTON[1] = {{read_button, write_button, .size = sizeof(int)}};

/* The schema, whose [keys] has a row for each action. */
typedef struct tables {
    lc_ini_key actions[LC_ACTION_COUNT + 1];
    lc_ini_kind kinds[2];
    lc_ini_schema schema;
} tables;

static const lc_ini_schema *make_schema(tables *room)
{
    *room = (tables){
        .kinds = {{"client", LC_NAME_IGNORED, {CLIENT}},
                  {"keys", LC_NAME_IGNORED, {room->actions}}},
        .schema = {room->kinds, LC_COUNT(room->kinds), .last_holds = true},
    };
    for (size_t action = 0; action < LC_ACTION_COUNT; action++) {
        room->actions[action] = (lc_ini_key){lc_action_table[action].name, BUTTON, AT(keys[0])};
        room->actions[action].offset += action * sizeof(int);
    }
    return &room->schema;
}

lc_settings lc_settings_default(void)
{
    lc_settings settings = {
        .name = "pilot",
        .mouse_speed = 1,
        .swivel = true,
        .fov = 90,
        .volume = 0.6,
        .hud = true,
        .effects = {.aberration = true, .beaming = true, .grid = true},
    };
    for (size_t action = 0; action < LC_ACTION_COUNT; action++)
        settings.keys[action] = lc_action_table[action].usual_key;
    return settings;
}

bool lc_settings_set(lc_settings *settings, const char *key, const char *text,
                     lc_warnings *warnings, lc_error *error)
{
    char flag[32];
    snprintf(flag, sizeof flag, "--%s", key);
    tables room;
    const lc_ini_key *known = lc_ini_find_key(make_schema(&room), 0, key, error);
    return known &&
           lc_ini_set(known, text, &(lc_ini_source){flag, .warnings = warnings}, settings, error);
}

static void warn_of_lost_keys(const lc_settings *settings, const char *path, lc_warnings *warnings)
{
    for (lc_action action = 0; action < LC_ACTION_COUNT; action++) {
        int rival = lc_rival_of(settings->keys, action);
        if (rival >= 0)
            lc_warn(warnings, "%s: %s is the key for %s, so give %s another.", path,
                    lc_button_to_name(settings->keys[action]).text, lc_action_table[rival].name,
                    lc_action_table[action].name);
    }
}

bool lc_settings_parse(lc_settings *settings, const char *path, const char *bytes, size_t size,
                       lc_warnings *warnings, lc_error *error)
{
    tables room;
    lc_ini_reader file = {make_schema(&room), {path, .warnings = warnings}, .error = error};
    bool read = lc_ini_open(&file, bytes, size) && lc_ini_read_all(&file, settings);
    if (read)
        warn_of_lost_keys(settings, path, warnings);
    return lc_ini_close(&file, read);
}

static bool is_readable(const char *text, size_t size)
{
    lc_settings settings = lc_settings_default();
    return lc_settings_parse(&settings, "", text, size, &(lc_warnings){0}, &(lc_error){0});
}

static bool has_open_quote(const char *line)
{
    const char *quote = line + strcspn(line, "\";#");
    return *quote == '"' && !strchr(quote + 1, '"');
}

bool lc_settings_are_damaged(const char *bytes, size_t size)
{
    char *text = lc_text_decode(bytes, size, &(int){0}, &(lc_error){0});
    if (!text)
        return true;
    const char *last_line = strrchr(text, '\n') ? strrchr(text, '\n') + 1 : text;
    bool cut_short = has_open_quote(last_line) || (!is_readable(text, strlen(text)) &&
                                                   is_readable(text, (size_t)(last_line - text)));
    free(text);
    return cut_short;
}

/* Each line is read by itself, under the last sound heading. */
void lc_settings_salvage(lc_settings *settings, const char *bytes, size_t size)
{
    char text[2 * LONGEST_SALVAGED + 1];
    size_t heading_size = 0;
    const char *end = bytes + size;
    for (const char *next; (next = memchr(bytes, '\n', (size_t)(end - bytes))); bytes = next + 1) {
        size_t line_size = (size_t)(next + 1 - bytes);
        if (line_size > LONGEST_SALVAGED)
            continue;
        char *line = memcpy(text + heading_size, bytes, line_size);
        line[line_size] = '\0';
        char first_sign = line[strcspn(line, "[=:;#")];
        if (first_sign == '[') {
            heading_size = is_readable(bytes, line_size) ? line_size : 0;
            memcpy(text, bytes, heading_size);
        } else if (first_sign == '=' || first_sign == ':') {
            lc_settings_parse(settings, "", text, heading_size + line_size, &(lc_warnings){0},
                              &(lc_error){0});
        }
    }
}

char *lc_settings_text(const lc_settings *settings)
{
    tables room;
    return lc_ini_with_changes(make_schema(&room), EMPTY_FILE, NULL, settings);
}

char *lc_settings_with_changes(const char *bytes, size_t size, const lc_settings *before,
                               const lc_settings *after)
{
    tables room;
    char *text = lc_text_decode(bytes, size, &(int){0}, &(lc_error){0});
    char *changed = text && is_readable(text, strlen(text))
                        ? lc_ini_with_changes(make_schema(&room), text, before, after)
                        : NULL;
    free(text);
    return changed;
}
