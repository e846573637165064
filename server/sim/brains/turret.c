/* The turret never thrusts. It leads and shoots the nearest enemy that it sees. */
#include "tactics.h"

static lc_decision stand_guard(lc_mind *mind, const lc_state *self, lc_sight *sight)
{
    lc_sighting enemy;
    if (!lc_sight_nearest_enemy(sight, mind->sensor, &enemy))
        return (lc_decision){0};
    return lc_take_aim(mind, self, &enemy);
}

const lc_brain lc_turret = {"turret", "turret", stand_guard};
