/* Notices when a scenario's file, or one of its meshes, has been saved. */
#ifndef LC_WATCH_H
#define LC_WATCH_H

#include "scenario.h"

/* Zero, with its path, has loaded nothing. */
typedef struct lc_watch {
    char *path; /* its own, of a file or a built-in scenario */
    lc_paths meshes;
    uint64_t loaded; /* stands for the files as they were when last loaded */
    uint64_t seen;   /* and when last looked at */
    double looked_at;
} lc_watch;

/* As lc_scenario_load. Whether or not it succeeds, it takes note of the files. */
bool lc_watch_load(lc_watch *watch, lc_scenario *scenario, lc_error *error);

/* Whether they have changed since then, and have stopped changing. For each frame. */
bool lc_watch_is_due(lc_watch *watch, double wall);

void lc_watch_free(lc_watch *watch);

#endif
