/* The hunter chases, leads and shoots the nearest enemy that it sees. */
#include "search.h"
#include "tactics.h"

static lc_decision hunt(lc_mind *mind, const lc_state *self, lc_sight *sight)
{
    lc_sighting prey;
    if (!lc_sight_nearest_enemy(sight, mind->sensor, &prey))
        return lc_search_on(mind, self);

    lc_decision decision = lc_take_aim(mind, self, &prey);
    decision.thrust = lc_chase(mind, self, &prey, lc_vec3_scale(decision.aim, mind->thrust));
    return decision;
}

const lc_brain lc_hunter = {"hunter", "hunter", hunt};
