/* Pilots: ships that obey their last controls. */
#include "roles.h"

#include "damage.h"
#include "flight.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

/* Turning alone makes at most 20 knots a second. The allowance is for rounding. */
static const double TURN_INTERVAL = 0.05 - 1e-9;
static const double TOP_SPIN = 20;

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

lc_actor *lc_pilot_create(const lc_setup *setup, const lc_input *join, uint64_t tick)
{
    assert(join->kind == LC_INPUT_JOIN && join->seat < LC_SEAT_LIMIT);
    const lc_pilots *pilots = &setup->pilots;
    const lc_team *team = lc_setup_team(setup, join->team);
    lc_body_info info = describe(setup, join, team);
    uint64_t seat_key = lc_key_numbered(setup->seed, join->seat);
    lc_vec4 centre =
        lc_vec4_make((double)tick / setup->tick_rate, spawn_point(pilots, team, join->seat));
    lc_state start = lc_fleet_start(setup, &pilots->fleet, centre, seat_key);
    if (!lc_vec3_is_zero(pilots->facing))
        start.orientation = lc_round_orientation(lc_quat_facing(pilots->facing));

    lc_actor *actor =
        lc_actor_create(LC_ROLE_PILOT, &info, lc_key_numbered(seat_key, tick), &start);
    actor->fleet = &pilots->fleet;
    lc_raise_shield(actor);
    actor->pilot.seat = join->seat;
    actor->pilot.controls.orientation = actor->now.orientation;
    actor->pilot.shown = actor->now.orientation;
    return actor;
}

/* Sets the state that a knot would have, and returns whether it is worth one. The spin carries on
 * the turn since the last knot: nobody can know where the pilot will look next. */
static bool obey(lc_actor *actor, const lc_turn *turn)
{
    const lc_controls *controls = &actor->pilot.controls;
    const lc_state *last = &actor->ship.knot;
    lc_state *now = &actor->now;
    bool turned = !lc_quat_equal(controls->orientation, actor->pilot.shown);
    now->thrust = controls->thrust;
    now->orientation = controls->orientation;
    now->spin = (lc_vec3){0};
    if (turned)
        now->spin =
            lc_spin_between(actor->pilot.shown, now->orientation, now->tau - last->tau, TOP_SPIN);

    if (!lc_vec3_equal(controls->thrust, actor->ship.thrust))
        return true;
    return (turned || !lc_vec3_is_zero(last->spin)) && turn->t - last->x.t >= TURN_INTERVAL;
}

/* Gates stand still and are known to all, so this reads nothing but the pilot's own way. */
static void pass_gate(lc_actor *actor, lc_turn *turn)
{
    const lc_game *game = &turn->setup->game;
    if (actor->pilot.gates_passed >= lc_gates_in_race(game))
        return;
    const lc_gate *gate = &game->gates[actor->pilot.gates_passed % game->gate_count];
    lc_vec4 from = actor->now.x;
    lc_vec4 step = lc_vec4_sub(lc_arc_at_time(&actor->ship.knot, turn->until).x, from);
    double before = lc_vec3_dot(lc_vec3_sub(gate->position, lc_vec4_space(from)), gate->facing);
    double advance = lc_vec3_dot(lc_vec4_space(step), gate->facing);
    if (before <= 0 || before > advance)
        return;
    lc_vec4 crossing = lc_vec4_add(from, lc_vec4_scale(step, before / advance));
    if (lc_vec3_length(lc_vec3_sub(lc_vec4_space(crossing), gate->position)) > gate->size / 2)
        return;
    actor->pilot.gates_passed++;
    lc_news passing = {.x = crossing, .kind = LC_EVENT_GATE, .sender = actor->key};
    LC_PUSH(turn->outbox->events, (lc_outgoing_event){passing, actor, NULL});
}

void lc_pilot_act(lc_actor *actor, lc_turn *turn)
{
    assert(actor->role == LC_ROLE_PILOT);
    if (actor->newborn)
        lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_JOIN});
    if (actor->pilot.leaving) {
        lc_emit_event(actor, turn,
                      (lc_news){.kind = LC_EVENT_LEAVE, .refill = actor->pilot.refill});
        lc_emit_end(actor, turn, actor->now);
        return;
    }
    actor->pilot.refill = false;
    lc_health_change change = lc_update_health(actor, turn);
    if (change == LC_HEALTH_DEAD)
        return;
    bool changed = obey(actor, turn) || change == LC_HEALTH_CHANGED;
    if (actor->pilot.controls.fire)
        lc_shot_fire(actor, turn, lc_setup_weapon(turn->setup, actor->pilot.controls.weapon),
                     lc_quat_nose(actor->now.orientation));
    lc_fly_through_tick(actor, turn, changed);
    pass_gate(actor, turn);
    if (actor->ship.knot.x.t >= turn->t)
        actor->pilot.shown = actor->pilot.controls.orientation;
}
