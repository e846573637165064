/* From a journal's file to an archive, and back. Each only reads its source, never writes over a
 * file, and gives the new one its name once it is whole and on the disk. Until then it is
 * PATH-draft, which the next try takes over after a crash.
 *
 * `stop` may be NULL. Setting it makes them fail soon. */
#ifndef LC_JOURNAL_PACKING_H
#define LC_JOURNAL_PACKING_H

#include "journal_reader.h"

#include <stdatomic.h>
#include <sys/stat.h>

#define LC_PACKED_ENDING ".lcpack"

/* Its scenario's. Wrong values cost space, and nothing else. */
typedef struct lc_drags {
    double laminar;
    double turbulent;
} lc_drags;

bool lc_journal_pack(lc_journal *journal, lc_drags drags, const char *path, const atomic_bool *stop,
                     lc_error *error);
bool lc_journal_unpack(lc_journal *journal, const char *path, const atomic_bool *stop,
                       lc_error *error);

/* Deletes what a crash has left of the making of `path`. */
void lc_journal_delete_draft(const char *path);

/* Deletes a journal, unless it is being written, or has been since it was as `before`. */
bool lc_journal_delete_unchanged(const char *path, const struct stat *before, lc_error *error);

#endif
