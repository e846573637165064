/* The evader backs away from the nearest enemy that it sees, and shoots back. It jinks, since a
 * shot can only be aimed at where a coasting target would be. */
#include "search.h"
#include "tactics.h"

static lc_decision evade(lc_mind *mind, const lc_state *self, lc_sight *sight)
{
    lc_sighting threat;
    if (!lc_sight_nearest_enemy(sight, mind->sensor, &threat))
        return lc_search_on(mind, self);

    lc_remember(mind, self, &threat);
    lc_decision decision = lc_take_aim(mind, self, &threat);
    lc_vec3 roaming = lc_vary_heading(mind, 1);
    lc_vec3 along = lc_vec3_scale(decision.aim, lc_vec3_dot(roaming, decision.aim));
    lc_vec3 jink = lc_vec3_unit(lc_vec3_sub(roaming, along));
    double fear = threat.distance < mind->gun->range ? 1 : 0;
    lc_vec3 heading = lc_vec3_sub(jink, lc_vec3_scale(decision.aim, fear));
    decision.thrust = lc_vec3_scale(lc_vec3_unit(heading), mind->thrust);
    return decision;
}

const lc_brain lc_evader = {"evader", "evader", evade};
