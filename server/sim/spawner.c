/* A spawner waits at a swarm's centre, and launches it once it has seen the wave before die. */
#include "roles.h"

#include "scalar.h"

#include <assert.h>

lc_actor *lc_spawner_create(const lc_setup *setup, const lc_swarm *swarm)
{
    assert(swarm->wave > 1);
    lc_body_info info = lc_hull_info(&swarm->fleet.hull, LC_KIND_SCRIPTED);
    info.health = 0;
    info.radius = 0;
    info.look.shape = LC_SHAPE_NONE;
    lc_state start = {.x = lc_vec4_make(0, swarm->fleet.centre), .u = {.t = 1}};
    lc_actor *actor =
        lc_actor_create(LC_ROLE_SPAWNER, &info, lc_key_named(setup->seed, info.name), &start);
    actor->spawner = (lc_spawner_role){.swarm = swarm, .launch_at = INFINITY};
    LC_EACH (earlier, setup->swarms)
        actor->spawner.awaited += earlier->wave == swarm->wave - 1 ? earlier->count : 0;
    return actor;
}

bool lc_spawner_listens_for(const lc_actor *actor, const lc_outgoing_event *event)
{
    return event->news.kind == LC_EVENT_DEATH && event->subject->role == LC_ROLE_NPC &&
           event->subject->npc.swarm->wave == actor->spawner.swarm->wave - 1;
}

/* Solids can move a birth beyond the swarm's spread. */
static double furthest_birth(const lc_setup *setup, const lc_swarm *swarm)
{
    double furthest = swarm->fleet.spread;
    for (int32_t number = 1; setup->arena.place && number <= swarm->count; number++) {
        lc_vec3 place = lc_npc_birthplace(setup, swarm, number);
        furthest = lc_max(furthest, lc_vec3_length(lc_vec3_sub(place, swarm->fleet.centre)));
    }
    return furthest;
}

void lc_spawner_act(lc_actor *actor, lc_turn *turn)
{
    assert(actor->role == LC_ROLE_SPAWNER);
    lc_spawner_role *role = &actor->spawner;
    const lc_swarm *swarm = role->swarm;
    if (actor->newborn)
        lc_emit_knot(actor, turn, &actor->now);
    role->awaited -= (int32_t)lc_inbox_take(&actor->inbox, LC_EVENT_DEATH, actor->now.x).count;
    assert(role->awaited >= 0);
    /* No NPC is born before light from this decision can reach its birthplace. */
    if (role->launch_at == INFINITY && role->awaited == 0)
        role->launch_at = turn->t + lc_max(swarm->delay, furthest_birth(turn->setup, swarm));
    if (turn->t <= role->launch_at)
        return;

    lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_WAVE});
    lc_emit_end(actor, turn, actor->now);
    for (int32_t number = 1; number <= swarm->count; number++)
        LC_PUSH(turn->outbox->births, lc_npc_create(turn->setup, swarm, number, turn->tick));
}
