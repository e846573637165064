/* What of a lesson's space must be shown, for its bodies to stay in view. */
#ifndef LC_FRAMING_H
#define LC_FRAMING_H

#include "replay.h"
#include "traces.h"

/* A box in the rest frame of the eye, from the eye. */
typedef struct lc_extent {
    lc_vec3 low;
    lc_vec3 high;
} lc_extent;

/* Where the bodies go in the whole of the lesson. */
typedef struct lc_framing {
    lc_extent picture; /* as they are shown; it is never thin */
    lc_extent diagram; /* that, and as they are measured */
} lc_framing;

/* For the body that `replay` rides. */
lc_framing lc_frame_lesson(const lc_replay *replay, const lc_traces *traces, bool measured);

/* Of the three axes, the one along which the bodies move most. */
lc_vec3 lc_axis_of_motion(const lc_simulation *simulation, const lc_traces *traces);

#endif
