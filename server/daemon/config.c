#include "config.h"

#include "address.h"
#include "file.h"
#include "ini.h"
#include "number.h"
#include "scenario.h"
#include "sim.h"
#include "text.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum {
    FILE_LIMIT = 1 << 20
};

typedef struct setting setting;
typedef bool value_reader(const setting *known, const char *text, void *field, lc_error *error);

struct setting {
    const char *name;
    const char *argument;
    value_reader *read;
    size_t offset;
    lc_range range; /* for text, `high` is the most bytes */
    const char *help;
};

static bool read_text(const setting *known, const char *text, void *field, lc_error *error)
{
    if ((double)strlen(text) > known->range.high)
        return lc_reject(error, "%s is %zu bytes long, and the limit is %.0f.", known->name,
                         strlen(text), known->range.high);
    memcpy(field, text, strlen(text) + 1);
    return true;
}

static bool read_name(const setting *known, const char *text, void *field, lc_error *error)
{
    if (!read_text(known, text, field, error))
        return false;
    lc_text_clean(field, strlen(text) + 1, text);
    return true;
}

static bool read_scenario(const setting *known, const char *text, void *field, lc_error *error)
{
    if (!text[0])
        return lc_reject(error, "%s has no value.", known->name);
    /* Whichever of the two is given last holds. */
    ((lc_config *)((char *)field - known->offset))->rotation[0] = '\0';
    return read_text(known, text, field, error);
}

static bool read_address(const setting *known, const char *text, void *field, lc_error *error)
{
    bool off = !text[0] && strcmp(known->name, "metrics") == 0;
    return (off || lc_endpoint_parse(text, &(lc_endpoint){0}, error)) &&
           read_text(known, text, field, error);
}

static bool read_number(const setting *known, const char *text, void *field, lc_error *error)
{
    return lc_read_number(known->name, text, known->range, field, error);
}

static bool read_whole(const setting *known, const char *text, void *field, lc_error *error)
{
    return lc_read_whole(known->name, text, known->range, field, error);
}

static bool read_seed(const setting *known, const char *text, void *field, lc_error *error)
{
    return lc_read_seed(known->name, text, field, error);
}

static bool reject_word(const setting *known, const char *text, lc_error *error)
{
    return lc_reject(error, "%s is \"%.40s\", and must be %s.", known->name, text, known->argument);
}

/* One of the two words of "false|true" in the setting's argument. */
static bool read_choice(const setting *known, const char *text, void *field, lc_error *error)
{
    const char *second = strchr(known->argument, '|') + 1;
    size_t first_length = (size_t)(second - 1 - known->argument);
    *(bool *)field = strcasecmp(text, second) == 0;
    return *(bool *)field ||
           (strlen(text) == first_length &&
            strncasecmp(text, known->argument, first_length) == 0) ||
           reject_word(known, text, error);
}

static bool read_switch(const setting *known, const char *text, void *field, lc_error *error)
{
    return lc_read_switch(known->name, text, field, error);
}

static bool read_level(const setting *known, const char *text, void *field, lc_error *error)
{
    int index = lc_word_index(lc_log_level_names, text);
    *(lc_log_level *)field = (lc_log_level)index;
    return index >= 0 || reject_word(known, text, error);
}

#define AT(field) offsetof(lc_config, field)

