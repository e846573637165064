/* The inside of a worldline, for the engine's loops over many bodies. Not installed. */
#ifndef LC_WORLDLINE_CUT_H
#define LC_WORLDLINE_CUT_H

#include "compact_knot.h"
#include "costly_assert.h"

#include <lightcone/worldline.h>

/* Knots are kept in pages, so that a long line neither moves nor holds much spare room. A page
 * takes 2 or 3 KiB, which are among the sizes that an allocator pools. */
enum {
    LC_PAGE_KNOTS = 16,
    LC_NEAR_PAGES = 7
};

struct lc_worldline {
    char **pages;       /* `near_pages`, until there are more than fit */
    uint32_t knot_size; /* of an lc_compact_knot, or of an lc_state */
    bool eternal;
    bool beam;    /* as its first knot was */
    size_t first; /* the place of the oldest knot in the first page */
    size_t count;
    uint64_t forgotten;
    size_t page_count;
    char *near_pages[LC_NEAR_PAGES];
    size_t room; /* in all the pages; a lone page may be short, as a shot needs only two knots */
    double mass; /* of its compact knots */
};

/* A worldline that keeps its knots compact, until it is given one that would lose by that. It holds
 * no lc_state for lc_worldline_knot to point to. */
lc_worldline *lc_worldline_create_compact(lc_origin origin);

static inline lc_path *lc_knot_at(const lc_worldline *line, size_t index)
{
    size_t place = line->first + index;
    lc_costly_assert(index < line->count && place < line->room);
    return (lc_path *)(line->pages[place / LC_PAGE_KNOTS] +
                       place % LC_PAGE_KNOTS * line->knot_size);
}

/* The newest knot. */
static inline const lc_path *lc_worldline_last(const lc_worldline *line)
{
    lc_costly_assert(line->count > 0);
    return lc_knot_at(line, line->count - 1);
}

/* The whole of a knot that lies in `line`. */
lc_state lc_whole_knot(const lc_worldline *line, const lc_path *knot);

/* The knot of the arc that holds at the time `t`, or NULL if the body does not exist then. */
const lc_path *lc_worldline_arc_at_time(const lc_worldline *line, double t);

/* The knot of the arc that `observer` sees, or NULL if it sees none. Afterwards `hint` counts the
 * knots whose light has arrived, forgotten ones included. */
const lc_path *lc_worldline_arc_seen_from(const lc_worldline *line, lc_vec4 observer,
                                          lc_cursor *hint);

#endif
