/* The folder of journals that a rotating server, or a player alone, keeps. A list in it names the
 * files that servers wrote, each with its match's id, and no other file is ever deleted. */
#ifndef LC_ARCHIVE_H
#define LC_ARCHIVE_H

#include "recording.h"

#include <limits.h>

typedef struct lc_archive {
    char data[PATH_MAX]; /* the journals are in its folder "journals". It may be empty. */
    double keep_days;    /* 0 is no limit, here and below */
    double keep_mb;
} lc_archive;

/* A path for a new journal. It makes the folder. */
bool lc_archive_path(const lc_archive *archive, const char *scenario, char path[PATH_MAX],
                     lc_error *error);

/* Starts a live match's journal, if its mode keeps one, and adds that to the list. Even after a
 * failure the match may be being recorded. */
bool lc_archive_record(const lc_archive *archive, lc_recording *recording, const lc_match *match,
                       lc_error *error);

/* Deletes the oldest journals past the limits, but none that is being written. Any thread may call
 * it. `gather_parts` makes one file of each journal that a crash left with its log. That is only
 * for a process that writes none, which would lose its locks on it. */
void lc_archive_tidy(const lc_archive *archive, bool gather_parts);

#endif
