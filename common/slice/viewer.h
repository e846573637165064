/* Cuts one observer's slices, and remembers what it has been told. */
#ifndef LC_VIEWER_H
#define LC_VIEWER_H

#include "census.h"
#include "letter.h"
#include "place.h"

typedef struct lc_viewer lc_viewer;

typedef enum lc_viewer_mode {
    /* For the wire: a body is sent again when the client's guess has drifted by a visible angle,
     * most visible first, within a budget. */
    LC_VIEW_THRIFTY,
    LC_VIEW_TERSE, /* the same, with its sightings in bits */
    /* For a replay or a lesson: every body, in every slice. */
    LC_VIEW_EXACT
} lc_viewer_mode;

/* `own` is the observer's body, or NULL for a free camera. It is not kept. */
lc_viewer *lc_viewer_create(const lc_body *own, lc_viewer_mode mode);
void lc_viewer_destroy(lc_viewer *viewer);

/* From now on it leaves out what the solids of `place` hide, as concealment.h says. The place
 * must outlive it. */
void lc_viewer_set_place(lc_viewer *viewer, const lc_place *place);

/* Before its first cut: it leaves out the ships and shots that are beyond the census's range of
 * sight. The census must outlive it. */
void lc_viewer_set_census(lc_viewer *viewer, const lc_census *census);

/* The share of the usual work that a slice may take, which makes far bodies coarser. It must come
 * from what the observer has seen. */
void lc_viewer_set_effort(lc_viewer *viewer, double share);

/* Holds `signal` until its light arrives. */
void lc_viewer_await(lc_viewer *viewer, const lc_signal *signal);

/* The same, for a signal that many await. */
void lc_viewer_await_letter(lc_viewer *viewer, lc_letter *letter);

/* Fills `slice` with what is new at `observer`, which must be in the future light cone of the last
 * one, or at it. Every worldline must be known up to that time. */
void lc_viewer_cut(lc_viewer *viewer, const lc_world *world, const lc_state *observer,
                   lc_slice *slice);

#endif