/* clang-format off */
static const setting SETTINGS[] = {
    {"scenario", "FILE-or-NAME", read_scenario, AT(scenario), {0, PATH_MAX - 1},
     "the scenario to play (skirmish)"},
    {"rotation", "A,B,...", read_text, AT(rotation), {0, PATH_MAX - 1},
     "scenarios to play in turn"},
    {"duration", "S", read_number, AT(duration), {0, LC_DURATION_LIMIT},
     "in place of the scenario's; 0 is endless"},
    {"seed", "N", read_seed, AT(seed), {0, 0}, "in place of the scenario's"},
    {"threads", "N", read_whole, AT(threads), {1, LC_THREAD_LIMIT},
     "for the simulation (suited to its size)"},
    {"pacing", "proper|world", read_choice, AT(world_pacing), {0, 0},
     "whose clock is the wall clock (proper)"},
    {"listen", "HOST:PORT", read_address, AT(listen), {0, LC_ADDRESS_SIZE},
     "for players (127.0.0.1:29979)"},
    {"metrics", "HOST:PORT", read_address, AT(metrics), {0, LC_ADDRESS_SIZE},
     "serve /metrics and /healthz"},
    {"admin", "PATH", read_text, AT(admin), {0, 107}, "a Unix socket for lightconectl"},
    {"discovery", "yes|no", read_switch, AT(discovery), {0, 0},
     "answer clients that search the LAN (yes)"},
    {"name", "TEXT", read_name, AT(name), {0, LC_NAME_LIMIT}, "the server's (the host name)"},
    {"password", "TEXT", read_name, AT(password), {0, LC_PASSWORD_LIMIT}, "to join (none)"},
    {"max-clients", "N", read_whole, AT(max_clients), {1, LC_SEAT_LIMIT}, "in all (64)"},
    {"max-per-address", "N", read_whole, AT(max_per_address), {1, 1000},
     "connections; loopback is spared (8)"},
    {"spectators", "yes|no", read_switch, AT(spectators), {0, 0},
     "let clients see from other bodies (no)"},
    {"host-controls", "yes|no", read_switch, AT(host_controls), {0, 0},
     "let the first player pick and pause (yes)"},
    {"data", "FOLDER", read_text, AT(data), {0, PATH_MAX - 200},
     "for journals and bans (~/.local/share/lightcone)"},
    {"keep-days", "N", read_number, AT(keep_days), {0, 1e6}, "of journals; 0 is no limit (0)"},
    {"keep-mb", "N", read_number, AT(keep_mb), {0, 1e12}, "of journals; 0 is no limit (2000)"},
    {"log-level", "info|warning|error", read_level, AT(log_level), {0, 0}, "the least (info)"},
    {"log-format", "text|json", read_choice, AT(log_json), {0, 0}, "on standard error (text)"},
};
/* clang-format on */

_Static_assert(LC_COUNT(SETTINGS) == LC_SETTING_COUNT, "one flag for each setting");

void lc_config_options(lc_config_flags *flags, lc_option options[LC_SETTING_COUNT])
{
    for (size_t i = 0; i < LC_SETTING_COUNT; i++)
        options[i] = (lc_option){SETTINGS[i].name, SETTINGS[i].argument, SETTINGS[i].help,
                                 &flags->values[i]};
}

bool lc_config_flags_choose_match(const lc_config_flags *flags)
{
    for (size_t i = 0; i < LC_SETTING_COUNT; i++) {
        if (flags->values[i] && SETTINGS[i].offset <= AT(seed))
            return true;
    }
    return false;
}

static bool apply(const setting *known, const char *text, lc_config *config, lc_error *error)
{
    return known->read(known, text, (char *)config + known->offset, error);
}

/* A key may be spelt with "_" for "-". */
static const setting *nearest_setting(const char *key, size_t *distance)
{
    char name[64];
    snprintf(name, sizeof name, "%s", key);
    for (char *mark; (mark = strchr(name, '_')) != NULL;)
        *mark = '-';
    const setting *nearest = SETTINGS;
    *distance = SIZE_MAX;
    for (const setting *each = SETTINGS; each < SETTINGS + LC_SETTING_COUNT; each++) {
        size_t edits = lc_edit_distance(name, each->name);
        if (edits < *distance) {
            *distance = edits;
            nearest = each;
        }
    }
    return nearest;
}

