#include "roles.h"

#include "calm.h"
#include "contact.h"
#include "hyperbola.h"
#include "scalar.h"
#include "sight.h"

/* Needs only a position, which costs far less than the whole state. */
static bool is_touched(lc_actor *actor, lc_turn *turn)
{
    const lc_state *knot = &actor->ship.knot;
    lc_vec4 eye = lc_hyperbola_event(knot, lc_hyperbola_at_time(knot, turn->t));
    eye.t = turn->t;
    lc_sight_look_from(turn->sight, actor, eye);
    return lc_is_alive(knot) && lc_contact_neighbours(actor, turn)->count > 0;
}

static void act(lc_actor *actor, lc_turn *turn)
{
    static void (*const acts[])(lc_actor *, lc_turn *) = {
        [LC_ROLE_SCRIPT] = lc_script_act,
        [LC_ROLE_NPC] = lc_npc_act,
        [LC_ROLE_PILOT] = lc_pilot_act,
        [LC_ROLE_SPAWNER] = lc_spawner_act,
    };
    lc_actor_catch_up(actor, turn->t);
    turn->outbox->top_gamma = lc_max(turn->outbox->top_gamma, actor->now.u.t);
    lc_sight_look_from(turn->sight, actor, actor->now.x);
    acts[actor->role](actor, turn);
}

double lc_take_turn(lc_actor *actor, lc_turn *turn)
{
    if (actor->role == LC_ROLE_SHOT)
        lc_shot_act(actor, turn);
    else if (turn->t < actor->calm_until && !is_touched(actor, turn))
        return lc_min(actor->calm_until, turn->sight->clear_until);
    else
        act(actor, turn);

    if (actor->ended)
        return INFINITY;
    actor->calm_until = turn->sight->index->plain ? -INFINITY : lc_calm_until(actor, turn);
    return lc_min(actor->calm_until, turn->sight->clear_until);
}

void lc_prefetch_turn(const lc_actor *actor, const lc_turn *turn)
{
    lc_sight_prefetch(turn->sight, actor);
    if (turn->t >= actor->calm_until)
        lc_prefetch(&actor->body, sizeof *actor - offsetof(lc_actor, body));
}
