/* Plays a take, through a scene as live play has one. */
#ifndef LC_SCREENING_H
#define LC_SCREENING_H

#include "play.h"
#include "review.h"

/* Zero is at the start of a take. */
typedef struct lc_screening {
    size_t applied; /* slices */
    lc_play shown;  /* it owns the scene, and the rest is borrowed until the next call */
} lc_screening;

/* The reference times between which a take, of at least one slice, runs. */
double lc_take_start(const lc_take *take);
double lc_take_end(const lc_take *take);

/* Its eye at the time `t`. */
lc_state lc_take_eye(const lc_take *take, double t);

/* `play` as the take's eye had it at the time `t`, which must not go back. */
const lc_play *lc_screening_show(lc_screening *screening, const lc_take *take, const lc_play *play,
                                 double t, double wall_step);

/* Makes it zero again. */
void lc_screening_free(lc_screening *screening);

#endif
