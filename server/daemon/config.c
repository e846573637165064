#include "config.h"

#include "address.h"
#include "file.h"
#include "scenario.h"
#include "sim.h"
#include "text.h"
#include "value_types.h"

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    FILE_LIMIT = 1 << 20
};

/* The folder of the file that gave `value`, with its "/". Empty for a flag or a variable. */
static void folder_of(const lc_value *value, char folder[PATH_MAX])
{
    const char *file = value->source->line > 0 ? value->source->name : "";
    const char *slash = strrchr(file, '/');
    snprintf(folder, PATH_MAX, "%.*s", slash ? (int)(slash + 1 - file) : 0, file);
}

static bool resolve(const char *folder, const char *typed, char path[PATH_MAX], lc_error *error)
{
    char expanded[PATH_MAX];
    return lc_file_expand_home(typed, expanded, error) &&
           (snprintf(path, PATH_MAX, "%s%s", typed[0] && expanded[0] != '/' ? folder : "",
                     expanded) < PATH_MAX ||
            lc_reject(error, "a path may have at most %d bytes.", PATH_MAX - 1));
}

static bool is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

/* Beside the settings file, or else in the working folder, or else built in. */
static bool find_scenario(const char *folder, const char *typed, char path[PATH_MAX],
                          lc_error *error)
{
    if (!resolve(folder, typed, path, error))
        return false;
    if (!is_file(path) && (is_file(typed) || !strpbrk(typed, "./")))
        snprintf(path, PATH_MAX, "%s", typed);
    return true;
}

/* The most bytes are the key's range.high. */
static bool read_path(const lc_value *value, void *field, lc_error *error)
{
    char folder[PATH_MAX];
    folder_of(value, folder);
    if (!resolve(folder, value->text, field, error))
        return false;
    return (double)strlen(field) <= value->key->range.high ||
           lc_reject(error, "%s is %zu bytes long, and the limit is %.0f.", value->key->name,
                     strlen(field), value->key->range.high);
}

/* Journals and bans that are already in the working folder are not abandoned. */
static bool read_data(const lc_value *value, void *field, lc_error *error)
{
    if (!read_path(value, field, error))
        return false;
    char journals[PATH_MAX];
    char bans[PATH_MAX];
    snprintf(journals, sizeof journals, "%s/journals", value->text);
    snprintf(bans, sizeof bans, "%s/bans.json", value->text);
    if (!value->text[0] || value->text[0] == '~' || access(field, F_OK) == 0 ||
        (access(journals, F_OK) != 0 && access(bans, F_OK) != 0))
        return true;
    lc_ini_warn(value->source,
                "data is not beside this file, so the \"%s\" in the working folder is used. "
                "Move it, or give its whole path.",
                value->text);
    return lc_store_text(value->key, value->text, field, error);
}

/* Of a scenario and a rotation, the one that is given last holds. */
static bool read_scenario(const lc_value *value, void *field, lc_error *error)
{
    lc_config *config = value->source->context;
    config->rotation[0] = '\0';
    char folder[PATH_MAX];
    folder_of(value, folder);
    return find_scenario(folder, value->text, field, error);
}

static bool read_rotation(const lc_value *value, void *field, lc_error *error)
{
    lc_config *config = value->source->context;
    folder_of(value, config->rotation_folder);
    return lc_store_text(value->key, value->text, field, error);
}

/* The system would take a port by itself for an address, such as 0.0.117.48 for 30000. */
static bool read_address(const lc_value *value, void *field, lc_error *error)
{
    const char *text = value->text;
    int32_t port;
    if (lc_read_whole("", text, (lc_range){1, 65535}, &port, error))
        return lc_reject(error,
                         "%s is %d, and must be HOST:PORT. Write \":%d\" for every address of this "
                         "machine, or \"127.0.0.1:%d\" for this machine alone.",
                         value->key->name, (int)port, (int)port, (int)port);
    return (!text[0] || lc_endpoint_parse(text, &(lc_endpoint){0}, error)) &&
           lc_store_text(value->key, text, field, error);
}

static bool read_web(const lc_value *value, void *field, lc_error *error)
{
    lc_config *config = value->source->context;
    bool is_on = true;
    bool is_switch = lc_read_switch("", value->text, &is_on, error);
    config->has_no_page = is_switch && !is_on;
    if (is_switch || !value->text[0])
        return lc_store_text(value->key, "", field, error);
    struct stat status;
    return read_path(value, field, error) &&
           ((stat(field, &status) == 0 && S_ISDIR(status.st_mode)) ||
            lc_reject(error, "there is no folder %s. Give a site's, or \"no\".", config->web));
}

