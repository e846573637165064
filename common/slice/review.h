/* What a client is told once a match is over, when nothing need wait for light any more. */
#ifndef LC_REVIEW_H
#define LC_REVIEW_H

#include "honours.h"
#include "slice.h"

enum {
    LC_TAKE_SLICE_LIMIT = 256,
    LC_TAKE_BYTE_LIMIT = 200000 /* on the wire */
};

/* A few seconds from one eye: its slices in turn, starting from an empty scene. */
typedef LC_ARRAY(lc_slice) lc_take;

enum {
    LC_KILLERS_EYE,
    LC_VICTIMS_EYE,
    LC_KILL_EYES
};

/* Zero has nothing to say. */
typedef struct lc_review {
    lc_honours honours;
    lc_evening evening;
    lc_take best_kill[LC_KILL_EYES]; /* both are empty if there was none */
} lc_review;

void lc_take_free(lc_take *take);
void lc_review_free(lc_review *review);

#endif
