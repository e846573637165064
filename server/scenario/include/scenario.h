/* Scenario files, which docs/scenarios.md describes. */
#ifndef LC_SCENARIO_H
#define LC_SCENARIO_H

#include "asset.h"
#include "question.h"
#include "setup.h"
#include "warnings.h"

enum {
    LC_DURATION_LIMIT = 1000000000,
    LC_NPC_LIMIT = 1000000
};

typedef struct lc_flaw {
    lc_error why; /* its text is empty if there is no flaw */
    bool mended_by_duration;
} lc_flaw;

typedef struct lc_scenario {
    char name[LC_NAME_SIZE]; /* the file's, without its folder or ending */
    char *text;              /* in UTF-8 */
    bool is_built_in;
    lc_setup setup;
    lc_questions questions; /* a lesson's */
    lc_warnings warnings;   /* for whoever loads a user's file to show */
    lc_flaw flaw;
} lc_scenario;

/* Named by their files: "skirmish.ini". */
extern const lc_asset lc_built_in_scenarios[];

/* By its name without ".ini". On failure the error lists the names. */
const lc_asset *lc_scenario_built_in(const char *name, lc_error *error);

/* Reads one of those. */
bool lc_scenario_parse_built_in(const lc_asset *asset, lc_scenario *scenario, lc_error *error);

/* Reads a file or, if there is none, a built-in scenario. Errors start with FILE:LINE.
 * On failure there is nothing to free. */
bool lc_scenario_load(const char *file_or_name, lc_scenario *scenario, lc_error *error);

typedef LC_ARRAY(char *) lc_paths;

/* The same, and it adds to `meshes` each file that it tried to read, even if it fails. */
bool lc_scenario_load_noting(const char *file_or_name, lc_scenario *scenario, lc_paths *meshes,
                             lc_error *error);
void lc_paths_free(lc_paths *paths);

/* The same from the bytes of a file, which `path` names. It uses no disk, so it takes no mesh. */
bool lc_scenario_parse(const char *path, const char *bytes, size_t size, lc_scenario *scenario,
                       lc_error *error);

/* From the text of one that has been read before, with the shells that it had then. */
bool lc_scenario_parse_again(const char *text, const lc_layout *known, lc_scenario *scenario,
                             lc_error *error);

/* A second one, as its text has it. */
lc_scenario lc_scenario_copy(const lc_scenario *original);

/* A key and its value, such as "weapon beam.damage" and "30". */
typedef struct lc_change {
    const char *key;
    const char *value;
} lc_change;

/* Sets keys in its text, so that a journal holds them, and reads that again. On failure it is as it
 * was. Its meshes cannot be changed. */
bool lc_scenario_change(lc_scenario *scenario, const lc_change *changes, size_t count,
                        lc_error *error);

/* False if its own rules can never be met, as by a wave that nothing harms. It plays all the same.
 * `duration` overrides its own, unless it is negative. */
bool lc_scenario_can_end(const lc_scenario *scenario, double duration, lc_error *error);

/* Moves a lesson's control, which scales the rapidity or the thrust of every body that varies. */
void lc_scenario_set_control(lc_scenario *scenario, double setting);

/* The same for a client, which asks only for a speed. An acceleration follows it in proportion. */
void lc_scenario_set_speed(lc_scenario *scenario, double speed);

void lc_scenario_free(lc_scenario *scenario);

#endif
