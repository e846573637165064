/* Pilots: ships that obey their last controls. */
#include "roles.h"

#include "course.h"
#include "helm.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static lc_body_info describe(const lc_setup *setup, const lc_input *join, const lc_team *team)
{
    lc_body_info info = lc_hull_info(&setup->pilots.fleet.hull, LC_KIND_PILOT);
    snprintf(info.name, sizeof info.name, "%.*s", LC_NAME_LIMIT, join->text);
    if (team || !info.team[0])
        snprintf(info.team, sizeof info.team, "%.*s", LC_NAME_LIMIT,
                 team ? team->name : join->text);
    if (team)
        info.look.colour = team->colour;
    memcpy(info.player, join->player, sizeof info.player);
    info.seated = true;
    info.bot = join->bot;
    return info;
}

static lc_vec3 spawn_point(const lc_pilots *pilots, const lc_team *team, uint32_t seat)
{
    const lc_places *spawns = team && team->spawns.count > 0 ? &team->spawns : &pilots->spawns;
    return spawns->count > 0 ? spawns->items[seat % spawns->count] : pilots->fleet.centre;
}

static lc_state chosen_start(const lc_setup *setup, double t)
{
    const lc_start *chosen = &setup->pilots.start;
    lc_fleet on_the_spot = setup->pilots.fleet;
    on_the_spot.spread = 0;
    lc_state start = lc_fleet_start(setup, &on_the_spot, lc_vec4_make(t, chosen->position), 1);
    lc_quat roll = lc_quat_turn((lc_vec3){.x = chosen->roll * (M_PI / 180)});
    start.orientation = lc_round_orientation(lc_quat_mul(lc_quat_facing(chosen->facing), roll));
    return start;
}

lc_state lc_pilot_start(const lc_setup *setup, const char *team, uint32_t seat, double t,
                        uint64_t place_key)
{
    const lc_pilots *pilots = &setup->pilots;
    lc_vec4 centre = lc_vec4_make(t, spawn_point(pilots, lc_setup_team(setup, team), seat));
    lc_state start = lc_fleet_start(setup, &pilots->fleet, centre, place_key);
    if (!lc_vec3_is_zero(pilots->facing))
        start.orientation = lc_round_orientation(lc_quat_facing(pilots->facing));
    return start;
}

lc_actor *lc_pilot_create(const lc_setup *setup, const lc_input *join, uint64_t tick)
{
    assert(join->kind == LC_INPUT_JOIN && join->seat < LC_SEAT_LIMIT);
    const lc_pilots *pilots = &setup->pilots;
    const lc_team *team = lc_setup_team(setup, join->team);
    lc_body_info info = describe(setup, join, team);
    uint64_t seat_key = lc_key_numbered(setup->seed, join->seat);
    lc_state start =
        lc_pilot_start(setup, join->team, join->seat, (double)tick / setup->tick_rate, seat_key);
    if (pilots->start.is_given && join->seat == 0)
        start = chosen_start(setup, start.x.t);

    lc_actor *actor =
        lc_actor_create(LC_ROLE_PILOT, &info, lc_key_numbered(seat_key, tick), &start);
    actor->fleet = &pilots->fleet;
    lc_raise_shield(actor);
    actor->pilot.seat = join->seat;
    lc_helm_fit(actor, setup);
    return actor;
}

void lc_pilot_act(lc_actor *actor, lc_turn *turn)
{
    assert(actor->role == LC_ROLE_PILOT);
    if (actor->newborn)
        lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_JOIN});
    if (actor->pilot.leaving) {
        lc_drop_muon(actor, turn);
        lc_emit_event(actor, turn,
                      (lc_news){.kind = LC_EVENT_LEAVE, .refill = actor->pilot.refill});
        lc_emit_end(actor, turn, actor->now);
        return;
    }
    actor->pilot.refill = false;
    lc_health_change change = lc_helm_begin(actor, turn);
    if (change != LC_HEALTH_DEAD)
        lc_helm_fly(actor, turn, change);
}
