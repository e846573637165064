#include "news.h"

bool lc_is_listener(const lc_actor *actor)
{
    return actor->role == LC_ROLE_SPAWNER ||
           (actor->role == LC_ROLE_NPC && actor->npc.swarm->seats);
}

static int32_t weight_for_spawner(const lc_actor *spawner, lc_event_kind kind,
                                  const lc_actor *subject)
{
    return kind == LC_EVENT_DEATH && subject->role == LC_ROLE_NPC &&
           subject->npc.swarm->wave == spawner->spawner.swarm->wave - 1;
}

/* A stand-in of a team gives way only to pilots of that team. */
static int32_t weight_for_stand_in(const lc_actor *npc, lc_event_kind kind, const lc_actor *subject)
{
    if (subject->role != LC_ROLE_PILOT || (npc->fleet->hull.team[0] && npc->team != subject->team))
        return 0;
    return (kind == LC_EVENT_JOIN) - (kind == LC_EVENT_LEAVE);
}

void lc_news_send(lc_actor *listener, lc_event_kind kind, lc_vec4 x, const lc_actor *subject)
{
    int32_t weight = listener->role == LC_ROLE_SPAWNER
                         ? weight_for_spawner(listener, kind, subject)
                         : weight_for_stand_in(listener, kind, subject);
    if (weight != 0 && !listener->ended)
        LC_PUSH(listener->news, (lc_news){x, weight});
}

int32_t lc_news_count(lc_actor *listener)
{
    size_t waiting = 0;
    LC_EACH (item, listener->news) {
        if (lc_in_past_cone(item->x, listener->now.x))
            listener->news_count += item->weight;
        else
            listener->news.items[waiting++] = *item;
    }
    listener->news.count = waiting;
    return listener->news_count;
}
