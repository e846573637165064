/* Which rows of a journal go into a clip. */
#ifndef LC_CLIP_PLAN_H
#define LC_CLIP_PLAN_H

#include "clip.h"

/* Each list is of ids in the journal, in rising order. */
typedef struct lc_clip_plan {
    lc_replay_span span;
    uint64_t first_ticks; /* of its first checkpoint and keyframe */
    uint64_t ticks;
    lc_row_ids eyes; /* the bodies that can be ridden within the span */
    lc_row_ids bodies;
    lc_row_ids bygone; /* those of them that had ended before the span */
    lc_row_ids knots;
    lc_row_ids shown_events;
    lc_row_ids events; /* those, and the ones that only the scoreboard needs */
} lc_clip_plan;

/* Damage is left for lc_journal_is_sound to report. */
lc_clip_plan lc_plan_clip(lc_journal *journal, lc_clip_order order);
void lc_clip_plan_free(lc_clip_plan *plan);

/* The plan's keyframes, as rows of ticks, body and knot. They have bodies that it leaves out. */
struct sqlite3_stmt *lc_clip_plan_keyframes(const lc_clip_plan *plan, lc_journal *journal);

/* How many of `ids` are at most `id`, and whether it is one of them. */
uint64_t lc_ids_up_to(const lc_row_ids *ids, uint64_t id);
bool lc_ids_have(const lc_row_ids *ids, uint64_t id);

#endif
