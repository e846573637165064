/* A replay in the window: its pace, its timeline and its free camera. */
#ifndef LC_PLAYBACK_H
#define LC_PLAYBACK_H

#include "replay.h"
#include "screen.h"

/* Zero has no replay. */
typedef struct lc_playback {
    lc_replay *replay;
    lc_quat glance; /* from the body's own orientation */
    double speed;   /* negative is backwards */
    bool paused;
} lc_playback;

/* It takes over `replay`. */
void lc_playback_open(lc_playback *playback, lc_replay *replay);
void lc_playback_close(lc_playback *playback);

/* When the player leaves, or the journal is bad, it closes and returns LC_SCREEN_REPLAYS. */
lc_screen lc_playback_screen(lc_playback *playback, const lc_screen_context *context);

#endif
