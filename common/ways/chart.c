#include "chart.h"

#include "place.h"
#include "scalar.h"

#include <assert.h>

enum {
    SIDE_LIMIT_IN_SPACE = 96,
    SIDE_LIMIT = 256
};

enum {
    UNKNOWN,
    OPEN,
    CLOSED
};

/* Two balls of radius step/sqrt(2), a step apart, hold the whole sweep of one of radius step/2. */
static const double ROOM_IN_STEPS = 0.7072;

/* Cells are looked at as they are needed. Threads that race for one find the same. */
struct lc_ways {
    _Atomic(atomic_uchar *) by_side[SIDE_LIMIT + 1];
};

static size_t size_of(const lc_chart *chart)
{
    return (size_t)chart->side * (size_t)chart->side * (size_t)chart->depth;
}

static bool holds(const lc_chart *chart, lc_cell cell)
{
    return cell.x >= 0 && cell.x < chart->side && cell.y >= 0 && cell.y < chart->side &&
           cell.z >= 0 && cell.z < chart->depth;
}

static size_t index_of(const lc_chart *chart, lc_cell cell)
{
    size_t side = (size_t)chart->side;
    return ((size_t)cell.z * side + (size_t)cell.y) * side + (size_t)cell.x;
}

lc_ways *lc_ways_create(void)
{
    return lc_allocate(1, sizeof(lc_ways));
}

void lc_ways_destroy(lc_ways *ways)
{
    for (size_t side = 0; ways && side <= SIDE_LIMIT; side++)
        free((void *)atomic_load(&ways->by_side[side]));
    free(ways);
}

static atomic_uchar *cells_of(const lc_chart *chart)
{
    _Atomic(atomic_uchar *) *slot = &chart->arena->ways->by_side[chart->side];
    atomic_uchar *held = atomic_load(slot);
    if (held)
        return held;
    atomic_uchar *made = lc_allocate(size_of(chart), sizeof *made);
    if (atomic_compare_exchange_strong(slot, &held, made))
        return made;
    free((void *)made);
    return held;
}

lc_chart lc_chart_for(const lc_arena *arena, double radius)
{
    assert(arena->ways);
    bool flat = arena->dimensions == 2;
    int32_t side =
        (int32_t)lc_clamp(arena->radius / radius, 1, flat ? SIDE_LIMIT : SIDE_LIMIT_IN_SPACE);
    lc_chart chart = {arena, side, flat ? 1 : side, 2 * arena->radius / side, NULL};
    chart.known = cells_of(&chart);
    return chart;
}

static int32_t count_along(double coordinate, double step, int32_t cells)
{
    return (int32_t)lc_clamp(coordinate / step + cells / 2.0, 0, cells - 1);
}

lc_cell lc_chart_cell(const lc_chart *chart, lc_vec3 point)
{
    return (lc_cell){count_along(point.x, chart->step, chart->side),
                     count_along(point.y, chart->step, chart->side),
                     count_along(point.z, chart->step, chart->depth)};
}

lc_vec3 lc_chart_centre(const lc_chart *chart, lc_cell cell)
{
    lc_vec3 in_steps = {cell.x - (chart->side - 1) / 2.0, cell.y - (chart->side - 1) / 2.0,
                        cell.z - (chart->depth - 1) / 2.0};
    return lc_vec3_scale(in_steps, chart->step);
}

static bool has_room(const lc_chart *chart, lc_cell cell)
{
    lc_vec3 centre = lc_chart_centre(chart, cell);
    double room = ROOM_IN_STEPS * chart->step;
    return lc_vec3_length(centre) < chart->arena->radius &&
           lc_place_clearance(chart->arena->place, centre, room) >= room;
}

bool lc_chart_is_open(const lc_chart *chart, lc_cell cell)
{
    if (!holds(chart, cell))
        return false;
    atomic_uchar *known = &chart->known[index_of(chart, cell)];
    unsigned char state = atomic_load_explicit(known, memory_order_relaxed);
    if (state == UNKNOWN) {
        state = has_room(chart, cell) ? OPEN : CLOSED;
        atomic_store_explicit(known, state, memory_order_relaxed);
    }
    return state == OPEN;
}
