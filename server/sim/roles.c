#include "roles.h"

#include "sight.h"

void lc_take_turn(lc_actor *actor, lc_turn *turn)
{
    static void (*const acts[])(lc_actor *, lc_turn *) = {
        [LC_ROLE_SCRIPT] = lc_script_act,
        [LC_ROLE_NPC] = lc_npc_act,
        [LC_ROLE_PILOT] = lc_pilot_act,
        [LC_ROLE_SPAWNER] = lc_spawner_act,
    };
    if (actor->role == LC_ROLE_SHOT) {
        lc_shot_act(actor, turn);
        return;
    }
    lc_sight_look_from(turn->sight, actor, actor->now.x);
    acts[actor->role](actor, turn);
    if (!actor->ended)
        actor->now = lc_arc_at_time(&actor->ship.knot, turn->until);
}
