/* Stand-ins: NPCs that hold the seats of absent pilots. The one numbered n leaves when it has seen
 * n pilots in the match. Its vacancy goes on counting, and brings it back on news of a refill. */
#include "roles.h"

#include "course.h"
#include "damage.h"

#include <assert.h>

/* A stand-in of a team gives way only to pilots of that team. */
static bool concerns_swarm(const lc_swarm *swarm, const lc_outgoing_event *event)
{
    const char *team = swarm->fleet.hull.team;
    return (event->news.kind == LC_EVENT_JOIN || event->news.kind == LC_EVENT_LEAVE) &&
           event->subject->role == LC_ROLE_PILOT &&
           (!team[0] || lc_key_named(0, team) == event->subject->team);
}

bool lc_stand_in_listens_for(const lc_actor *actor, const lc_outgoing_event *event)
{
    return concerns_swarm(actor->npc.swarm, event);
}

bool lc_vacancy_listens_for(const lc_vacancy *vacancy, const lc_outgoing_event *event)
{
    return concerns_swarm(vacancy->swarm, event);
}

/* Brings `pilots` up to date at `eye`. Returns whether any who left gave the seat back. */
static bool count_pilots(lc_inbox *inbox, lc_vec4 eye, int32_t *pilots)
{
    *pilots += (int32_t)lc_inbox_take(inbox, LC_EVENT_JOIN, eye).count;
    lc_arrivals leaves = lc_inbox_take(inbox, LC_EVENT_LEAVE, eye);
    *pilots -= (int32_t)leaves.count;
    bool refill = false;
    LC_EACH (leave, leaves)
        refill = refill || leave->refill;
    return refill;
}

static void give_way(lc_actor *actor, lc_turn *turn)
{
    assert(actor->role == LC_ROLE_STAND_IN);
    const lc_npc_role *npc = &actor->npc;
    lc_vacancy vacancy = {
        .swarm = npc->swarm,
        .number = npc->number,
        .place = lc_npc_birthplace(turn->setup, npc->swarm, npc->number),
        .left = actor->now.x,
        .pilots_seen = npc->pilots_seen,
        .shots_fired = actor->shots_fired,
    };
    LC_EACH (news, actor->inbox) {
        if (news->kind == LC_EVENT_JOIN || news->kind == LC_EVENT_LEAVE)
            LC_PUSH(vacancy.inbox, *news);
    }
    LC_PUSH(turn->outbox->vacancies, vacancy);
    lc_drop_muon(actor, turn);
    lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_LEAVE});
    lc_emit_end(actor, turn, actor->now);
}

void lc_stand_in_act(lc_actor *actor, lc_turn *turn)
{
    if (actor->newborn && !actor->body->info.eternal)
        lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_JOIN});
    count_pilots(&actor->inbox, actor->now.x, &actor->npc.pilots_seen);
    if (actor->npc.pilots_seen >= actor->npc.number)
        give_way(actor, turn);
    else
        lc_npc_act(actor, turn);
}

lc_actor *lc_vacancy_fill(lc_vacancy *vacancy, const lc_setup *setup, uint64_t tick)
{
    lc_vec4 here = lc_vec4_make((double)tick / setup->tick_rate, vacancy->place);
    /* What the stand-in had counted may be used here only once the light of its leaving has come.
     */
    if (!lc_in_past_cone(vacancy->left, here))
        return NULL;
    bool refill = count_pilots(&vacancy->inbox, here, &vacancy->pilots_seen);
    if (!refill || vacancy->pilots_seen >= vacancy->number)
        return NULL;

    lc_actor *actor = lc_npc_create(setup, vacancy->swarm, vacancy->number, tick);
    assert(lc_vec3_equal(lc_vec4_space(actor->now.x), vacancy->place));
    actor->inbox = vacancy->inbox;
    vacancy->inbox = (lc_inbox){0};
    actor->npc.pilots_seen = vacancy->pilots_seen;
    actor->shots_fired = vacancy->shots_fired;
    lc_raise_shield(actor);
    return actor;
}
