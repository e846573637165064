/* What a journal's checkpoints, keyframes and extent are made from. */
#ifndef LC_SEEK_INDEX_H
#define LC_SEEK_INDEX_H

#include "journal_reader.h"

typedef struct lc_newest_knot {
    uint64_t body;
    uint64_t knot;
    bool scripted;
    bool ended;
} lc_newest_knot;

/* Zero, with its tick rate, is before the first tick. Its owner frees `newest.items`. */
typedef struct lc_seek_index {
    double tick_rate;
    lc_checkpoint counts;
    double extent;
    LC_ARRAY(lc_newest_knot) newest; /* by rising body; when a keyframe is due, its rows */
} lc_seek_index;

/* Ticks must come in order, with none left out. */
void lc_seek_index_add(lc_seek_index *index, const lc_tick *tick);

/* Each is about the tick that was added last. */
bool lc_seek_index_has_checkpoint(const lc_seek_index *index);
bool lc_seek_index_has_keyframe(const lc_seek_index *index);

#endif
