/* Scripted bodies. Their arcs end at exact proper times, so the tick rate changes nothing. */
#include "roles.h"

#include "contact.h"
#include "damage.h"
#include "scalar.h"

#include <assert.h>

/* They are few, and are there to be measured, so they follow drag more closely than ships do. */
static const double DRAG_SHARE = 1.0 / 64;
/* An arc of a circle is exact at any length. These only space its knots, for those who read them.
 */
static const double CIRCLE_ARC = M_PI / 8;
static const double MOST_CIRCLE_ARCS_IN_A_TICK = 32;

lc_actor *lc_script_create(const lc_setup *setup, const lc_script *script)
{
    lc_body_info info = lc_hull_info(&script->hull, LC_KIND_SCRIPTED);
    lc_state start = {
        .x = lc_vec4_make(0, script->position),
        .u = lc_four_velocity(script->u),
        .flags = script->gyroscope ? LC_GYROSCOPE : 0,
        .health = script->hull.health,
        .orientation = lc_quat_facing(script->facing),
        .spin = script->spin,
        .mass = script->hull.mass,
    };
    lc_actor *actor =
        lc_actor_create(LC_ROLE_SCRIPT, &info, lc_key_named(setup->seed, info.name), &start);
    actor->scripted.script = script;
    return actor;
}

/* Makes the changes of course and look that are due. Pulses wait until the knot is whole. */
static void take_steps(lc_script_role *role, lc_state *knot)
{
    for (; role->step < role->script->steps.count; role->step++) {
        const lc_step *step = &role->script->steps.items[role->step];
        if (step->tau > knot->tau)
            return;
        if (step->kind == LC_STEP_COURSE)
            *knot = lc_arc_change_course(knot, lc_four_velocity(step->way));
        if (step->kind == LC_STEP_LOOK)
            knot->flags ^= (lc_look_number(knot->flags) ^ step->look) << LC_FIRST_LOOK_BIT;
    }
}

/* Sends the pulses, and reports the looks, of the steps from `first` that `knot` has taken. */
static void announce_steps(lc_actor *actor, lc_turn *turn, size_t first, const lc_state *knot)
{
    for (size_t i = first; i < actor->scripted.step; i++) {
        const lc_step *step = &actor->scripted.script->steps.items[i];
        actor->now = *knot;
        if (step->kind == LC_STEP_LOOK)
            lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_LOOK, .text = step->name});
        if (step->kind == LC_STEP_PULSE)
            LC_PUSH(turn->outbox->flashes,
                    (lc_flash){actor, ++actor->shots_fired, *knot, step->way});
    }
}

/* It turns at once onto the nearest tangent. With none, it coasts. */
static void start_circle(lc_state *knot, lc_vec3 centre)
{
    lc_vec3 inward = lc_vec3_sub(centre, lc_vec4_space(knot->x));
    lc_vec3 u = lc_vec4_space(knot->u);
    lc_vec3 tangent = lc_vec3_unit(lc_vec3_cross(lc_vec3_cross(inward, u), inward));
    if (lc_vec3_is_zero(tangent))
        return;
    *knot = lc_arc_change_course(knot, lc_four_velocity(lc_vec3_scale(tangent, lc_vec3_length(u))));
    knot->thrust = lc_vec3_scale(inward, lc_vec3_dot(u, u) / lc_vec3_dot(inward, inward));
    knot->flags |= LC_CIRCLING;
}

/* Sets the knot's thrust by the script, and returns the proper time at which that next changes.
 * A burn that is already lit keeps the thrust that the last arc carried here. */
static double follow_script(lc_script_role *role, lc_state *knot)
{
    const lc_burn *burns = role->script->burns.items;
    size_t count = role->script->burns.count;
    for (; role->burn < count && burns[role->burn].to <= knot->tau; role->burn++)
        role->lit = false;
    if (role->lit)
        return burns[role->burn].to;

    knot->thrust = (lc_vec3){0};
    knot->burn_rate = 0;
    knot->flags &= ~(uint32_t)LC_CIRCLING;
    if (role->burn == count)
        return INFINITY;
    const lc_burn *burn = &burns[role->burn];
    if (knot->tau < burn->from)
        return burn->from;
    role->lit = true;
    knot->thrust = burn->thrust;
    knot->burn_rate = burn->burn_rate;
    if (burn->circles)
        start_circle(knot, burn->centre);
    return burn->to;
}

/* Sets the knot's acceleration, and returns the proper time for which its arc may last. Neither
 * drag nor a push takes a body off its circle. */
static double accelerate(const lc_setup *setup, lc_state *knot, lc_vec3 push)
{
    if (!(knot->flags & LC_CIRCLING)) {
        lc_apply_forces(&setup->arena, knot, push);
        return lc_arc_lifetime(&setup->arena, knot, DRAG_SHARE);
    }
    knot->accel = knot->thrust;
    return lc_max(CIRCLE_ARC * lc_vec3_length(lc_vec4_space(knot->u)) / lc_vec3_length(knot->accel),
                  1 / (MOST_CIRCLE_ARCS_IN_A_TICK * setup->tick_rate * knot->u.t));
}

static void start_arc(lc_actor *actor, lc_turn *turn, lc_state knot, lc_vec3 push)
{
    lc_script_role *role = &actor->scripted;
    size_t first_step = role->step;
    take_steps(role, &knot);
    double change = follow_script(role, &knot);
    if (role->step < role->script->steps.count)
        change = lc_min(change, role->script->steps.items[role->step].tau);
    /* The floor keeps an arc long enough to move a clock that has run for years. */
    double lifetime = lc_max(accelerate(turn->setup, &knot, push), knot.tau * 1e-15);
    lc_emit_knot(actor, turn, &knot);
    announce_steps(actor, turn, first_step, &knot);

    double stale_tau = lc_min(change, knot.tau + lifetime);
    actor->scripted.stale_tau = stale_tau;
    actor->ship.stale_at = stale_tau == INFINITY ? INFINITY : lc_arc_at_tau(&knot, stale_tau).x.t;
    actor->ship.pushed = !lc_vec3_is_zero(push);
}

void lc_script_act(lc_actor *actor, lc_turn *turn)
{
    assert(actor->role == LC_ROLE_SCRIPT);
    lc_health_change change = lc_update_health(actor, turn);
    if (change == LC_HEALTH_DEAD)
        return;
    lc_vec3 push = lc_contact_push(actor, turn);
    if (actor->newborn || change == LC_HEALTH_CHANGED || actor->ship.pushed ||
        !lc_vec3_is_zero(push))
        start_arc(actor, turn, actor->now, push);
    while (actor->ship.stale_at < turn->until)
        start_arc(actor, turn, lc_arc_at_tau(&actor->ship.knot, actor->scripted.stale_tau), push);
}
