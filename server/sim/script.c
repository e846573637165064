/* Scripted bodies. Their arcs end at exact proper times, so the tick rate changes nothing. */
#include "roles.h"

#include "contact.h"
#include "damage.h"
#include "scalar.h"

#include <assert.h>

/* They are few, and are there to be measured, so they follow drag more closely than ships do. */
static const double DRAG_SHARE = 1.0 / 64;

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
    if (role->burn == count)
        return INFINITY;
    const lc_burn *burn = &burns[role->burn];
    if (knot->tau < burn->from)
        return burn->from;
    role->lit = true;
    knot->thrust = burn->thrust;
    knot->burn_rate = burn->burn_rate;
    return burn->to;
}

static void start_arc(lc_actor *actor, lc_turn *turn, lc_state knot, lc_vec3 push)
{
    const lc_arena *arena = &turn->setup->arena;
    double change = follow_script(&actor->scripted, &knot);
    lc_apply_forces(arena, &knot, push);
    lc_emit_knot(actor, turn, &knot);

    /* The floor keeps an arc long enough to move a clock that has run for years. */
    double lifetime = lc_max(lc_arc_lifetime(arena, &knot, DRAG_SHARE), knot.tau * 1e-15);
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
