#include "grid.h"

#include "scalar.h"

#include <string.h>

/* Cells grow until there are no more cells and entries than this for each mark. */
static const double CELLS_PER_MARK = 1.5;
static const size_t ENTRIES_PER_MARK = 16;
/* Floats round at 6e-8 of a coordinate, and cuts at far less. */
static const double SLACK = 1e-6;

lc_mark lc_mark_around(lc_vec3 centre, double radius)
{
    double extent = 10 + radius + fabs(centre.x) + fabs(centre.y) + fabs(centre.z);
    return (lc_mark){.centre = {(float)centre.x, (float)centre.y, (float)centre.z},
                     .reach = (float)(radius + SLACK * extent)};
}

/* Returns the number of cells. */
static size_t divide(lc_grid *grid, lc_box bounds, double cell)
{
    lc_vec3 extent = lc_vec3_sub(bounds.high, bounds.low);
    const double sides[] = {extent.x, extent.y, extent.z};
    size_t count = 1;
    grid->corner[0] = bounds.low.x;
    grid->corner[1] = bounds.low.y;
    grid->corner[2] = bounds.low.z;
    grid->cells_per_length = 1 / cell;
    for (int axis = 0; axis < 3; axis++) {
        grid->size[axis] = (int32_t)lc_clamp(sides[axis] / cell, 0, 1e4) + 1;
        count *= (size_t)grid->size[axis];
    }
    return count;
}

/* Returns the number of entries. */
static size_t find_spans(lc_grid *grid, double margin)
{
    size_t count = 0;
    for (size_t i = 0; i < grid->marks.count; i++) {
        const lc_mark *mark = &grid->marks.items[i];
        lc_cells span = lc_grid_cells(grid, lc_mark_centre(mark), mark->reach + margin);
        size_t touched = 1;
        for (int axis = 0; axis < 3; axis++)
            touched *= (size_t)(span.high[axis] - span.low[axis]) + 1;
        grid->spans.items[i] = span;
        count += touched;
    }
    return count;
}

static void choose_cells(lc_grid *grid, lc_box bounds, double margin)
{
    size_t marks = grid->marks.count + 1;
    double cell = lc_max(margin, SLACK + lc_vec3_length(lc_vec3_sub(bounds.high, bounds.low)) / 1e3);
    while ((double)divide(grid, bounds, cell) > CELLS_PER_MARK * (double)marks)
        cell *= 1.1;
    LC_RESERVE(grid->spans, marks);
    while ((grid->entries.count = find_spans(grid, margin)) > ENTRIES_PER_MARK * marks) {
        cell *= 1.5;
        divide(grid, bounds, cell);
    }
    grid->starts.count = divide(grid, bounds, cell) + 1;
    LC_RESERVE(grid->starts, grid->starts.count);
    LC_RESERVE(grid->entries, grid->entries.count + 1);
}

/* Counts a mark in each of its cells, or, when `filing`, puts it before what each has so far. */
static inline void visit_cells(lc_grid *grid, uint32_t mark, bool filing)
{
    const lc_cells span = grid->spans.items[mark];
    for (int32_t z = span.low[2]; z <= span.high[2]; z++) {
        for (int32_t y = span.low[1]; y <= span.high[1]; y++) {
            uint32_t *starts = grid->starts.items + lc_grid_row_start(grid, y, z);
            for (int32_t x = span.low[0]; x <= span.high[0]; x++) {
                if (filing)
                    grid->entries.items[--starts[x]] = mark;
                else
                    starts[x]++;
            }
        }
    }
}

void lc_grid_sort(lc_grid *grid, lc_box bounds, double margin)
{
    choose_cells(grid, bounds, margin);
    uint32_t marks = (uint32_t)grid->marks.count;
    memset(grid->starts.items, 0, grid->starts.count * sizeof *grid->starts.items);
    for (uint32_t mark = 0; mark < marks; mark++)
        visit_cells(grid, mark, false);
    for (size_t cell = 1; cell < grid->starts.count; cell++)
        grid->starts.items[cell] += grid->starts.items[cell - 1];
    for (uint32_t mark = marks; mark > 0; mark--)
        visit_cells(grid, mark - 1, true);
}

void lc_grid_free(lc_grid *grid)
{
    free(grid->marks.items);
    free(grid->starts.items);
    free(grid->entries.items);
    free(grid->spans.items);
}
