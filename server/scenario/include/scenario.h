/* Scenario files, which docs/scenarios.md describes. */
#ifndef LC_SCENARIO_H
#define LC_SCENARIO_H

#include "asset.h"
#include "failure.h"
#include "setup.h"

enum {
    LC_DURATION_LIMIT = 1000000000,
    LC_NPC_LIMIT = 1000000
};

typedef struct lc_scenario {
    char name[LC_NAME_SIZE]; /* the file's, without its folder or ending */
    char *text;              /* in UTF-8 */
    lc_setup setup;
} lc_scenario;

/* Named by their files: "skirmish.ini". */
extern const lc_asset lc_built_in_scenarios[];

/* By its name without ".ini". On failure the error lists the names. */
const lc_asset *lc_scenario_built_in(const char *name, lc_error *error);

/* Reads a file or, if there is none, a built-in scenario. Errors start with FILE:LINE.
 * On failure there is nothing to free. */
bool lc_scenario_load(const char *file_or_name, lc_scenario *scenario, lc_error *error);

/* The same from bytes in any encoding, which `path` names. */
bool lc_scenario_parse(const char *path, const char *bytes, size_t size, lc_scenario *scenario,
                       lc_error *error);

/* Moves a lesson's speed control, which scales the rapidity of every body that varies. */
void lc_scenario_set_speed(lc_scenario *scenario, double speed);

void lc_scenario_free(lc_scenario *scenario);

#endif
