/* The daemon's settings, from a file, the environment and flags, in that rising order.
 * docs/operations.md explains each. */
#ifndef LC_CONFIG_H
#define LC_CONFIG_H

#include "body.h"
#include "invitation.h"
#include "log.h"
#include "networks.h"
#include "pacing.h"
#include "password.h"
#include "program.h"
#include "skill.h"

#include <limits.h>

enum {
    LC_SETTING_COUNT = 32
};

typedef struct lc_config {
    char scenario[PATH_MAX];
    char rotation[PATH_MAX]; /* as typed: see lc_config_scenario */
    lc_skill skill;
    double duration; /* negative unless it is overridden */
    int64_t seed;    /* likewise */
    int32_t threads; /* 0 is automatic */
    lc_pacing_rule pacing;

    char listen[PATH_MAX];
    char metrics[PATH_MAX];
    char admin[PATH_MAX];
    bool discovery;
    char name[LC_TEAM_SIZE];
    char password[LC_PASSWORD_LIMIT + 1];
    char password_file[PATH_MAX]; /* from which lc_config_load has read it, or empty */
    int32_t min_players;
    int32_t max_clients;
    int32_t max_per_address;
    bool spectators;
    bool host_controls;
    bool vote_kick;
    bool allow_list;

    char web[PATH_MAX]; /* the site's folder; empty is the program's own */
    bool has_no_page;
    char link[LC_LINK_SIZE];
    lc_networks proxies;
    bool replays;

    char data[PATH_MAX]; /* the folder of the journals and the lists */
    bool carry_on;
    double keep_days;
    double keep_mb;
    bool pack;
    lc_log_level log_level;
    bool log_json;

    char rotation_folder[PATH_MAX]; /* that of the file which gave the rotation */
    lc_warnings warnings;
} lc_config;

/* What the command line says, which outlasts every reload. NULL where it says nothing. */
typedef struct lc_config_flags {
    const char *file;
    const char *values[LC_SETTING_COUNT];
} lc_config_flags;

/* An option for each setting, which stores into `flags`. */
void lc_config_options(lc_config_flags *flags, lc_option options[LC_SETTING_COUNT]);

/* Whether the command line gives a scenario, a rotation, a skill, a duration or a seed. */
bool lc_config_flags_choose_match(const lc_config_flags *flags);

/* Errors start with FILE:LINE, the variable or the flag. */
bool lc_config_load(const lc_config_flags *flags, lc_config *config, lc_error *error);

/* Reads a file's bytes over `config`. */
bool lc_config_parse(const char *path, const char *bytes, size_t size, lc_config *config,
                     lc_error *error);

/* The file or built-in name of the `index`th scenario to play: those of the rotation, or with none
 * the one scenario. False past the last. */
bool lc_config_scenario(const lc_config *config, size_t index, char path[PATH_MAX]);

#endif
