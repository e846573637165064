/* The folder of journals that a rotating server, or a player alone, keeps. A list in it names the
 * files that were written there, each with its match's id, and no other file is ever deleted. */
#ifndef LC_ARCHIVE_H
#define LC_ARCHIVE_H

#include "journal.h"

#include <limits.h>
#include <stddef.h>
#include <sys/stat.h>

typedef struct lc_archive {
    char data[PATH_MAX]; /* the journals are in its folder "journals". It may be empty. */
    double keep_days;    /* 0 is no limit, here and below */
    double keep_mb;
    bool packs; /* finished journals are to be packed (packer.h) */
} lc_archive;

bool lc_archive_exists(const lc_archive *archive);

/* A path for a new journal. It makes the folder. */
bool lc_archive_path(const lc_archive *archive, const char *scenario, char path[PATH_MAX],
                     lc_error *error);

/* Lists the journal of the match `id`, which has been made at such a path. */
bool lc_archive_add(const lc_archive *archive, const char *path, const char *id, lc_error *error);

typedef struct lc_listed_journal {
    char id[LC_MATCH_ID_SIZE];
    char path[PATH_MAX];
} lc_listed_journal;

typedef LC_ARRAY(lc_listed_journal) lc_listed_journals;

/* Those that are not packed, oldest first, for the caller to free. */
lc_listed_journals lc_archive_list_plain(const lc_archive *archive);

/* Where one of them is packed to. */
void lc_archive_packed_path(const char *plain, char packed[PATH_MAX]);

/* Deletes a journal that has been packed, and lists the packed file in its place. If the journal is
 * no longer as it was `before`, it deletes the packed file instead. */
bool lc_archive_keep_packed(const lc_archive *archive, const lc_listed_journal *listed,
                            const struct stat *before, lc_error *error);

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
