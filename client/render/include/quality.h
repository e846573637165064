/* How finely the world is drawn, and the automatic choice of it. */
#ifndef LC_QUALITY_H
#define LC_QUALITY_H

#include "histogram.h"

typedef enum lc_quality {
    LC_QUALITY_LOWEST, /* the world at half size; text is always at full size */
    LC_QUALITY_LOW,
    LC_QUALITY_MEDIUM, /* at full size */
    LC_QUALITY_HIGH    /* and with smooth edges */
} lc_quality;

typedef struct lc_quality_judge {
    lc_quality quality;
    lc_quality best;
    lc_histogram recent;
    double judged_at;
    double rises_at; /* no sooner */
    double patience; /* after the next fall, before it tries to rise */
} lc_quality_judge;

/* It starts at `best`, and never goes above it. */
lc_quality_judge lc_quality_judge_make(lc_quality best);

/* `work` is the time that one frame took to make and draw. It must leave out any wait for the
 * display, which would make every frame look as slow as the display is. */
void lc_quality_judge_add(lc_quality_judge *judge, double wall, double work);

#endif
