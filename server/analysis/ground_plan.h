/* A place's solids, on a map from above. */
#ifndef LC_GROUND_PLAN_H
#define LC_GROUND_PLAN_H

#include "svg.h"

/* Makes the spans of x and y take in the solids, as far as they are in the arena. */
void lc_widen_to_solids(const lc_chart *chart, lc_span *across, lc_span *up);

/* Dark where the plane z = 0 cuts a solid, and pale where one lies above or below. */
void lc_draw_ground_plan(const lc_plot *plot, const lc_chart *chart);
void lc_ground_plan_legend(const lc_plot *plot, const lc_chart *chart, size_t row);

#endif
