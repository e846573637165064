#include "review.h"

void lc_take_free(lc_take *take)
{
    LC_EACH (slice, *take)
        lc_slice_free(slice);
    free(take->items);
    *take = (lc_take){0};
}

void lc_review_free(lc_review *review)
{
    for (size_t eye = 0; eye < LC_KILL_EYES; eye++)
        lc_take_free(&review->best_kill[eye]);
    lc_evening_free(&review->evening);
    *review = (lc_review){0};
}
