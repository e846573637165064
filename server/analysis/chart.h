/* What a diagram shows: a bounded sample of a journal's worldlines and events. */
#ifndef LC_CHART_H
#define LC_CHART_H

#include "journal_reader.h"

typedef struct lc_chart_point {
    lc_vec4 x;
    double tau;
    bool alive;
} lc_chart_point;

typedef struct lc_chart_line {
    lc_body_info info;
    bool featured; /* it gets a label and proper-time ticks */
    size_t rank;   /* among the ships: pilots come first, and so get colours of their own */
    LC_ARRAY(lc_chart_point) points;
} lc_chart_line;

typedef struct lc_chart {
    lc_match_info match;     /* without the scenario's text */
    const lc_layout *layout; /* the journal's own */
    double from;
    double to;
    LC_ARRAY(lc_chart_line) lines; /* by rising id */
    uint64_t ships_left_out;
    lc_events events; /* of featured bodies */
    LC_ARRAY(uint64_t) event_ids;
} lc_chart;

/* `focus` is a body to feature whatever it is, or 0. Free the chart whatever the result. */
bool lc_chart_load(lc_chart *chart, lc_journal *journal, double from, double to, uint64_t focus,
                   lc_error *error);

/* NULL if the chart does not have that body. */
lc_chart_line *lc_chart_line_of(const lc_chart *chart, uint64_t id);

void lc_chart_free(lc_chart *chart);

#endif
