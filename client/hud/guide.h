/* A scenario's captions, one at a time. */
#ifndef LC_GUIDE_H
#define LC_GUIDE_H

#include "play.h"

/* Zero is at the first caption. */
typedef struct lc_guide {
    char scenario[LC_NAME_SIZE];
    uint64_t briefings;
    uint64_t heard;
    size_t caption;
    double shown_for;
    bool cued;
} lc_guide;

/* `cues` has a bit for each lc_cue that the pilot is giving. `skip` moves on at once. */
void lc_guide_follow(lc_guide *guide, const lc_play *play, unsigned cues, bool skip,
                     double wall_step);

/* NULL after the last. A lesson keeps its last one. */
const lc_caption *lc_guide_caption(const lc_guide *guide, const lc_game *game);

#endif
