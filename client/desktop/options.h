/* What the command line asks of the client. */
#ifndef LC_OPTIONS_H
#define LC_OPTIONS_H

#include "app.h"

typedef struct lc_client_options {
    lc_app_start start; /* an app that takes its replay or its study over leaves NULL */
    const char *journal_note;
    const char *sky;
    int width;
    int height;

    const char *screenshot;
    const char *frames;
    double fps;
    double seconds; /* 0 is no limit */
    bool benchmark;
} lc_client_options;

/* loop.c */
bool lc_run_in_window(lc_client_options *options, lc_error *error);

/* stills.c: a screenshot or the frames of a video, with no display. */
bool lc_run_offscreen(lc_client_options *options, lc_error *error);

#endif
