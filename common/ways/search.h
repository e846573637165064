/* A way through a chart's open cells. */
#ifndef LC_SEARCH_H
#define LC_SEARCH_H

#include "chart.h"

typedef LC_ARRAY(lc_vec3) lc_points;

/* Appends the centres of the cells on a short way from `from` to `goal`, the last first. False if
 * it found none in a bounded search: the way then leads to the nearest cell that it came to. */
bool lc_search_chart(const lc_chart *chart, lc_vec3 from, lc_vec3 goal, lc_points *backwards);

#endif