static bool read_entry(const lc_ini_entry *entry, int given_on[LC_SETTING_COUNT], lc_config *config,
                       lc_error *error)
{
    size_t distance;
    const setting *known = nearest_setting(entry->key, &distance);
    if (distance > 0)
        return lc_reject(error, "there is no setting \"%.40s\". The nearest is \"%s\".", entry->key,
                         known->name);
    int *earlier = &given_on[known - SETTINGS];
    if (*earlier)
        return lc_reject(error, "%s is repeated: it was given on line %d.", known->name, *earlier);
    *earlier = entry->line;
    return apply(known, entry->value, config, error);
}

static bool read_sections(const lc_ini *ini, lc_config *config, int *line, lc_error *error)
{
    int given_on[LC_SETTING_COUNT] = {0};
    LC_EACH (section, ini->sections) {
        *line = section->line;
        if (strcasecmp(section->kind, "server") != 0 || section->name[0])
            return lc_reject(error, "the only section here is [server].");
        LC_EACH (entry, section->entries) {
            *line = entry->line;
            if (!read_entry(entry, given_on, config, error))
                return false;
        }
    }
    return true;
}

bool lc_config_parse(const char *path, const char *bytes, size_t size, lc_config *config,
                     lc_error *error)
{
    char *text = lc_text_decode(bytes, size, error);
    lc_ini ini = {0};
    int line = 1;
    bool read =
        text && lc_ini_parse(text, &ini, &line, error) && read_sections(&ini, config, &line, error);
    if (!read)
        lc_error_place(error, "%s:%d", path, line);
    lc_ini_free(&ini);
    free(text);
    return read;
}

static bool read_file(const char *path, lc_config *config, lc_error *error)
{
    size_t size;
    char *bytes = lc_file_read(path, FILE_LIMIT, &size, error);
    bool read = bytes && lc_config_parse(path, bytes, size, config, error);
    free(bytes);
    return read;
}

static bool read_environment(lc_config *config, lc_error *error)
{
    for (const setting *each = SETTINGS; each < SETTINGS + LC_SETTING_COUNT; each++) {
        char variable[64];
        snprintf(variable, sizeof variable, "LIGHTCONE_%s", each->name);
        for (char *letter = variable; *letter; letter++)
            *letter = (char)(*letter == '-' ? '_' : toupper(*letter));
        const char *text = getenv(variable);
        if (text && text[0] && !apply(each, text, config, error)) {
            lc_error_place(error, "%s", variable);
            return false;
        }
    }
    return true;
}

static bool read_flags(const lc_config_flags *flags, lc_config *config, lc_error *error)
{
    for (size_t i = 0; i < LC_SETTING_COUNT; i++) {
        if (flags->values[i] && !apply(&SETTINGS[i], flags->values[i], config, error)) {
            lc_error_place(error, "--%s", SETTINGS[i].name);
            return false;
        }
    }
    return true;
}

static void set_defaults(lc_config *config)
{
    *config = (lc_config){
        .scenario = "skirmish",
        .duration = -1,
        .seed = -1,
        .listen = "127.0.0.1:29979",
        .discovery = true,
        .max_clients = 64,
        .max_per_address = 8,
        .host_controls = true,
        .keep_mb = 2000,
    };
    char host[UV_MAXHOSTNAMESIZE] = "";
    uv_os_gethostname(host, &(size_t){sizeof host});
    lc_text_clean(config->name, sizeof config->name, host);
    if (lc_file_home(LC_HOME_DATA, "", config->data, &(lc_error){0}))
        config->data[strlen(config->data) - 1] = '\0';
    else
        config->data[0] = '\0';
}

bool lc_config_load(const lc_config_flags *flags, lc_config *config, lc_error *error)
{
    set_defaults(config);
    const char *file = flags->file ? flags->file : getenv("LIGHTCONE_CONFIG");
    return (!file || !file[0] || read_file(file, config, error)) &&
           read_environment(config, error) && read_flags(flags, config, error);
}
