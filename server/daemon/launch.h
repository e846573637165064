/* What the daemon has been asked to play. */
#ifndef LC_LAUNCH_H
#define LC_LAUNCH_H

#include "archive.h"
#include "config.h"
#include "host.h"
#include "recording.h"

typedef struct lc_launch {
    const lc_config_flags *flags;
    lc_config config;
    lc_playlist playlist;
    bool single;         /* one match, at once and with no lobby */
    const char *journal; /* that match's, or NULL */
    bool resume;
    bool plain_sight;
} lc_launch;

/* Reads the settings and every scenario of the rotation, so that a file that breaks later cannot
 * stop a match from starting. On failure there is nothing to free. */
bool lc_launch_load(lc_launch *launch, lc_error *error);

/* Sets the log up as the settings say, and logs what loading found to warn of. */
void lc_launch_start_log(const lc_launch *launch, bool with_flaws);

lc_host_settings lc_launch_host_settings(const lc_launch *launch);
lc_archive lc_launch_archive(const lc_launch *launch);

/* The match of a single launch, and its recording. NULL on failure. */
lc_match *lc_launch_match(const lc_launch *launch, bool live, lc_recording *recording,
                          lc_error *error);

#endif
