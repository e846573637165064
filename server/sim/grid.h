/* Balls, sorted into the cubic cells that they touch. The outermost cells reach to infinity. */
#ifndef LC_GRID_H
#define LC_GRID_H

#include "array.h"
#include "lanes.h"
#include "scalar.h"

enum {
    LC_SCAN_STRIDE = 6 * LC_LANES /* entries whose bits fit one number */
};

typedef struct lc_mark_owner {
    uint32_t target; /* its place in lc_index.targets */
    uint32_t knots;  /* how many its worldline had, as a hint for a cut */
    uint64_t team;
} lc_mark_owner;

/* A ball that stands for a body. */
typedef struct lc_mark {
    float centre[3];
    float reach;
    lc_mark_owner of;
} lc_mark;

typedef LC_ARRAY(lc_mark) lc_marks;

typedef struct lc_box {
    lc_vec3 low;
    lc_vec3 high;
} lc_box;

/* Cells from `low` to `high` on each axis, both included. */
typedef struct lc_cells {
    lc_whole_lanes low;
    lc_whole_lanes high;
} lc_cells;

/* Four entries. Their balls fill one line of the cache, and their owners the next. */
typedef struct lc_mark_block {
    lc_lanes centre[3];
    lc_lanes reach;
    lc_mark_owner of[LC_LANES];
} lc_mark_block;

typedef struct lc_grid {
    float corner[3];
    float cells_per_length;
    int32_t size[3];
    LC_ARRAY(uint32_t) starts; /* for each cell, and one more: where its entries begin */
    lc_mark_block *blocks;     /* within a cell, the marks are in the order that they were given */
    size_t block_room;
} lc_grid;

/* A pass over a run of entries. */
typedef struct lc_scan {
    const lc_mark_block *blocks;
    uint32_t next; /* the first entry that has not been tested */
    uint32_t end;
    uint32_t base;
    uint32_t
        found; /* a bit for each entry from `base` on that has passed, and is yet to be given */
} lc_scan;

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

/* A distance as a float that is long enough, whatever the rounding in a test. */
static inline float lc_grid_reach(double distance)
{
    return (float)(distance * (1 + 1e-6));
}

static inline lc_whole_lanes lc_grid_cell(const lc_grid *grid, lc_lanes place)
{
    lc_lanes corner = {grid->corner[0], grid->corner[1], grid->corner[2], 0};
    lc_whole_lanes last = (lc_whole_lanes){grid->size[0], grid->size[1], grid->size[2], 1} - 1;
    return lc_lanes_whole((place - corner) * grid->cells_per_length,
                          __builtin_convertvector(last, lc_lanes));
}

static inline lc_cells lc_grid_cells(const lc_grid *grid, lc_lanes centre, float radius)
{
    return (lc_cells){lc_grid_cell(grid, centre - radius), lc_grid_cell(grid, centre + radius)};
}

/* The number of the cell with x = 0. Cells along x follow each other. */
static inline size_t lc_grid_row_start(const lc_grid *grid, int32_t y, int32_t z)
{
    return ((size_t)z * (size_t)grid->size[1] + (size_t)y) * (size_t)grid->size[0];
}

/* The entries of those of `cells` that are at `y` and `z`. */
static inline lc_scan lc_grid_row(const lc_grid *grid, const lc_cells *cells, int32_t y, int32_t z)
{
    const uint32_t *starts = grid->starts.items + lc_grid_row_start(grid, y, z);
    return (lc_scan){grid->blocks, starts[cells->low[0]], starts[cells->high[0] + 1], 0, 0};
}

/* The entries of the cell that holds `place`. */
static inline lc_scan lc_grid_at(const lc_grid *grid, lc_lanes place)
{
    lc_whole_lanes cell = lc_grid_cell(grid, place);
    return lc_grid_row(grid, &(lc_cells){cell, cell}, cell[1], cell[2]);
}

/* Fetches the start of a run, whatever its length, since a branch on that could not be foretold. */
static inline void lc_scan_prefetch(lc_scan scan, size_t blocks)
{
    for (size_t line = 0; line < 2 * blocks; line++)
        lc_prefetch((const char *)(scan.blocks + scan.next / LC_LANES) + 64 * line, 1);
}

static inline void lc_scan_test(lc_scan *scan, lc_lanes eye, float reach)
{
    scan->base = scan->next - scan->next % LC_LANES;
    uint32_t count = scan->end - scan->base;
    count = count < LC_SCAN_STRIDE ? count : LC_SCAN_STRIDE;
    const lc_mark_block *block = scan->blocks + scan->base / LC_LANES;
    lc_whole_lanes bits = {1, 2, 4, 8};
    lc_whole_lanes found = {0};
    for (uint32_t done = 0; done < count; done += LC_LANES, block++, bits <<= LC_LANES) {
        lc_lanes x = block->centre[0] - eye[0];
        lc_lanes y = block->centre[1] - eye[1];
        lc_lanes z = block->centre[2] - eye[2];
        lc_lanes limit = block->reach + reach;
        found |= (x * x + y * y + z * z <= limit * limit) & bits;
    }
    scan->found = (uint32_t)(found[0] | found[1] | found[2] | found[3]) &
                  ((1U << count) - (1U << scan->next % LC_LANES));
    scan->next = scan->base + count;
}

/* Gives, in order, the marks whose surface is within `reach` of `eye`, and perhaps some that just
 * miss. A shorter reach than before may not count at once. */
static inline bool lc_scan_next(lc_scan *scan, lc_lanes eye, float reach, lc_mark *mark)
{
    while (scan->found == 0) {
        if (scan->next >= scan->end)
            return false;
        lc_scan_test(scan, eye, reach);
    }
    uint32_t entry = scan->base + (uint32_t)__builtin_ctz(scan->found);
    scan->found &= scan->found - 1;
    const lc_mark_block *block = scan->blocks + entry / LC_LANES;
    size_t lane = entry % LC_LANES;
    *mark = (lc_mark){{block->centre[0][lane], block->centre[1][lane], block->centre[2][lane]},
                      block->reach[lane],
                      block->of[lane]};
    return true;
}

#endif
