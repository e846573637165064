#include "check.h"

#include "address.h"
#include "journal_reader.h"
#include "lists.h"
#include "offline.h"
#include "rerun.h"

#include <errno.h>
#include <libgen.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct listening {
    lc_endpoint endpoint;
    lc_address_text host; /* empty for every address */
} listening;

/* It takes a free port of that host for a moment, since a running server may have the real one. */
static bool can_listen(const char *key, const char *text, listening *found, lc_error *error)
{
    *found = (listening){0};
    if (!lc_endpoint_parse(text, &found->endpoint, error))
        return false;
    if (!found->endpoint.host[0])
        return true;
    char any_port[LC_ADDRESS_SIZE];
    snprintf(any_port, sizeof any_port, strchr(found->endpoint.host, ':') ? "[%s]:0" : "%s:0",
             found->endpoint.host);
    struct sockaddr_storage address;
    int probe = lc_listen(any_port, 1, &address, error);
    if (probe < 0)
        return lc_reject(error, "%s = %s: %s", key, text, error->text);
    close(probe);
    if (!lc_address_is_any(&address))
        found->host = lc_address_host(&address);
    return true;
}

static bool check_addresses(const lc_config *config, lc_error *error)
{
    listening players;
    listening metrics;
    if (!can_listen("listen", config->listen, &players, error))
        return false;
    if (!config->metrics[0])
        return true;
    if (!can_listen("metrics", config->metrics, &metrics, error))
        return false;
    const char *port = players.endpoint.port;
    bool overlap = !players.host.text[0] || !metrics.host.text[0] ||
                   strcmp(players.host.text, metrics.host.text) == 0;
    return !overlap || strcmp(port, "0") == 0 || strcmp(port, metrics.endpoint.port) != 0 ||
           lc_reject(error, "listen and metrics both have the port %s. Give each its own.", port);
}

static bool lacks_folder(const char *path, char folder[PATH_MAX])
{
    char copy[PATH_MAX];
    snprintf(copy, sizeof copy, "%s", path);
    snprintf(folder, PATH_MAX, "%s", dirname(copy));
    struct stat status;
    return stat(folder, &status) == 0 ? !S_ISDIR(status.st_mode) : errno != EACCES;
}

/* The data folder may be a volume that is not there yet, so a socket in it is let pass. */
static bool check_admin(const lc_config *config, lc_error *error)
{
    struct stat status;
    if (lstat(config->admin, &status) == 0)
        return S_ISSOCK(status.st_mode) ||
               lc_reject(error, "admin: a file is in the way at %s.", config->admin);
    char folder[PATH_MAX];
    return !lacks_folder(config->admin, folder) || strcmp(folder, config->data) == 0 ||
           lc_reject(error, "admin: there is no folder %s.", folder);
}

static bool check_data(const char *data, lc_error *error)
{
    struct stat status;
    bool is_blocked = stat(data, &status) == 0 ? !S_ISDIR(status.st_mode) : errno == ENOTDIR;
    return !is_blocked || lc_reject(error, "data: a file is in the way of the folder %s.", data);
}

static bool check_lists(const char *data, lc_error *error)
{
    lc_lists lists;
    if (!lc_lists_load(&lists, data, error))
        return false;
    lc_lists_free(&lists);
    return true;
}

static bool check_new_journal(const char *path, lc_error *error)
{
    char folder[PATH_MAX];
    if (access(path, F_OK) == 0)
        return lc_reject(error, "--journal: %s is there already.", path);
    return !lacks_folder(path, folder) ||
           lc_reject(error, "--journal: there is no folder %s.", folder);
}

static bool check_resume(const char *path, lc_error *error)
{
    lc_journal *journal = lc_journal_open(path, error);
    if (!journal)
        return false;
    lc_scenario scenario;
    bool read =
        lc_journal_is_plain(journal, error) && lc_rerun_scenario(path, journal, &scenario, error);
    if (read)
        lc_scenario_free(&scenario);
    lc_journal_close(journal);
    return read;
}

bool lc_check_launch(const lc_launch *launch, bool offline, lc_error *error)
{
    const lc_config *config = &launch->config;
    LC_EACH (scenario, launch->playlist.scenarios) {
        if (!lc_scenario_can_end(scenario, config->duration, error))
            return false;
    }
    if (launch->journal &&
        !(launch->resume ? check_resume : check_new_journal)(launch->journal, error))
        return false;
    if (!launch->single && !check_data(config->data, error))
        return false;
    return offline ? lc_offline_would_end(launch, error)
                   : check_addresses(config, error) && check_admin(config, error) &&
                         check_lists(config->data, error);
}

static bool is_for_this_machine_alone(const char *listen)
{
    lc_endpoint endpoint;
    return lc_endpoint_parse(listen, &endpoint, &(lc_error){0}) &&
           (strncmp(endpoint.host, "127.", 4) == 0 || strcmp(endpoint.host, "::1") == 0 ||
            strcmp(endpoint.host, "localhost") == 0);
}

void lc_warn_of_ignored_flags(const lc_launch *launch, bool offline)
{
    const lc_config *config = &launch->config;
    bool single = launch->single;
    if (offline)
        lc_program_warn_ignored("listen metrics admin discovery name password max-clients "
                                "max-per-address spectators host-controls pacing keep-days keep-mb "
                                "min-players pack web link proxy replays password-file allow-list "
                                "vote-kick carry-on",
                                "with --offline");
    if (offline && single)
        lc_program_warn_ignored("data", "on a single match with --offline");
    if (single)
        lc_program_warn_ignored("keep-days keep-mb pack carry-on", "on a single match");
    if (config->rotation[0])
        lc_program_warn_ignored("scenario", "with --rotation");
    if ((offline || single) && launch->playlist.in_rotation > 1)
        lc_program_warn_ignored("rotation", "past its first scenario on a single match");
    if (is_for_this_machine_alone(config->listen) && config->proxies.count == 0)
        lc_program_warn_ignored(config->discovery ? "max-per-address discovery" : "max-per-address",
                                "on a server that listens only on loopback");
}
