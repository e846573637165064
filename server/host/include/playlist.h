/* The scenarios that a host can play: its rotation, and then the built-in ones that a player may
 * pick. */
#ifndef LC_PLAYLIST_H
#define LC_PLAYLIST_H

#include "scenario.h"

/* Zero is empty. */
typedef struct lc_playlist {
    LC_ARRAY(lc_scenario) scenarios;
    size_t in_rotation;
} lc_playlist;

/* What is played in place of each scenario's own, where it is not negative. */
typedef struct lc_overrides {
    double duration;
    int64_t seed;
    lc_skill skill;
} lc_overrides;

/* Takes over `scenario`, as the last of the rotation. No built-in one has been added yet. */
void lc_playlist_add(lc_playlist *playlist, lc_scenario scenario);

/* Adds the built-in scenarios that have a description. */
void lc_playlist_add_built_in(lc_playlist *playlist, bool with_lessons);

/* The place of the scenario called `name`, or the count of them. */
size_t lc_playlist_find(const lc_playlist *playlist, const char *name);

/* A copy of one, for the caller to free. */
lc_scenario lc_playlist_copy(const lc_playlist *playlist, size_t index, lc_overrides overrides);

void lc_playlist_free(lc_playlist *playlist);

#endif
