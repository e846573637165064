/* NPCs with the brain "pilot". An aviator flies each by the controls that a person has. */
#include "roles.h"

#include "helm.h"
#include "sight.h"

/* Its turning makes no more knots than this allows in any case. */
static const double LOOK_INTERVAL = 0.05;

static lc_outlook outlook_of(const lc_actor *actor, const lc_turn *turn)
{
    const lc_setup *setup = turn->setup;
    const lc_game *game = &setup->game;
    size_t passed = actor->helm->gates_passed;
    lc_outlook outlook = {
        .arena = &setup->arena,
        .game = game,
        .weapons = lc_setup_weapon(setup, 0),
        .weapon_count = game->weapon_count > 0 ? game->weapon_count : 1,
        .thrust = actor->fleet->thrust,
        .boost = setup->pilots.boost,
        .radius = lc_steering_radius(actor->fleet->hull.radius),
        .full_health = actor->fleet->hull.health,
        .self = actor->now,
        .kit = actor->helm->kit,
        .stocked = lc_sight_stocked(turn->sight, game),
        .gate = passed < lc_gates_in_race(game) ? &game->gates[passed % game->gate_count] : NULL,
    };
    lc_sight_foes(turn->sight, &outlook);
    return outlook;
}

/* The level is an input of the first tick, so it is not known at a birth before that. */
static void take_seat(lc_actor *actor, const lc_turn *turn)
{
    lc_npc_role *npc = &actor->npc;
    lc_skill skill = npc->swarm->skill < 0 ? turn->skill : (lc_skill)npc->swarm->skill;
    npc->aviator = lc_allocate(1, sizeof *npc->aviator);
    *npc->aviator = lc_aviator_make(skill, npc->mind.random.key);
    npc->aviator->post = (uint32_t)npc->number;
}

void lc_npc_pilot_act(lc_actor *actor, lc_turn *turn)
{
    if (!actor->npc.aviator)
        take_seat(actor, turn);
    lc_health_change change = lc_helm_begin(actor, turn);
    lc_controls *controls = &actor->helm->controls;
    if (change == LC_HEALTH_DEAD) {
        actor->npc.aviator->started = false;
        *controls = (lc_controls){.orientation = controls->orientation};
        return;
    }
    uint64_t interval = lc_ticks_in(LOOK_INTERVAL, turn->setup->tick_rate);
    if (turn->tick % interval == (actor->key >> 1) % interval) {
        lc_outlook outlook = outlook_of(actor, turn);
        *controls = lc_controls_limit(lc_aviator_fly(actor->npc.aviator, &outlook),
                                      outlook.thrust * outlook.boost, outlook.arena->dimensions);
    }
    lc_helm_fly(actor, turn, change);
}
