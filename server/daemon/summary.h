/* What the daemon tells of a match as it is played, and once a single one is over. */
#ifndef LC_SUMMARY_H
#define LC_SUMMARY_H

#include "histogram.h"
#include "match.h"

typedef struct lc_summary {
    double wall_started;
    lc_histogram tick_times;
} lc_summary;

/* Warns once, which `*warned` remembers, of a speed at which results lose accuracy. */
void lc_warn_of_speed(const lc_match *match, bool *warned);

/* As a line of JSON. */
void lc_summary_print(const lc_summary *summary, const lc_match *match);

#endif
