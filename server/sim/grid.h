/* Balls, sorted into the cubic cells that they touch. The outermost cells reach to infinity. */
#ifndef LC_GRID_H
#define LC_GRID_H

#include "array.h"
#include "scalar.h"

#include <lightcone/vector.h>
#include <stdint.h>

/* A ball that stands for a body. It is in floats, so that more of them stay in the cache. */
typedef struct lc_mark {
    float centre[3];
    float reach;
    uint32_t target; /* its place in lc_index.targets */
    uint32_t knots;  /* how many its worldline had, as a hint for a cut */
    uint64_t team;
} lc_mark;

typedef LC_ARRAY(lc_mark) lc_marks;

typedef struct lc_box {
    lc_vec3 low;
    lc_vec3 high;
} lc_box;

/* Cells from `low` to `high` on each axis, both included. */
typedef struct lc_cells {
    int32_t low[3];
    int32_t high[3];
} lc_cells;

typedef struct lc_grid {
    double corner[3];
    double cells_per_length;
    int32_t size[3];
    LC_ARRAY(uint32_t) starts; /* for each cell, and one more: where its entries begin */
    lc_marks entries;          /* within a cell, in the order that they were given */
} lc_grid;

/* A run of `entries`. */
typedef struct lc_mark_run {
    const lc_mark *next;
    const lc_mark *end;
} lc_mark_run;

/* A mark that holds the given ball, whatever the rounding here or in a cut. */
lc_mark lc_mark_around(lc_vec3 centre, double radius);

/* Lists each of `marks` in every cell within `margin` of it. Only `bounds` is divided up. */
void lc_grid_sort(lc_grid *grid, const lc_marks *marks, lc_box bounds, double margin);

void lc_grid_free(lc_grid *grid);

static inline lc_box lc_box_empty(void)
{
    return (lc_box){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
}

static inline lc_box lc_box_with(lc_box box, lc_vec3 point)
{
    return (lc_box){
        {lc_min(box.low.x, point.x), lc_min(box.low.y, point.y), lc_min(box.low.z, point.z)},
        {lc_max(box.high.x, point.x), lc_max(box.high.y, point.y), lc_max(box.high.z, point.z)},
    };
}

static inline lc_vec3 lc_mark_centre(const lc_mark *mark)
{
    return (lc_vec3){mark->centre[0], mark->centre[1], mark->centre[2]};
}

/* Whether its surface is within `reach` of the place of `eye`. */
static inline bool lc_mark_is_within(const lc_mark *mark, lc_vec4 eye, double reach)
{
    lc_vec3 way = lc_vec3_sub(lc_mark_centre(mark), lc_vec4_space(eye));
    return lc_vec3_dot(way, way) <= (reach + mark->reach) * (reach + mark->reach);
}

static inline int32_t lc_grid_cell(const lc_grid *grid, int axis, double coordinate)
{
    double cell = (coordinate - grid->corner[axis]) * grid->cells_per_length;
    double last = grid->size[axis] - 1;
    cell = cell > 0 ? cell : 0;
    return (int32_t)(cell < last ? cell : last);
}

static inline lc_cells lc_grid_cells(const lc_grid *grid, lc_vec3 centre, double radius)
{
    const double middle[] = {centre.x, centre.y, centre.z};
    lc_cells cells;
    for (int axis = 0; axis < 3; axis++) {
        cells.low[axis] = lc_grid_cell(grid, axis, middle[axis] - radius);
        cells.high[axis] = lc_grid_cell(grid, axis, middle[axis] + radius);
    }
    return cells;
}

/* The number of the cell with x = 0. Cells along x follow each other. */
static inline size_t lc_grid_row_start(const lc_grid *grid, int32_t y, int32_t z)
{
    return ((size_t)z * (size_t)grid->size[1] + (size_t)y) * (size_t)grid->size[0];
}

/* Where the entries of the cell that holds `place` begin, and then where they end. */
static inline const uint32_t *lc_grid_starts_at(const lc_grid *grid, lc_vec3 place)
{
    size_t row =
        lc_grid_row_start(grid, lc_grid_cell(grid, 1, place.y), lc_grid_cell(grid, 2, place.z));
    return grid->starts.items + row + lc_grid_cell(grid, 0, place.x);
}

static inline lc_mark_run lc_grid_at(const lc_grid *grid, lc_vec3 place)
{
    const uint32_t *starts = lc_grid_starts_at(grid, place);
    return (lc_mark_run){grid->entries.items + starts[0], grid->entries.items + starts[1]};
}

/* The entries of those of `cells` that are at `y` and `z`. */
static inline lc_mark_run lc_grid_row(const lc_grid *grid, const lc_cells *cells, int32_t y,
                                      int32_t z)
{
    const uint32_t *starts = grid->starts.items + lc_grid_row_start(grid, y, z);
    return (lc_mark_run){grid->entries.items + starts[cells->low[0]],
                         grid->entries.items + starts[cells->high[0] + 1]};
}

#endif
