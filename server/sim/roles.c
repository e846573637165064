#include "roles.h"

#include "calm.h"
#include "scalar.h"
#include "sight.h"

#include <assert.h>

/* Shots have a shorter turn of their own. */
static const struct {
    void (*act)(lc_actor *actor, lc_turn *turn);
    bool (*listens_for)(const lc_actor *actor, const lc_outgoing_event *event);
} ROLES[] = {
    [LC_ROLE_SCRIPT] = {lc_script_act, NULL},
    [LC_ROLE_NPC] = {lc_npc_act, NULL},
    [LC_ROLE_STAND_IN] = {lc_stand_in_act, lc_stand_in_listens_for},
    [LC_ROLE_PILOT] = {lc_pilot_act, NULL},
    [LC_ROLE_SPAWNER] = {lc_spawner_act, lc_spawner_listens_for},
    [LC_ROLE_MINE] = {lc_mine_act, lc_mine_listens_for},
    [LC_ROLE_DEPOT] = {lc_depot_act, NULL},
    [LC_ROLE_BEACON] = {lc_beacon_act, NULL},
};

bool lc_is_listener(const lc_actor *actor)
{
    return ROLES[actor->role].listens_for != NULL;
}

bool lc_listens_for(const lc_actor *listener, const lc_outgoing_event *event)
{
    assert(lc_is_listener(listener));
    return ROLES[listener->role].listens_for(listener, event);
}

/* How long a calm actor can sleep, from the tick `first` on. */
static double sleep_until(lc_actor *actor, lc_turn *turn, uint64_t first)
{
    bool shot = actor->role == LC_ROLE_SHOT;
    if (!shot &&
        (actor->probe_radius == 0 || turn->setup->contact == 0 || !lc_is_alive(&actor->ship.knot)))
        return actor->calm_until;
    lc_probe probe = {.radius = actor->probe_radius};
    if (shot)
        probe = (lc_probe){actor->probe_radius, {.t = turn->until - turn->t}, actor->team};
    return lc_min(lc_sight_clear_until(turn->sight, &probe, first, actor->calm_until),
                  actor->calm_until);
}

static void act(lc_actor *actor, lc_turn *turn)
{
    lc_actor_catch_up(actor, turn->t);
    turn->outbox->top_gamma = lc_max(turn->outbox->top_gamma, actor->now.u.t);
    lc_sight_look_from(turn->sight, actor, actor->now.x);
    ROLES[actor->role].act(actor, turn);
}

static double take_own_turn(lc_actor *actor, lc_turn *turn)
{
    lc_costly_assert(!actor->ended);
    if (turn->t < actor->calm_until) {
        lc_sight_look_from(turn->sight, actor, lc_actor_event_at(actor, turn->t));
        double wakes_at = sleep_until(actor, turn, turn->tick);
        if (wakes_at > turn->t)
            return wakes_at;
    }
    if (actor->role == LC_ROLE_SHOT)
        lc_shot_act(actor, turn);
    else
        act(actor, turn);

    if (actor->ended)
        return INFINITY;
    actor->calm_until = turn->sight->index->plain ? -INFINITY : lc_calm_until(actor, turn);
    return turn->until < actor->calm_until ? sleep_until(actor, turn, turn->tick + 1) : -INFINITY;
}

double lc_take_turn(lc_actor *actor, lc_turn *turn)
{
    const lc_outbox *outbox = turn->outbox;
    size_t born = outbox->births.count;
    double wakes_at = take_own_turn(actor, turn);
    for (; born < outbox->births.count; born++) {
        if (outbox->births.items[born]->newborn)
            take_own_turn(outbox->births.items[born], turn);
    }
    return wakes_at;
}

void lc_prefetch_turn(const lc_actor *actor, const lc_turn *turn)
{
    lc_sight_prefetch(turn->sight, actor);
    if (turn->t >= actor->calm_until)
        lc_prefetch(&actor->body, sizeof *actor - offsetof(lc_actor, body));
}
