/* A*, which overrates the way that is left, so that it visits few cells in the open. */
#include "search.h"

#include "place.h"

enum {
    VISIT_LIMIT = 30000,
    FACES = 6,
    /* A cell's mark is 0, this, or one more than the move by which the search came to it. */
    START = FACES + 1
};

/* Over sqrt(3), since a way along the axes can be that much longer than a straight one. */
static const double GREED = 1.75;
static const double ARRIVAL_IN_STEPS = 1.8;

static const lc_cell MOVES[FACES] = {{1, 0, 0},  {-1, 0, 0}, {0, 1, 0},
                                     {0, -1, 0}, {0, 0, 1},  {0, 0, -1}};

typedef struct candidate {
    double estimate; /* these three are in steps */
    double flown;
    double left;
    lc_cell cell;
} candidate;

typedef struct search {
    const lc_chart *chart;
    lc_vec3 goal;
    uint8_t **marks; /* a layer for each z, made when it is reached, since most are not */
    LC_ARRAY(candidate) heap;
} search;

static lc_cell moved(lc_cell cell, lc_cell move, int32_t times)
{
    return (lc_cell){cell.x + times * move.x, cell.y + times * move.y, cell.z + times * move.z};
}

static double steps_from(const lc_chart *chart, lc_cell cell, lc_vec3 point)
{
    return lc_vec3_length(lc_vec3_sub(point, lc_chart_centre(chart, cell))) / chart->step;
}

static uint8_t *mark_of(const search *self, lc_cell cell)
{
    size_t side = (size_t)self->chart->side;
    if (!self->marks[cell.z])
        self->marks[cell.z] = lc_allocate(side * side, 1);
    return &self->marks[cell.z][(size_t)cell.y * side + (size_t)cell.x];
}

static void offer(search *self, lc_cell cell, double flown, uint8_t mark)
{
    *mark_of(self, cell) = mark;
    double left = steps_from(self->chart, cell, self->goal);
    candidate entry = {flown + GREED * left, flown, left, cell};
    LC_PUSH(self->heap, entry);
    candidate *items = self->heap.items;
    size_t at = self->heap.count - 1;
    for (; at > 0 && items[(at - 1) / 2].estimate > entry.estimate; at = (at - 1) / 2)
        items[at] = items[(at - 1) / 2];
    items[at] = entry;
}

static candidate take_best(search *self)
{
    candidate *items = self->heap.items;
    candidate best = items[0];
    size_t count = --self->heap.count;
    size_t at = 0;
    for (size_t child = 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && items[child + 1].estimate < items[child].estimate;
        if (items[child].estimate >= items[count].estimate)
            break;
        items[at] = items[child];
    }
    items[at] = items[count];
    return best;
}

/* A ship that is beside a wall is in no open cell, and those behind the wall are no use to it. */
static void offer_cells_round(search *self, lc_vec3 from)
{
    const lc_chart *chart = self->chart;
    lc_cell middle = lc_chart_cell(chart, from);
    for (int32_t i = 0; i < 27; i++) {
        lc_cell cell = moved(middle, (lc_cell){i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1}, 1);
        if (lc_chart_is_open(chart, cell) &&
            !lc_place_blocks(chart->arena->place, from, lc_chart_centre(chart, cell)))
            offer(self, cell, GREED * steps_from(chart, cell, from), START);
    }
}

static void offer_neighbours(search *self, const candidate *from)
{
    for (int face = 0; face < FACES; face++) {
        lc_cell cell = moved(from->cell, MOVES[face], 1);
        if (lc_chart_is_open(self->chart, cell) && !*mark_of(self, cell))
            offer(self, cell, from->flown + 1, (uint8_t)(face + 1));
    }
}

static bool has_arrived(const search *self, const candidate *at)
{
    return at->left < ARRIVAL_IN_STEPS &&
           !lc_place_blocks(self->chart->arena->place, lc_chart_centre(self->chart, at->cell),
                            self->goal);
}

static void trace_back(const search *self, lc_cell cell, lc_points *backwards)
{
    for (;;) {
        LC_PUSH(*backwards, lc_chart_centre(self->chart, cell));
        uint8_t mark = *mark_of(self, cell);
        if (mark == START)
            return;
        cell = moved(cell, MOVES[mark - 1], -1);
    }
}

bool lc_search_chart(const lc_chart *chart, lc_vec3 from, lc_vec3 goal, lc_points *backwards)
{
    search self = {.chart = chart, .goal = goal};
    self.marks = lc_allocate((size_t)chart->depth, sizeof *self.marks);
    offer_cells_round(&self, from);
    candidate nearest = {.left = INFINITY};
    bool arrived = false;
    for (int visits = 0; visits < VISIT_LIMIT && self.heap.count > 0 && !arrived; visits++) {
        candidate best = take_best(&self);
        arrived = has_arrived(&self, &best);
        if (arrived || best.left < nearest.left)
            nearest = best;
        offer_neighbours(&self, &best);
    }
    if (nearest.left < INFINITY)
        trace_back(&self, nearest.cell, backwards);
    free(self.heap.items);
    for (int32_t z = 0; z < chart->depth; z++)
        free(self.marks[z]);
    free(self.marks);
    return arrived;
}
