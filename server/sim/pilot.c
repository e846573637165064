/* Pilots: ships that obey their last controls. */
#include "roles.h"

#include "damage.h"

#include <stdio.h>

/* Turning alone makes at most 20 knots a second. The allowance is for rounding. */
static const double TURN_INTERVAL = 0.05 - 1e-9;
static const double TOP_SPIN = 20;

lc_actor *lc_pilot_create(const lc_setup *setup, const lc_input *join, uint64_t tick)
{
    const lc_fleet *fleet = &setup->pilots.fleet;
    lc_body_info info = lc_hull_info(&fleet->hull, LC_KIND_PILOT);
    snprintf(info.name, sizeof info.name, "%.*s", LC_NAME_LIMIT, join->text);
    if (!info.team[0])
        snprintf(info.team, sizeof info.team, "%.*s", LC_NAME_LIMIT, join->text);

    uint64_t seat_key = lc_key_numbered(setup->seed, join->seat);
    lc_actor *actor = lc_fleet_launch(setup, fleet, &info, lc_key_numbered(seat_key, tick),
                                      seat_key, (double)tick / setup->tick_rate);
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

void lc_pilot_act(lc_actor *actor, lc_turn *turn)
{
    if (actor->newborn)
        lc_emit_event(actor, turn, LC_EVENT_JOIN);
    if (actor->pilot.leaving) {
        lc_emit_event(actor, turn, LC_EVENT_LEAVE);
        lc_emit_end(actor, turn, actor->now);
        return;
    }
    lc_fate fate = lc_meet_fate(actor, turn);
    if (fate == LC_FATE_DEAD)
        return;
    bool changed = obey(actor, turn) || fate == LC_FATE_CHANGED;
    if (actor->pilot.controls.fire)
        lc_shot_fire(actor, turn, lc_quat_nose(actor->now.orientation));
    lc_fly(actor, turn, changed);
    if (actor->ship.knot.x.t >= turn->t)
        actor->pilot.shown = actor->pilot.controls.orientation;
}
