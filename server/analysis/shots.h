/* Each shot of a journal: how it was aimed, and what became of it. */
#ifndef LC_SHOTS_H
#define LC_SHOTS_H

#include "hits.h"
#include "mark.h"

typedef enum lc_shot_end {
    LC_SHOT_FLYING, /* or a mine that is still lying */
    LC_SHOT_HIT,
    LC_SHOT_SOLID,
    LC_SHOT_SPENT
} lc_shot_end;

typedef struct lc_shot {
    uint64_t id;
    uint64_t volley; /* the id of the first shot of that pull of the trigger */
    uint64_t shooter;
    lc_kind shooter_kind;
    bool is_seated; /* the shooter is */
    char weapon[LC_TEAM_SIZE];
    lc_vec4 fired;
    lc_mark mark;
    lc_shot_end end;
    lc_vec4 ended; /* where it hit, or else its last knot; NAN while it flies */
    lc_harm harm;
} lc_shot;

/* False stops the trace. */
typedef bool lc_shot_visitor(void *context, const lc_shot *shot);

/* Visits them by rising id. Damage is left for lc_journal_is_sound to report. */
void lc_trace_shots(lc_journal *journal, lc_shot_visitor *visit, void *context);

#endif
