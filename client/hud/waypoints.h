/* The places that a pilot may want to fly to: gates, depots, the goal and the beacons. */
#ifndef LC_WAYPOINTS_H
#define LC_WAYPOINTS_H

#include "canvas.h"
#include "play.h"

enum {
    LC_WAYPOINT_LIMIT = LC_GATE_LIMIT + LC_DEPOT_LIMIT + LC_BEACON_COUNT + 2
};

typedef struct lc_waypoint {
    lc_vec3 position;
    double reach; /* within which a ship has arrived, if that is worth drawing, or 0 */
    lc_ink ink;
    char symbol[8];
    const char *label; /* NULL for one that is only on the radar. It lasts as long as the play. */
    bool is_urgent;    /* it is pointed to, wherever it is */
} lc_waypoint;

typedef struct lc_waypoints {
    size_t count;
    lc_waypoint items[LC_WAYPOINT_LIMIT];
} lc_waypoints;

/* Depots are listed while the eye sees them stocked. The nearest with a weapon is urgent for a
 * pilot who `seeks_weapon`. */
void lc_find_waypoints(const lc_play *play, bool seeks_weapon, lc_waypoints *waypoints);

/* Whether that is the name of a depot, the goal or a beacon. */
bool lc_is_site(const lc_game *game, const char *name);

/* "A" or "B". */
const char *lc_beacon_letter(size_t beacon);

/* Of a match that has beacons. */
size_t lc_nearest_beacon(const lc_play *play);

#endif
