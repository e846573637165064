#include "contact.h"

#include "sight.h"

/* Two bodies at one point have no direction between them. Their keys choose an axis, along which
 * they part in opposite senses. */
static lc_vec3 parting_direction(uint64_t own, uint64_t other, int dimensions)
{
    lc_random random = {.key = own ^ other};
    lc_vec3 axis = lc_vec3_unit(lc_random_in_ball(&random, dimensions));
    return lc_vec3_scale(axis, own < other ? 1 : -1);
}

static lc_vec3 push_of(const lc_neighbour *other, const lc_actor *actor, const lc_setup *setup)
{
    if (lc_vec3_equal(lc_vec4_space(other->x), lc_vec4_space(actor->now.x))) {
        lc_vec3 away = parting_direction(actor->key, other->key, setup->arena.dimensions);
        return lc_vec3_scale(away, setup->contact);
    }
    lc_state source = {.x = other->x, .u = other->u};
    return lc_contact(&actor->now, &source, other->radius + actor->probe_radius, setup->contact);
}

lc_vec3 lc_contact_push(const lc_actor *actor, lc_turn *turn)
{
    lc_vec3 sum = {0};
    if (actor->probe_radius == 0 || turn->setup->contact == 0)
        return sum;
    const lc_neighbours *near =
        lc_sight_near(turn->sight, &(lc_probe){.radius = actor->probe_radius});
    LC_EACH (other, *near)
        sum = lc_vec3_add(sum, push_of(other, actor, turn->setup));
    return sum;
}
