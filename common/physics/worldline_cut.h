/* The inside of a worldline, for the engine's loops over many bodies. Not installed. */
#ifndef LC_WORLDLINE_CUT_H
#define LC_WORLDLINE_CUT_H

#include "costly_assert.h"

#include <lightcone/worldline.h>

/* Knots are kept in pages, so that a long line neither moves nor holds much spare room. A page
 * all but fills 2 KiB, which is one of the sizes that an allocator pools. */
enum {
    LC_PAGE_KNOTS = 10,
    LC_NEAR_PAGES = 7
};

struct lc_worldline {
    lc_state **pages; /* `near_pages`, until there are more than fit */
    size_t first;     /* the place of the oldest knot in the first page */
    size_t count;
    uint64_t forgotten;
    size_t page_count;
    size_t room; /* in all the pages; a lone page may be short, as a shot needs only two knots */
    bool eternal;
    bool beam; /* as its first knot was */
    lc_state *near_pages[LC_NEAR_PAGES];
};

static inline lc_state *lc_knot_at(const lc_worldline *line, size_t index)
{
    size_t place = line->first + index;
    lc_costly_assert(index < line->count && place < line->room);
    return &line->pages[place / LC_PAGE_KNOTS][place % LC_PAGE_KNOTS];
}

/* The newest knot. */
static inline const lc_state *lc_worldline_last(const lc_worldline *line)
{
    lc_costly_assert(line->count > 0);
    return lc_knot_at(line, line->count - 1);
}

/* The knot of the arc that holds at the time `t`, or NULL if the body does not exist then. */
const lc_state *lc_worldline_arc_at_time(const lc_worldline *line, double t);

/* The knot of the arc that `observer` sees, or NULL if it sees none. Afterwards `hint` counts the
 * knots whose light has arrived, forgotten ones included. */
const lc_state *lc_worldline_arc_seen_from(const lc_worldline *line, lc_vec4 observer,
                                           lc_cursor *hint);

#endif