static bool read_link(const lc_value *value, void *field, lc_error *error)
{
    const char *text = value->text;
    if (text[0] && fnmatch("http://[!/]*", text, 0) != 0 && fnmatch("https://[!/]*", text, 0) != 0)
        return lc_reject(error, "link must start with http:// or https://, and then a host.");
    for (const char *letter = text; *letter; letter++) {
        if (!isgraph((unsigned char)*letter))
            return lc_reject(error, "link must be ASCII, as a browser copies it: %%20 is a space.");
    }
    return lc_store_text(value->key, text, field, error);
}

static bool read_networks(const lc_value *value, void *field, lc_error *error)
{
    return lc_networks_parse(value->text, field, error);
}

/* Of a password and its file, the one that is given last holds. */
static bool read_password(const lc_value *value, void *field, lc_error *error)
{
    ((lc_config *)value->source->context)->password_file[0] = '\0';
    return lc_value_secret->read(value, field, error);
}

#define OF_PATH .size = PATH_MAX, .style = LC_INI_PATH
static const lc_value_type PATH[1] = {{read_path, OF_PATH, .may_be_empty = true}};
static const lc_value_type DATA[1] = {{read_data, OF_PATH, .may_be_empty = true}};
static const lc_value_type SCENARIO[1] = {{read_scenario, OF_PATH}};
static const lc_value_type ROTATION[1] = {{read_rotation, OF_PATH, .may_be_empty = true}};
static const lc_value_type ADDRESS[1] = {{read_address, .size = PATH_MAX}};
static const lc_value_type ADDRESS_OR_NONE[1] = {
    {read_address, .size = PATH_MAX, .may_be_empty = true}};
static const lc_value_type WEB[1] = {{read_web, OF_PATH, .may_be_empty = true}};
static const lc_value_type LINK[1] = {{read_link, .style = LC_INI_PATH, .may_be_empty = true}};
static const lc_value_type PASSWORD[1] = {
    {read_password, .style = LC_INI_SECRET, .may_be_empty = true}};
static const lc_value_type NETWORKS[1] = {
    {read_networks, .size = sizeof(lc_networks), .may_be_empty = true}};

static const char *const PACINGS[] = {"median", "proper", "world", "lockstep", NULL};
static const char *const LOG_FORMATS[] = {"text", "json", NULL};

#define AT(field) LC_AT(lc_config, field)
#define FLAG(its_argument, its_help) .argument = (its_argument), .help = (its_help)

