/* A replay in the window: its pace, its controls and its free camera. */
#ifndef LC_PLAYBACK_H
#define LC_PLAYBACK_H

#include "eye_list.h"
#include "screen.h"
#include "timeline.h"

/* Zero has no replay. */
typedef struct lc_playback {
    lc_replay *replay;
    lc_quat glance; /* from the body's own orientation */
    double speed;   /* negative is backwards */
    bool paused;
    bool is_gripped;       /* the pointer was pressed, and has not let go before this frame */
    lc_timeline_part grip; /* where it was pressed */
    lc_eye_list eyes;
} lc_playback;

/* It takes over `replay`. */
void lc_playback_open(lc_playback *playback, lc_replay *replay);
void lc_playback_close(lc_playback *playback);

/* When the player leaves, or the journal is bad, it closes and returns LC_SCREEN_REPLAYS. */
lc_screen lc_playback_screen(lc_playback *playback, const lc_screen_context *context);

/* The parts of that which a lesson shares. The first passes the time, and turns the eye as the
 * player drags. It returns whether the timeline's eye was clicked. */
bool lc_playback_obey_timeline(lc_playback *playback, const lc_screen_context *context,
                               const lc_timeline *timeline);
void lc_playback_draw_timeline(const lc_playback *playback, const lc_screen_context *context,
                               const lc_timeline *timeline);
lc_quat lc_playback_orientation(const lc_playback *playback);

#endif
