/* The number that a lesson asks about, for its player and for lightcone-match. */
#ifndef LC_READOUT_H
#define LC_READOUT_H

#include "game.h"
#include "tick.h"

/* As `eye` sees it, or if `measured`, as it is on the eye's plane of simultaneity. `events` are in
 * the order in which they were made. NAN while there is nothing to read. */
double lc_readout_value(const lc_lesson *lesson, const lc_world *world, const lc_events *events,
                        const lc_state *eye, bool measured);

lc_quantity lc_readout_quantity(lc_readout readout);

#endif
