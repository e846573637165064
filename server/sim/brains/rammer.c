/* The rammer steers for a collision with the nearest enemy that it sees, and holds its fire until
 * it is about to arrive. */
#include "search.h"
#include "tactics.h"

static const double POINT_BLANK = 0.6;

static lc_decision ram(lc_mind *mind, const lc_state *self, lc_sight *sight)
{
    lc_sighting prey;
    if (!lc_sight_nearest_enemy(sight, mind->sensor, &prey))
        return lc_search_on(mind, self);

    /* A collision course is one on which the bearing stays fixed, so match the sideways motion. */
    lc_vec3 bearing = lc_vec3_unit(lc_apparent_position(self, prey.state.x));
    lc_vec4 relative = lc_boost(self->u, prey.state.u);
    lc_vec3 motion = lc_vec3_scale(lc_vec4_space(relative), 1 / relative.t);
    lc_vec3 drift = lc_vec3_sub(motion, lc_vec3_scale(bearing, lc_vec3_dot(motion, bearing)));
    lc_vec3 heading = lc_vec3_unit(lc_vec3_add(bearing, lc_vec3_scale(drift, 4)));

    lc_decision decision = lc_take_aim(mind, self, &prey);
    decision.thrust = lc_chase(mind, self, &prey, lc_vec3_scale(heading, mind->thrust));
    decision.fire = decision.fire && prey.distance < POINT_BLANK;
    return decision;
}

const lc_brain lc_rammer = {"rammer", "rammer", ram};
