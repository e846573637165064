/* The two ways to run the daemon. */
#ifndef LC_LAUNCH_H
#define LC_LAUNCH_H

#include "match.h"
#include "playlist.h"

typedef struct lc_launch {
    const lc_config_flags *flags;
    lc_config config;
    lc_playlist playlist;
    bool single;         /* one match, at once and with no lobby */
    const char *journal; /* that match's, or NULL */
    bool resume;
    bool plain_sight;
} lc_launch;

/* The match of a single launch. NULL on failure. */
lc_match *lc_launch_match(const lc_launch *launch, bool live, lc_error *error);

/* Completes a single launch's journal, prints its summary and frees it. */
bool lc_launch_finish(lc_match *match, lc_error *error);

/* With no network, to the end of the match or a signal. */
bool lc_run_offline(const lc_launch *launch, lc_error *error);

/* A reload changes the launch's config and playlist. */
bool lc_run_live(lc_launch *launch, lc_error *error);

#endif
