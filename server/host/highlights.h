/* The best of a match so far: its feats, and its best kill as the killer and the victim saw it.
 * Nobody is told of them until the match is over. */
#ifndef LC_HIGHLIGHTS_H
#define LC_HIGHLIGHTS_H

#include "frames.h"
#include "match.h"
#include "review.h"

/* Zero has seen nothing. */
typedef struct lc_highlights {
    lc_feats feats;
    double merit; /* of the best kill */
    lc_signal kill;
    lc_signal hit; /* that caused it */
    uint64_t shot;
    bool awaits_takes;            /* the kill's light is still on its way to the killer */
    lc_bytes takes[LC_KILL_EYES]; /* the frames of their slices */
} lc_highlights;

/* `signal` is that of `event`, in the tick that has just been played. */
void lc_highlights_note(lc_highlights *highlights, const lc_match *match, const lc_event *event,
                        const lc_signal *signal);

/* After each tick, cuts the takes once all that they show has happened. When the match `is_over`
 * it does so at once, and the two eyes coast on. */
void lc_highlights_tend(lc_highlights *highlights, const lc_match *match, bool is_over);

void lc_highlights_free(lc_highlights *highlights);

#endif
