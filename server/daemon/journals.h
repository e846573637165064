/* A live server's journals. Whatever may wait for the disk is done away from the loop. */
#ifndef LC_JOURNALS_H
#define LC_JOURNALS_H

#include "archive.h"

#include <uv.h>

/* Zero, with its loop and its archive, has no journal. */
typedef struct lc_journals {
    uv_loop_t *loop;
    lc_archive archive;
    lc_recording recording; /* of the match under way */
    uint64_t errors;
    double tidied_at; /* 0 if tidying is due */
} lc_journals;

void lc_journals_begin(lc_journals *journals, const lc_match *match);
void lc_journals_add(lc_journals *journals, const lc_tick *tick);

/* Takes over `match`, completes its journal and deletes old ones. */
void lc_journals_end(lc_journals *journals, lc_match *match);

/* Deletes old journals now and then. */
void lc_journals_tend(lc_journals *journals, double wall);

#endif
