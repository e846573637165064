/* The first half of lc_worldline_seen_from, for the engine's loops over many bodies. */
#ifndef LC_WORLDLINE_CUT_H
#define LC_WORLDLINE_CUT_H

#include <lightcone/worldline.h>

/* The knot of the arc that `observer` sees, or NULL if it sees none. Afterwards `hint` counts the
 * knots whose light has arrived, forgotten ones included. */
const lc_state *lc_worldline_arc_seen_from(const lc_worldline *line, lc_vec4 observer,
                                           lc_cursor *hint);

/* How many knots it has dropped. */
uint64_t lc_worldline_forgotten(const lc_worldline *line);

/* The newest knot. The line must have one. */
static inline const lc_state *lc_worldline_last(const lc_worldline *line)
{
    return lc_worldline_knot(line, lc_worldline_count(line) - 1);
}

#endif
