#include "grid.h"

#include "scalar.h"

#include <assert.h>
#include <string.h>

/* Cells grow until there are no more cells and entries than this for each mark. */
static const double CELLS_PER_MARK = 0.6;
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
    grid->corner[0] = (float)bounds.low.x;
    grid->corner[1] = (float)bounds.low.y;
    grid->corner[2] = (float)bounds.low.z;
    grid->cells_per_length = (float)(1 / cell);
    for (int axis = 0; axis < 3; axis++) {
        grid->size[axis] = (int32_t)lc_clamp(sides[axis] / cell, 0, 1e4) + 1;
        count *= (size_t)grid->size[axis];
    }
    return count;
}

static lc_cells cells_of(const lc_grid *grid, const lc_mark *mark, float margin)
{
    lc_lanes centre = {mark->centre[0], mark->centre[1], mark->centre[2], 0};
    return lc_grid_cells(grid, centre, mark->reach + margin);
}

/* Puts `mark` in the place `entry`. */
static inline void enter(lc_grid *grid, uint32_t entry, const lc_mark *mark)
{
    lc_mark_block *block = &grid->blocks[entry / LC_LANES];
    size_t lane = entry % LC_LANES;
    for (int axis = 0; axis < 3; axis++)
        block->centre[axis][lane] = mark->centre[axis];
    block->reach[lane] = mark->reach;
    block->of[lane] = mark->of;
}

/* Puts `mark` before what each of the cells has so far. With no mark, it only counts. */
static inline void visit_cells(lc_grid *grid, lc_cells span, const lc_mark *mark)
{
    for (int32_t z = span.low[2]; z <= span.high[2]; z++) {
        for (int32_t y = span.low[1]; y <= span.high[1]; y++) {
            uint32_t *starts = grid->starts.items + lc_grid_row_start(grid, y, z);
            for (int32_t x = span.low[0]; x <= span.high[0]; x++) {
                if (mark)
                    enter(grid, --starts[x], mark);
                else
                    starts[x]++;
            }
        }
    }
}

/* Counts the entries of each of `cells` cells. False, as soon as it knows, if there are too many.
 */
static bool count_entries(lc_grid *grid, size_t cells, const lc_marks *marks, float margin)
{
    grid->starts.count = cells + 1;
    LC_RESERVE(grid->starts, grid->starts.count);
    memset(grid->starts.items, 0, grid->starts.count * sizeof *grid->starts.items);
    size_t entries = 0;
    LC_EACH (mark, *marks) {
        lc_cells span = cells_of(grid, mark, margin);
        lc_whole_lanes sides = span.high - span.low + 1;
        entries += (size_t)sides[0] * (size_t)sides[1] * (size_t)sides[2];
        if (entries > ENTRIES_PER_MARK * marks->count)
            return false;
        visit_cells(grid, span, NULL);
    }
    assert(entries <= UINT32_MAX);
    return true;
}

/* A scan tests whole blocks, so the last one's spare lanes are cleared. */
static void make_room(lc_grid *grid, size_t entries)
{
    size_t blocks = entries / LC_LANES + 1;
    if (blocks > grid->block_room) {
        free(grid->blocks);
        grid->block_room = blocks + blocks / 8;
        grid->blocks = aligned_alloc(sizeof *grid->blocks, grid->block_room * sizeof *grid->blocks);
        if (!grid->blocks)
            lc_out_of_memory();
    }
    grid->blocks[blocks - 1] = (lc_mark_block){0};
}

void lc_grid_sort(lc_grid *grid, const lc_marks *marks, lc_box bounds, double margin)
{
    double diagonal = lc_vec3_length(lc_vec3_sub(bounds.high, bounds.low));
    double cell = lc_max(margin, SLACK + diagonal / 1e3);
    while ((double)divide(grid, bounds, cell) > 1 + CELLS_PER_MARK * (double)marks->count)
        cell *= 1.1;
    float reach = lc_grid_reach(margin);
    while (!count_entries(grid, divide(grid, bounds, cell), marks, reach))
        cell *= 1.5;
    uint32_t *starts = grid->starts.items;
    for (size_t i = 1; i < grid->starts.count; i++)
        starts[i] += starts[i - 1];
    make_room(grid, starts[grid->starts.count - 1]);
    for (size_t i = marks->count; i > 0; i--)
        visit_cells(grid, cells_of(grid, &marks->items[i - 1], reach), &marks->items[i - 1]);
    assert(starts[0] == 0);
}

void lc_grid_free(lc_grid *grid)
{
    free(grid->starts.items);
    free(grid->blocks);
}
