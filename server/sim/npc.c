/* NPCs: ships that a brain steers, on their own proper time (4.2). */
#include "roles.h"

#include "damage.h"
#include "flight.h"
#include "helm.h"
#include "scalar.h"

#include <assert.h>
#include <stdio.h>

static const double TOP_SPIN = 8;

static lc_body_info describe(const lc_swarm *swarm, int32_t number)
{
    assert(number >= 1 && number <= swarm->count);
    const lc_hull *hull = &swarm->fleet.hull;
    lc_body_info info = lc_hull_info(hull, LC_KIND_NPC);
    snprintf(info.name, sizeof info.name, "%s.%d", hull->name, (int)number);
    if (swarm->seats && !info.team[0])
        snprintf(info.team, sizeof info.team, "%.36s.%d", hull->name, (int)number);
    info.seated = swarm->seats;
    return info;
}

static lc_state start_at(const lc_setup *setup, const lc_swarm *swarm, int32_t number, double t)
{
    const lc_fleet *fleet = &swarm->fleet;
    uint64_t key = lc_key_named(setup->seed, describe(swarm, number).name);
    if (!swarm->starts_as_pilots)
        return lc_fleet_start(setup, fleet, lc_vec4_make(t, fleet->centre), key);
    /* From the last seats, so that the first pilots are not born on top of them. */
    uint32_t seat = (uint32_t)(LC_SEAT_LIMIT - number);
    lc_state start = lc_pilot_start(setup, fleet->hull.team, seat, t, key);
    start.health = fleet->hull.health;
    start.mass = fleet->hull.mass;
    return start;
}

lc_vec3 lc_npc_birthplace(const lc_setup *setup, const lc_swarm *swarm, int32_t number)
{
    return lc_vec4_space(start_at(setup, swarm, number, 0).x);
}

lc_actor *lc_npc_create(const lc_setup *setup, const lc_swarm *swarm, int32_t number, uint64_t tick)
{
    const lc_fleet *fleet = &swarm->fleet;
    lc_body_info info = describe(swarm, number);
    info.eternal = tick == 0;
    uint64_t key = lc_key_named(setup->seed, info.name);
    /* A stand-in that returns has an old name, and no two bodies may have one key. */
    if (swarm->seats && tick > 0)
        key = lc_key_numbered(lc_key_named(key, "return"), tick);
    lc_state start = start_at(setup, swarm, number, (double)tick / setup->tick_rate);
    lc_actor *actor =
        lc_actor_create(swarm->seats ? LC_ROLE_STAND_IN : LC_ROLE_NPC, &info, key, &start);
    actor->fleet = fleet;
    actor->npc.number = number;
    actor->npc.swarm = swarm;
    actor->npc.mind = (lc_mind){
        .arena = &setup->arena,
        .gun = &fleet->gun,
        .thrust = fleet->thrust,
        .sensor = swarm->sensor,
        .random.key = lc_key_named(key, "mind"),
    };
    if (!swarm->brain->decide) {
        lc_helm_fit(actor, setup);
    } else if (setup->arena.place) {
        actor->npc.mind.search = lc_allocate(1, sizeof(lc_search));
        actor->npc.mind.search->route.radius = lc_steering_radius(fleet->hull.radius);
    }
    return actor;
}

/* Asks the brain. Returns whether that changed what the ship does. */
static bool decide(lc_actor *actor, lc_turn *turn)
{
    lc_state *now = &actor->now;
    const lc_swarm *swarm = actor->npc.swarm;
    lc_decision decision = swarm->brain->decide(&actor->npc.mind, now, turn->sight);
    /* The first wait is cut short at random, so that a swarm does not all think in one tick. */
    double wait = swarm->reflex * (actor->newborn ? lc_random_share(&actor->random) : 1);
    actor->npc.decide_at = now->tau + wait;

    lc_vec3 spin = {0};
    if (!lc_vec3_is_zero(decision.aim)) {
        double span = lc_max(swarm->reflex, turn->until - turn->t);
        spin = lc_spin_between(now->orientation, lc_quat_facing(decision.aim), span, TOP_SPIN);
        if (decision.fire)
            lc_shot_fire(actor, turn, &swarm->fleet.gun, decision.aim);
    }
    lc_vec3 thrust = lc_round_thrust(decision.thrust);
    bool changed = !lc_vec3_equal(thrust, now->thrust) || !lc_vec3_equal(spin, now->spin);
    now->thrust = thrust;
    now->spin = spin;
    return changed;
}

void lc_npc_act(lc_actor *actor, lc_turn *turn)
{
    lc_costly_assert(actor->role == LC_ROLE_NPC || actor->role == LC_ROLE_STAND_IN);
    if (actor->helm) {
        lc_npc_pilot_act(actor, turn);
        return;
    }
    lc_health_change change = lc_update_health(actor, turn);
    if (change == LC_HEALTH_DEAD)
        return;
    bool changed = change == LC_HEALTH_CHANGED;
    actor->now.thrust = actor->ship.thrust;
    /* Bodies sense only at ticks, so a reflex that falls in the coming one is taken now. */
    double tau_at_next_tick = actor->now.tau + (turn->until - turn->t) / actor->now.u.t;
    if (actor->npc.decide_at < tau_at_next_tick)
        changed = decide(actor, turn) || changed;
    lc_fly_through_tick(actor, turn, changed);
}
