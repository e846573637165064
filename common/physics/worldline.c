#include <lightcone/worldline.h>

#include "worldline_cut.h"

#include <stdlib.h>
#include <string.h>

static lc_worldline *create(lc_origin origin, uint32_t knot_size)
{
    lc_worldline *line = malloc(sizeof *line);
    if (line)
        *line = (lc_worldline){
            .pages = line->near_pages, .knot_size = knot_size, .eternal = origin == LC_ETERNAL};
    return line;
}

lc_worldline *lc_worldline_create(lc_origin origin)
{
    return create(origin, sizeof(lc_state));
}

lc_worldline *lc_worldline_create_compact(lc_origin origin)
{
    return create(origin, sizeof(lc_compact_knot));
}

static bool is_compact(const lc_worldline *line)
{
    return line->knot_size == sizeof(lc_compact_knot);
}

lc_state lc_whole_knot(const lc_worldline *line, const lc_path *knot)
{
    return is_compact(line) ? lc_expand_knot((const lc_compact_knot *)knot, line->mass)
                            : *(const lc_state *)knot;
}

void lc_worldline_destroy(lc_worldline *line)
{
    if (!line)
        return;
    for (size_t page = 0; page < line->page_count; page++)
        free(line->pages[page]);
    if (line->pages != line->near_pages)
        free(line->pages);
    free(line);
}

static bool lengthen_list_of_pages(lc_worldline *line)
{
    bool is_near = line->pages == line->near_pages;
    if (is_near && line->page_count < LC_NEAR_PAGES)
        return true;
    char **pages = realloc(is_near ? NULL : line->pages, (line->page_count + 1) * sizeof *pages);
    if (pages && is_near)
        memcpy(pages, line->near_pages, sizeof line->near_pages);
    line->pages = pages ? pages : line->pages;
    return pages != NULL;
}

static bool add_page(lc_worldline *line, size_t knots)
{
    if (!lengthen_list_of_pages(line))
        return false;
    line->pages[line->page_count] = malloc(knots * line->knot_size);
    if (!line->pages[line->page_count])
        return false;
    line->page_count++;
    line->room += knots;
    return true;
}

static bool resize_page(lc_worldline *line, size_t page, size_t bytes)
{
    char *resized = realloc(line->pages[page], bytes);
    if (resized)
        line->pages[page] = resized;
    return resized != NULL;
}

static bool make_room(lc_worldline *line)
{
    if (line->first + line->count < line->room)
        return true;
    if (line->room % LC_PAGE_KNOTS == 0)
        return add_page(line, line->room == 0 ? 2 : LC_PAGE_KNOTS);
    lc_costly_assert(line->page_count == 1 && line->room < LC_PAGE_KNOTS);
    if (!resize_page(line, 0, (size_t)LC_PAGE_KNOTS * line->knot_size))
        return false;
    line->room = LC_PAGE_KNOTS;
    return true;
}

/* Makes every knot whole where it lies. The newest moves first, so that none is written over. */
static bool widen(lc_worldline *line)
{
    size_t knots = line->room < LC_PAGE_KNOTS ? line->room : LC_PAGE_KNOTS;
    for (size_t page = 0; page < line->page_count; page++) {
        if (!resize_page(line, page, knots * sizeof(lc_state)))
            return false;
    }
    const lc_worldline narrow = *line;
    line->knot_size = sizeof(lc_state);
    for (size_t i = line->count; i-- > 0;) {
        lc_state whole = lc_whole_knot(&narrow, lc_knot_at(&narrow, i));
        memcpy(lc_knot_at(line, i), &whole, sizeof whole);
    }
    return true;
}

bool lc_worldline_append(lc_worldline *line, const lc_state *knot)
{
    lc_state copy = *knot; /* `knot` may be one of ours, which growing would move */
    const lc_path *last = line->count > 0 ? lc_worldline_last(line) : NULL;
    if (last && ((last->flags & LC_ENDED) || !(copy.x.t >= last->x.t)))
        return false;
    size_t index = line->count - (last && copy.x.t == last->x.t);
    double mass = index == 0 ? copy.mass : line->mass;
    lc_compact_knot compact;
    bool fits = is_compact(line) && lc_compact_knot_of(&copy, mass, &compact);
    if ((is_compact(line) && !fits && !widen(line)) || (index == line->count && !make_room(line)))
        return false;
    if (index == 0)
        line->beam = copy.flags & LC_BEAM;
    line->mass = mass;
    line->count = index + 1;
    if (fits)
        memcpy(lc_knot_at(line, index), &compact, sizeof compact);
    else
        memcpy(lc_knot_at(line, index), &copy, sizeof copy);
    return true;
}

size_t lc_worldline_count(const lc_worldline *line)
{
    return line->count;
}

const lc_state *lc_worldline_knot(const lc_worldline *line, size_t index)
{
    lc_costly_assert(!is_compact(line));
    return (const lc_state *)lc_knot_at(line, index);
}

void lc_worldline_forget(lc_worldline *line, size_t count)
{
    if (count == 0 || line->count < 2)
        return;
    if (count >= line->count)
        count = line->count - 1;
    line->count -= count;
    line->first += count;
    size_t passed = line->first / LC_PAGE_KNOTS;
    for (size_t page = 0; page < passed; page++)
        free(line->pages[page]);
    line->page_count -= passed;
    memmove(line->pages, line->pages + passed, line->page_count * sizeof *line->pages);
    line->first -= passed * LC_PAGE_KNOTS;
    line->room -= passed * LC_PAGE_KNOTS;
    lc_costly_assert(line->page_count > 0 && line->first + line->count <= line->room);
    line->forgotten += count;
    line->eternal = false;
}