/* clang-format off */
static const lc_ini_key SETTINGS[] = {
    {"scenario", SCENARIO, AT(scenario), FLAG("FILE-or-NAME", "the scenario to play (skirmish)")},
    {"rotation", ROTATION, AT(rotation), FLAG("A,B,...", "scenarios to play in turn")},
    {"duration", lc_value_number, AT(duration), {0, LC_DURATION_LIMIT},
     FLAG("S", "in place of the scenario's; 0 is endless")},
    {"seed", lc_value_seed, AT(seed), FLAG("N", "in place of the scenario's")},
    {"skill", lc_value_choice, AT(skill), .words = lc_skill_names,
     FLAG("rookie|veteran|ace", "of the NPCs, until a lobby's host picks (rookie)")},
    {"threads", lc_value_whole, AT(threads), {1, LC_THREAD_LIMIT},
     FLAG("N", "for the simulation (suited to its size)")},
    {"pacing", lc_value_choice, AT(pacing), .words = PACINGS,
     FLAG("median|proper|world|lockstep", "whose clock is the wall clock, if any (median)")},
    {"min-players", lc_value_whole, AT(min_players), {0, LC_SEAT_LIMIT},
     FLAG("N", "for whom a match waits (0; in lockstep 1)")},
    {"listen", ADDRESS, AT(listen), FLAG("HOST:PORT", "for players (127.0.0.1:29979)")},
    {"metrics", ADDRESS_OR_NONE, AT(metrics), FLAG("HOST:PORT", "serve /metrics, /healthz and /readyz")},
    {"admin", PATH, AT(admin), {0, 107}, FLAG("PATH", "a Unix socket for lightconectl")},
    {"discovery", lc_value_switch, AT(discovery),
     FLAG("yes|no", "answer clients that search the LAN (yes)")},
    {"name", lc_value_text, AT(name), FLAG("TEXT", "the server's (the host name)")},
    {"password", PASSWORD, AT(password), FLAG("TEXT", "to join (none)")},
    {"password-file", PATH, AT(password_file), {0, PATH_MAX - 1},
     FLAG("FILE", "whose first line is the password")},
    {"allow-list", lc_value_switch, AT(allow_list),
     FLAG("yes|no", "let in only those whom lightconectl allows (no)")},
    {"vote-kick", lc_value_switch, AT(vote_kick),
     FLAG("yes|no", "let players vote one of them out (yes)")},
    {"max-clients", lc_value_whole, AT(max_clients), {1, LC_SEAT_LIMIT}, FLAG("N", "in all (64)")},
    {"max-per-address", lc_value_whole, AT(max_per_address), {1, 1000},
     FLAG("N", "connections; loopback is spared (8)")},
    {"spectators", lc_value_switch, AT(spectators),
     FLAG("yes|no", "let clients see from other bodies (no)")},
    {"host-controls", lc_value_switch, AT(host_controls),
     FLAG("yes|no", "let the first player pick and pause (yes)")},
    {"web", WEB, AT(web), {0, PATH_MAX - 200},
     FLAG("FOLDER|no", "the site for browsers (the one that came with it)")},
    {"link", LINK, AT(link), FLAG("URL", "that players open (http://ADDRESS:PORT/)")},
    {"proxy", NETWORKS, AT(proxies), FLAG("A,B,...", "addresses whose X-Forwarded-For counts (none)")},
    {"replays", lc_value_switch, AT(replays),
     FLAG("yes|no", "let browsers watch finished matches (no)")},
    {"data", DATA, AT(data), {0, PATH_MAX - 200},
     FLAG("FOLDER", "for journals and bans (~/.local/share/lightcone)")},
    {"carry-on", lc_value_switch, AT(carry_on),
     FLAG("yes|no", "the match that a crash has left in that folder (yes)")},
    {"keep-days", lc_value_number, AT(keep_days), {0, 1e6},
     FLAG("N", "of journals; 0 is no limit (0)")},
    {"keep-mb", lc_value_number, AT(keep_mb), {0, 1e12},
     FLAG("N", "of journals; 0 is no limit (2000)")},
    {"pack", lc_value_switch, AT(pack),
     FLAG("yes|no", "finished journals, to a tenth of their size (no)")},
    {"log-level", lc_value_choice, AT(log_level), .words = lc_log_level_names,
     FLAG("info|warning|error", "the least (info)")},
    {"log-format", lc_value_choice, AT(log_json), .words = LOG_FORMATS,
     FLAG("text|json", "on standard error (text)")},
    {0},
};
/* clang-format on */

_Static_assert(LC_COUNT(SETTINGS) == LC_SETTING_COUNT + 1, "one flag for each setting");

static const lc_ini_kind SERVER = {"server", LC_UNNAMED, {SETTINGS}};
static const lc_ini_schema SCHEMA = {.kinds = &SERVER, .count = 1};

void lc_config_options(lc_config_flags *flags, lc_option options[LC_SETTING_COUNT])
{
    for (size_t i = 0; i < LC_SETTING_COUNT; i++)
        options[i] = (lc_option){SETTINGS[i].name, SETTINGS[i].argument, SETTINGS[i].help,
                                 &flags->values[i]};
}

bool lc_config_flags_choose_match(const lc_config_flags *flags)
{
    for (size_t i = 0; i < LC_SETTING_COUNT; i++) {
        if (flags->values[i] && SETTINGS[i].offset <= offsetof(lc_config, seed))
            return true;
    }
    return false;
}

bool lc_config_parse(const char *path, const char *bytes, size_t size, lc_config *config,
                     lc_error *error)
{
    lc_ini_reader file = {
        &SCHEMA, {path, .context = config, .warnings = &config->warnings}, .error = error};
    return lc_ini_close(&file, lc_ini_open(&file, bytes, size) && lc_ini_read_all(&file, config));
}

