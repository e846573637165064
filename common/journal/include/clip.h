/* A clip: what a replay needs of a journal to show one span of its time, exactly, from every body.
 *
 * It has a journal's tables and an application id of its own, so only lc_journal_open_to_replay
 * opens it. docs/journal.md says what it keeps. */
#ifndef LC_CLIP_H
#define LC_CLIP_H

#include "journal_packing.h"
#include "scored.h"

enum {
    LC_EVENT_MEMORY = 6 /* seconds for which a replay shows an event, once its light has come */
};

typedef struct lc_clip_order {
    double from; /* reference times, with 0 <= from < to <= the match's duration */
    double to;
    lc_scored who;   /* those whose earlier deeds the scoreboard needs */
    size_t limit;    /* bytes, before it is packed */
    const char *eye; /* the name of the body that it opens on, or NULL */
    lc_drags drags;
} lc_clip_order;

/* The bytes of its archive, for the caller to free. NULL on failure. */
unsigned char *lc_clip_cut(lc_journal *journal, lc_clip_order order, size_t *size, lc_error *error);

#endif
