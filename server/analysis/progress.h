/* A progress bar on standard error, for long work at a terminal. */
#ifndef LC_PROGRESS_H
#define LC_PROGRESS_H

#include <stdbool.h>

typedef struct lc_progress {
    const char *label;
    bool wanted;
    bool drawn;
    double due;
} lc_progress;

/* Work that prints as it goes shows no bar when its output is the terminal too. */
lc_progress lc_progress_start(const char *label, bool prints);

/* `share` runs from 0 to 1. */
void lc_progress_show(lc_progress *progress, double share);
void lc_progress_end(lc_progress *progress);

#endif
