#include <lightcone/worldline.h>

#include "worldline_cut.h"

#include <stdlib.h>
#include <string.h>

lc_worldline *lc_worldline_create(lc_origin origin)
{
    lc_worldline *line = malloc(sizeof *line);
    if (line)
        *line = (lc_worldline){.pages = line->near_pages, .eternal = origin == LC_ETERNAL};
    return line;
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
    lc_state **pages =
        realloc(is_near ? NULL : line->pages, (line->page_count + 1) * sizeof *pages);
    if (pages && is_near)
        memcpy(pages, line->near_pages, sizeof line->near_pages);
    line->pages = pages ? pages : line->pages;
    return pages != NULL;
}

static bool add_page(lc_worldline *line, size_t knots)
{
    if (!lengthen_list_of_pages(line))
        return false;
    lc_state **pages = line->pages;
    pages[line->page_count] = malloc(knots * sizeof **pages);
    if (!pages[line->page_count])
        return false;
    line->page_count++;
    line->room += knots;
    return true;
}

static bool make_room(lc_worldline *line)
{
    if (line->first + line->count < line->room)
        return true;
    if (line->room % LC_PAGE_KNOTS == 0)
        return add_page(line, line->room == 0 ? 2 : LC_PAGE_KNOTS);
    lc_costly_assert(line->page_count == 1 && line->room < LC_PAGE_KNOTS);
    lc_state *page = realloc(line->pages[0], LC_PAGE_KNOTS * sizeof *page);
    if (!page)
        return false;
    line->pages[0] = page;
    line->room = LC_PAGE_KNOTS;
    return true;
}

bool lc_worldline_append(lc_worldline *line, const lc_state *knot)
{
    lc_state copy = *knot; /* `knot` may be one of ours, which growing would move */
    if (line->count > 0) {
        const lc_state *last = lc_worldline_last(line);
        if ((last->flags & LC_ENDED) || !(copy.x.t >= last->x.t))
            return false;
        if (copy.x.t == last->x.t)
            line->count--;
    }
    if (!make_room(line))
        return false;
    if (line->count == 0)
        line->beam = copy.flags & LC_BEAM;
    line->count++;
    *lc_knot_at(line, line->count - 1) = copy;
    return true;
}

size_t lc_worldline_count(const lc_worldline *line)
{
    return line->count;
}

const lc_state *lc_worldline_knot(const lc_worldline *line, size_t index)
{
    return lc_knot_at(line, index);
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
typedef bool knot_test(const lc_state *knot, lc_vec4 mark);

static bool is_seen(const lc_state *knot, lc_vec4 observer)
{
    return lc_in_past_cone(knot->x, observer);
}

static bool is_unreached(const lc_state *knot, lc_vec4 source)
{
    return !lc_in_past_cone(source, knot->x);
}

static bool is_by_time(const lc_state *knot, lc_vec4 mark)
{
    return knot->x.t <= mark.t;
}

static bool is_by_tau(const lc_state *knot, lc_vec4 mark)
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
static const lc_state *arc_after(const lc_worldline *line, size_t passed)
{
    if (passed == 0)
        return line->eternal && line->count > 0 ? lc_knot_at(line, 0) : NULL;
    const lc_state *knot = lc_knot_at(line, passed - 1);
    return knot->flags & LC_ENDED ? NULL : knot;
}

const lc_state *lc_worldline_arc_at_time(const lc_worldline *line, double t)
{
    return arc_after(line, count_passing(line, is_by_time, (lc_vec4){.t = t}, line->count));
}

bool lc_worldline_at_time(const lc_worldline *line, double t, lc_state *state)
{
    const lc_state *knot = lc_worldline_arc_at_time(line, t);
    if (knot)
        *state = lc_arc_at_time(knot, t);
    return knot != NULL;
}

bool lc_worldline_at_tau(const lc_worldline *line, double tau, lc_state *state)
{
    lc_vec4 mark = {.t = tau};
    const lc_state *knot = arc_after(line, count_passing(line, is_by_tau, mark, line->count));
    if (!knot || (knot->flags & LC_BEAM))
        return false;
    *state = lc_arc_at_tau(knot, tau);
    return true;
}

const lc_state *lc_worldline_arc_seen_from(const lc_worldline *line, lc_vec4 observer,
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
    const lc_state *knot = lc_worldline_arc_seen_from(line, observer, hint);
    return knot && lc_arc_seen_from(knot, observer, seen);
}

bool lc_worldline_reached_from(const lc_worldline *line, lc_vec4 source, lc_state *reached)
{
    const lc_state *knot = arc_after(line, count_passing(line, is_unreached, source, line->count));
    return knot && lc_arc_reached_from(knot, source, reached);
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
    const lc_state *knot = arc_after(line, passed);
    return knot && lc_arc_measured_from(knot, observer, measured);
}