static bool read_file(const char *typed, lc_config *config, lc_error *error)
{
    char path[PATH_MAX];
    if (!lc_file_expand_home(typed, path, error))
        return false;
    size_t size;
    char *bytes = lc_file_read(path, FILE_LIMIT, &size, error);
    bool read = bytes && lc_config_parse(path, bytes, size, config, error);
    free(bytes);
    return read;
}

/* `source` is the variable or the flag. */
static bool set(const lc_ini_key *key, const char *source, const char *text, lc_config *config,
                lc_error *error)
{
    if (lc_ini_set(key, text,
                   &(lc_ini_source){source, .context = config, .warnings = &config->warnings},
                   config, error))
        return true;
    lc_error_place(error, "%s", source);
    return false;
}

static bool read_environment(lc_config *config, lc_error *error)
{
    for (const lc_ini_key *key = SETTINGS; key->name; key++) {
        char variable[64];
        snprintf(variable, sizeof variable, "LIGHTCONE_%s", key->name);
        for (char *letter = variable; *letter; letter++)
            *letter = (char)(*letter == '-' ? '_' : toupper(*letter));
        const char *text = getenv(variable);
        if (text && text[0] && !set(key, variable, text, config, error))
            return false;
    }
    return true;
}

static bool read_flags(const lc_config_flags *flags, lc_config *config, lc_error *error)
{
    for (size_t i = 0; i < LC_SETTING_COUNT; i++) {
        char flag[64];
        snprintf(flag, sizeof flag, "--%s", SETTINGS[i].name);
        if (flags->values[i] && !set(&SETTINGS[i], flag, flags->values[i], config, error))
            return false;
    }
    return true;
}

/* What systemd's LoadCredential passes. */
static void notice_credential(lc_config *config)
{
    const char *folder = getenv("CREDENTIALS_DIRECTORY");
    char path[PATH_MAX];
    if (folder && snprintf(path, sizeof path, "%s/password", folder) < PATH_MAX &&
        access(path, F_OK) == 0)
        memcpy(config->password_file, path, sizeof path);
}

/* It is cleaned as a typed one is. An empty file is more likely a mistake than a wish for none. */
static bool read_password_file(lc_config *config, lc_error *error)
{
    char path[PATH_MAX];
    memcpy(path, config->password_file, sizeof path);
    size_t size;
    int line = 1;
    char *bytes = lc_file_read(path, FILE_LIMIT, &size, error);
    if (!bytes) {
        lc_error_place(error, "password-file");
        return false;
    }
    char *text = lc_text_decode(bytes, size, &line, error);
    if (text)
        text[strcspn(text, "\r\n")] = '\0';
    const lc_ini_key key = {"the password", lc_value_secret, AT(password)};
    bool read =
        text && lc_ini_set(&key, text, &(lc_ini_source){.name = path}, config, error) &&
        (config->password[0] || lc_reject(error, "this line must be the password, and is empty."));
    if (!read)
        lc_error_place(error, "%s:%d", path, text ? 1 : line);
    free(text);
    free(bytes);
    return read;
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
        .vote_kick = true,
        .carry_on = true,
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
    if (file && file[0] && !read_file(file, config, error))
        return false;
    notice_credential(config);
    return read_environment(config, error) && read_flags(flags, config, error) &&
           (!config->password_file[0] || read_password_file(config, error)) &&
           (config->min_players <= config->max_clients ||
            lc_reject(error, "min-players is %d, but max-clients lets in only %d.",
                      (int)config->min_players, (int)config->max_clients));
}

/* Commas let a path hold a space. With none, spaces part the names. */
static bool name_in_rotation(const char *rotation, size_t index, char name[PATH_MAX])
{
    const char *marks = strchr(rotation, ',') ? "," : " \t";
    while (*(rotation += strspn(rotation, ", \t\""))) {
        size_t length = strcspn(rotation, marks);
        if (index-- == 0) {
            while (strchr(" \t\"", rotation[length - 1]))
                length--;
            snprintf(name, PATH_MAX, "%.*s", (int)length, rotation);
            return true;
        }
        rotation += length;
    }
    return false;
}

bool lc_config_scenario(const lc_config *config, size_t index, char path[PATH_MAX])
{
    char name[PATH_MAX];
    if (!name_in_rotation(config->rotation, index, name)) {
        memcpy(path, config->scenario, PATH_MAX);
        return index == 0;
    }
    if (!find_scenario(config->rotation_folder, name, path, &(lc_error){0}))
        memcpy(path, name, PATH_MAX);
    return true;
}
