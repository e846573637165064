/* What the command line asks of the client, and the ways to do it. */
#ifndef LC_LAUNCH_H
#define LC_LAUNCH_H

#include "app.h"

typedef struct lc_launch {
    lc_settings stored;
    lc_settings settings; /* those, with the command line's */
    lc_identity identity;
    const char *sky;
    int width;
    int height;
    const char *connect;
    const char *play;
    bool autopilot;
    lc_replay *replay; /* with its eye where it was asked for. Whoever runs takes it over. */

    const char *screenshot;
    const char *frames;
    double fps;
    double seconds; /* 0 is no limit */
    bool benchmark;
} lc_launch;

/* A GL context must be current. NULL on failure. */
lc_app *lc_launch_app(lc_launch *launch, lc_autopilot *autopilot, lc_error *error);

bool lc_run_in_window(lc_launch *launch, lc_error *error);

/* A screenshot or the frames of a video, with no display. */
bool lc_run_offscreen(lc_launch *launch, lc_error *error);

#endif
