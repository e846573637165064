#include "tactics.h"

lc_vec3 lc_vary_heading(lc_mind *mind, double amount)
{
    lc_vec3 nudge = lc_random_in_ball(&mind->random, mind->arena->dimensions);
    mind->random_heading =
        lc_vec3_unit(lc_vec3_add(mind->random_heading, lc_vec3_scale(nudge, amount)));
    return mind->random_heading;
}

lc_decision lc_wander(lc_mind *mind, const lc_state *self)
{
    lc_vec3 out = lc_vec3_scale(lc_vec4_space(self->x), 1 / mind->arena->radius);
    lc_vec3 homeward = lc_vec3_scale(out, -1.5 * lc_vec3_dot(out, out));
    lc_vec3 heading = lc_vec3_unit(lc_vec3_add(lc_vary_heading(mind, 0.4), homeward));
    return (lc_decision){.thrust = lc_vec3_scale(heading, mind->thrust / 2), .aim = heading};
}

lc_decision lc_take_aim(const lc_mind *mind, const lc_state *self, const lc_sighting *enemy)
{
    return (lc_decision){.aim = lc_aim(self, &enemy->state, mind->gun->speed),
                         .fire = enemy->distance <= mind->gun->range};
}
