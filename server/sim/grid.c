#include "grid.h"

#include "scalar.h"

#include <assert.h>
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

/* Finds the cells of each mark, and returns the number of entries. */
static size_t find_spans(const lc_grid *grid, const lc_marks *marks, double margin, lc_cells *spans)
{
    size_t count = 0;
    for (size_t i = 0; i < marks->count; i++) {
        const lc_mark *mark = &marks->items[i];
        spans[i] = lc_grid_cells(grid, lc_mark_centre(mark), mark->reach + margin);
        size_t touched = 1;
        for (int axis = 0; axis < 3; axis++)
            touched *= (size_t)(spans[i].high[axis] - spans[i].low[axis]) + 1;
        count += touched;
    }
    return count;
}

static void choose_cells(lc_grid *grid, const lc_marks *marks, lc_box bounds, double margin,
                         lc_cells *spans)
{
    size_t count = marks->count + 1;
    double diagonal = lc_vec3_length(lc_vec3_sub(bounds.high, bounds.low));
    double cell = lc_max(margin, SLACK + diagonal / 1e3);
    while ((double)divide(grid, bounds, cell) > CELLS_PER_MARK * (double)count)
        cell *= 1.1;
    size_t entries = find_spans(grid, marks, margin, spans);
    while (entries > ENTRIES_PER_MARK * count) {
        cell *= 1.5;
        divide(grid, bounds, cell);
        entries = find_spans(grid, marks, margin, spans);
    }
    assert(entries <= UINT32_MAX);
    grid->starts.count = divide(grid, bounds, cell) + 1;
    grid->entries.count = entries;
    LC_RESERVE(grid->starts, grid->starts.count);
    LC_RESERVE(grid->entries, entries + 1);
}

/* Puts `mark` before what each of the cells has so far. With no mark, it only counts. */
static inline void visit_cells(lc_grid *grid, lc_cells span, const lc_mark *mark)
{
    for (int32_t z = span.low[2]; z <= span.high[2]; z++) {
        for (int32_t y = span.low[1]; y <= span.high[1]; y++) {
            uint32_t *starts = grid->starts.items + lc_grid_row_start(grid, y, z);
            for (int32_t x = span.low[0]; x <= span.high[0]; x++) {
                if (mark)
                    grid->entries.items[--starts[x]] = *mark;
                else
                    starts[x]++;
            }
        }
    }
}

void lc_grid_sort(lc_grid *grid, const lc_marks *marks, lc_box bounds, double margin)
{
    lc_cells *spans = lc_allocate(marks->count, sizeof *spans);
    choose_cells(grid, marks, bounds, margin, spans);
    memset(grid->starts.items, 0, grid->starts.count * sizeof *grid->starts.items);
    for (size_t i = 0; i < marks->count; i++)
        visit_cells(grid, spans[i], NULL);
    for (size_t cell = 1; cell < grid->starts.count; cell++)
        grid->starts.items[cell] += grid->starts.items[cell - 1];
    for (size_t i = marks->count; i > 0; i--)
        visit_cells(grid, spans[i - 1], &marks->items[i - 1]);
    assert(grid->starts.items[0] == 0 &&
           grid->starts.items[grid->starts.count - 1] == grid->entries.count);
    free(spans);
}

void lc_grid_free(lc_grid *grid)
{
    free(grid->starts.items);
    free(grid->entries.items);
}
