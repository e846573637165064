/* The scenarios that a server can play: its rotation, and then the built-in ones for a host. */
#ifndef LC_PLAYLIST_H
#define LC_PLAYLIST_H

#include "config.h"
#include "scenario.h"

typedef struct lc_playlist {
    LC_ARRAY(lc_scenario) scenarios;
    size_t in_rotation;
} lc_playlist;

/* Reads every file at once, so that one that breaks later cannot stop a match from starting.
 * On failure there is nothing to free. */
bool lc_playlist_load(lc_playlist *playlist, const lc_config *config, lc_error *error);

/* Adds the built-in scenarios that have a description. */
void lc_playlist_add_built_in(lc_playlist *playlist, bool with_lessons);

/* The place of the scenario called `name`, or the count of them. */
size_t lc_playlist_find(const lc_playlist *playlist, const char *name);

/* A copy of one, with the settings' overrides, for the caller to free. */
lc_scenario lc_playlist_take(const lc_playlist *playlist, size_t index, const lc_config *config);

void lc_playlist_free(lc_playlist *playlist);

#endif