/* A property that holds for the knots up to some point on a worldline, and for none after. */
typedef bool knot_test(const lc_path *knot, lc_vec4 mark);

static bool is_seen(const lc_path *knot, lc_vec4 observer)
{
    return lc_in_past_cone(knot->x, observer);
}

static bool is_unreached(const lc_path *knot, lc_vec4 source)
{
    return !lc_in_past_cone(source, knot->x);
}

static bool is_by_time(const lc_path *knot, lc_vec4 mark)
{
    return knot->x.t <= mark.t;
}

static bool is_by_tau(const lc_path *knot, lc_vec4 mark)
{
    return knot->tau <= mark.t;
}

/* How many knots pass `test`. It strides outwards from `guess`, and then bisects. */
static inline size_t count_passing(const lc_worldline *line, knot_test *test, lc_vec4 mark,
                                   size_t guess)
{
    lc_costly_assert(guess <= line->count);
    size_t low = guess;
    size_t high = guess;
    for (size_t stride = 1; low > 0 && !test(lc_knot_at(line, low - 1), mark); stride *= 2) {
        high = low - 1;
        low = low > stride ? low - stride : 0;
    }
    if (low == guess) {
        for (size_t stride = 1; high < line->count && test(lc_knot_at(line, high), mark);
             stride *= 2) {
            low = high + 1;
            high = line->count - high > stride ? high + stride : line->count;
        }
    }
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (test(lc_knot_at(line, middle), mark))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The knot whose arc holds after `passed` knots, or NULL where the body does not exist. */
static const lc_path *arc_after(const lc_worldline *line, size_t passed)
{
    if (passed == 0)
        return line->eternal && line->count > 0 ? lc_knot_at(line, 0) : NULL;
    const lc_path *knot = lc_knot_at(line, passed - 1);
    return knot->flags & LC_ENDED ? NULL : knot;
}

const lc_path *lc_worldline_arc_at_time(const lc_worldline *line, double t)
{
    return arc_after(line, count_passing(line, is_by_time, (lc_vec4){.t = t}, line->count));
}

bool lc_worldline_at_time(const lc_worldline *line, double t, lc_state *state)
{
    const lc_path *knot = lc_worldline_arc_at_time(line, t);
    if (!knot)
        return false;
    lc_state whole = lc_whole_knot(line, knot);
    *state = lc_arc_at_time(&whole, t);
    return true;
}

bool lc_worldline_at_tau(const lc_worldline *line, double tau, lc_state *state)
{
    lc_vec4 mark = {.t = tau};
    const lc_path *knot = arc_after(line, count_passing(line, is_by_tau, mark, line->count));
    if (!knot || (knot->flags & LC_BEAM))
        return false;
    lc_state whole = lc_whole_knot(line, knot);
    *state = lc_arc_at_tau(&whole, tau);
    return true;
}

const lc_path *lc_worldline_arc_seen_from(const lc_worldline *line, lc_vec4 observer,
                                          lc_cursor *hint)
{
    size_t guess = line->count;
    if (hint && hint->knots_seen - line->forgotten < line->count)
        guess = (size_t)(hint->knots_seen - line->forgotten);
    /* On a null line rounding can put a later knot in the cone and an earlier one out of it. A
     * search that always starts at the same place still gives one answer. */
    if (line->beam)
        guess = line->count;
    size_t passed = count_passing(line, is_seen, observer, guess);
    /* Causality rests on this: no cut reads a knot whose light has yet to arrive. */
    lc_costly_assert(passed == 0 || is_seen(lc_knot_at(line, passed - 1), observer));
    if (hint)
        hint->knots_seen = line->forgotten + passed;
    return arc_after(line, passed);
}

bool lc_worldline_seen_from(const lc_worldline *line, lc_vec4 observer, lc_cursor *hint,
                            lc_state *seen)
{
    const lc_path *knot = lc_worldline_arc_seen_from(line, observer, hint);
    if (!knot)
        return false;
    lc_state whole = lc_whole_knot(line, knot);
    return lc_arc_seen_from(&whole, observer, seen);
}

bool lc_worldline_reached_from(const lc_worldline *line, lc_vec4 source, lc_state *reached)
{
    const lc_path *knot = arc_after(line, count_passing(line, is_unreached, source, line->count));
    if (!knot)
        return false;
    lc_state whole = lc_whole_knot(line, knot);
    return lc_arc_reached_from(&whole, source, reached);
}

bool lc_worldline_measured_from(const lc_worldline *line, const lc_state *observer,
                                lc_state *measured)
{
    size_t passed = 0;
    for (size_t high = line->count; passed < high;) {
        size_t middle = passed + (high - passed) / 2;
        if (lc_vec4_dot(lc_vec4_sub(lc_knot_at(line, middle)->x, observer->x), observer->u) >= 0)
            passed = middle + 1;
        else
            high = middle;
    }
    const lc_path *knot = arc_after(line, passed);
    if (!knot)
        return false;
    lc_state whole = lc_whole_knot(line, knot);
    return lc_arc_measured_from(&whole, observer, measured);
}
