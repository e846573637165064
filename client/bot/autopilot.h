/* Flies a ship as a decent player would, from nothing but its own scene. */
#ifndef LC_AUTOPILOT_H
#define LC_AUTOPILOT_H

#include "play.h"

typedef struct lc_autopilot {
    uint64_t random; /* any seed */
    bool sits_still; /* it only turns and shoots */
    int weapon;      /* the one that it keeps to, or -1 to choose by range */

    bool started;
    uint32_t quarry; /* an entity's id, or 0 */
    lc_quat orientation;
    lc_vec3 jink;
    double jink_until; /* proper time */
} lc_autopilot;

/* The controls for the scene as it has been looked at, `wall_step` after the last. */
lc_controls lc_autopilot_steer(lc_autopilot *pilot, const lc_play *play, double wall_step);

#endif
