/* An arena as a grid of cells, for ships of one size. */
#ifndef LC_CHART_H
#define LC_CHART_H

#include "ways.h"

#include <stdatomic.h>

typedef struct lc_cell {
    int32_t x, y, z;
} lc_cell;

typedef struct lc_chart {
    const lc_arena *arena;
    int32_t side;  /* cells along x and y */
    int32_t depth; /* and along z: 1 in two dimensions */
    double step;   /* a cell's edge: the ship's diameter, or more */
    atomic_uchar *known;
} lc_chart;

/* The arena must have its `ways`. */
lc_chart lc_chart_for(const lc_arena *arena, double radius);

/* The nearest cell, even to a point that is outside. */
lc_cell lc_chart_cell(const lc_chart *chart, lc_vec3 point);
lc_vec3 lc_chart_centre(const lc_chart *chart, lc_cell cell);

/* A ship can fly straight between the centres of two open cells that share a face. */
bool lc_chart_is_open(const lc_chart *chart, lc_cell cell);

#endif
