/* What solids keep from a viewer. */
#ifndef LC_CONCEALMENT_H
#define LC_CONCEALMENT_H

#include "place.h"
#include "slice.h"

/* A client's eye runs ahead of its slices, and may be this far on when it draws one. */
#define LC_EYE_MARGIN 0.2
/* A body is taken to be this much larger, since it moves on too. */
#define LC_BODY_MARGIN 0.05
/* News of what is hidden is said to come from this far along x. */
#define LC_NOWHERE 1e6

/* Whether all of a body that is seen at `seen` is hidden, with both margins. */
bool lc_is_concealed(const lc_place *place, lc_vec4 eye, const lc_body_info *info, lc_vec4 seen);

/* Takes out of a signal each position that is hidden from `eye`, unless the body `own` was a party
 * to it. False if nothing worth sending is left. */
bool lc_conceal_signal(const lc_place *place, lc_vec4 eye, uint64_t own, lc_signal *signal);

/* The spark of a shot whose `last` knot is at a solid: a hit on nobody, by nobody.
 * False if there is none, or if it has faded for `eye`. */
bool lc_spark_of(const lc_path *last, lc_vec4 eye, lc_signal *spark);

#endif
