/* The folder of journals that a rotating server, or a player alone, keeps. A list in it names the
 * files that were written there, each with its match's id, and no other file is ever deleted. */
#ifndef LC_ARCHIVE_H
#define LC_ARCHIVE_H

#include "failure.h"

#include <limits.h>
#include <stddef.h>

typedef struct lc_archive {
    char data[PATH_MAX]; /* the journals are in its folder "journals". It may be empty. */
    double keep_days;    /* 0 is no limit, here and below */
    double keep_mb;
} lc_archive;

bool lc_archive_exists(const lc_archive *archive);

/* A path for a new journal. It makes the folder. */
bool lc_archive_path(const lc_archive *archive, const char *scenario, char path[PATH_MAX],
                     lc_error *error);

/* Lists the journal of the match `id`, which has been made at such a path. */
bool lc_archive_add(const lc_archive *archive, const char *path, const char *id, lc_error *error);

/* What one tidying did. */
typedef struct lc_tidying {
    size_t deleted;
    double deleted_mb;
    char newest_deleted[128];
    lc_error trouble; /* empty, or why a journal that was due to go is still there */
} lc_tidying;

/* Merges the logs that crashes and readers have left, and deletes the oldest journals past the
 * limits, but none that is open. Any thread may call it. */
lc_tidying lc_archive_tidy(const lc_archive *archive);

#endif
