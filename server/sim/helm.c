#include "helm.h"

#include "course.h"
#include "flight.h"
#include "roles.h"

#include <assert.h>

/* Turning alone makes at most 20 knots a second. The allowance is for rounding. */
static const double TURN_INTERVAL = 0.05 - 1e-9;
static const double TOP_SPIN = 20;

void lc_helm_fit(lc_actor *actor, const lc_setup *setup)
{
    assert(actor->newborn && actor->fleet && !actor->helm);
    actor->helm = lc_allocate(1, sizeof *actor->helm);
    *actor->helm = (lc_helm){
        .controls.orientation = actor->now.orientation,
        .shown = actor->now.orientation,
        .kit = lc_kit_fresh(&setup->game),
    };
}

static void report_kit(const lc_actor *actor, lc_turn *turn)
{
    lc_helm *helm = actor->helm;
    if (lc_kit_equal(&helm->kit, &helm->reported))
        return;
    helm->reported = helm->kit;
    LC_PUSH(turn->outbox->refitted, actor);
}

static void take_item(lc_actor *actor, lc_turn *turn, const lc_depot *depot)
{
    const lc_game *game = &turn->setup->game;
    lc_kit *kit = &actor->helm->kit;
    switch (depot->item) {
    case LC_ITEM_REPAIR:
        actor->now.health = actor->body->info.health;
        break;
    case LC_ITEM_BOOST:
        kit->tau = actor->now.tau;
        kit->store = game->fittings.boost_store;
        kit->engine = LC_ENGINE_CRUISING;
        break;
    case LC_ITEM_WEAPON:
        kit->rounds[depot->weapon] = game->weapons[depot->weapon].rounds;
        break;
    case LC_ITEM_MUON:
        lc_drop_muon(actor, turn);
        kit->decays_at = actor->now.tau + game->muon_lifetime;
        break;
    }
}

/* What arrives while it is dead is lost. */
static void hear_from_sites(lc_actor *actor, lc_turn *turn, bool dead)
{
    const lc_depot *depots = turn->setup->game.depots;
    lc_arrivals takes = lc_inbox_take(&actor->inbox, LC_EVENT_TAKE, actor->now.x);
    for (size_t i = 0; !dead && i < takes.count; i++)
        take_item(actor, turn, &depots[(size_t)takes.items[i].value - 1]);
    lc_arrivals touches = lc_inbox_take(&actor->inbox, LC_EVENT_TOUCH, actor->now.x);
    for (size_t i = 0; !dead && i < touches.count; i++) {
        actor->helm->kit.touched = (int32_t)touches.items[i].value;
        actor->helm->kit.touched_at = touches.items[i].x.t;
    }
}

lc_health_change lc_helm_begin(lc_actor *actor, lc_turn *turn)
{
    const lc_game *game = &turn->setup->game;
    lc_state *now = &actor->now;
    lc_health_change change = lc_update_health(actor, turn);
    int32_t health = now->health;
    hear_from_sites(actor, turn, change == LC_HEALTH_DEAD);
    if (change == LC_HEALTH_DEAD) {
        actor->helm->kit = lc_kit_fresh(game);
        report_kit(actor, turn);
        return change;
    }
    uint32_t flags = now->flags;
    now->flags &= ~(uint32_t)LC_CARRYING;
    now->flags |= actor->helm->kit.decays_at > 0 ? LC_CARRYING : 0;
    return now->health != health || now->flags != flags ? LC_HEALTH_CHANGED : change;
}

/* Sets the state that a knot would have, and returns whether it is worth one. The spin carries on
 * the turn since the last knot: nobody can know where the pilot will look next. */
static bool obey(lc_actor *actor, const lc_turn *turn)
{
    const lc_controls *controls = &actor->helm->controls;
    const lc_state *last = &actor->ship.knot;
    lc_state *now = &actor->now;
    bool turned = !lc_quat_equal(controls->orientation, actor->helm->shown);
    now->thrust = lc_kit_burn(&actor->helm->kit, &turn->setup->game.fittings, actor->fleet->thrust,
                              controls->thrust, now->tau);
    now->orientation = controls->orientation;
    now->spin = (lc_vec3){0};
    if (turned)
        now->spin =
            lc_spin_between(actor->helm->shown, now->orientation, now->tau - last->tau, TOP_SPIN);

    if (!lc_vec3_equal(now->thrust, actor->ship.thrust))
        return true;
    return (turned || !lc_vec3_is_zero(last->spin)) && turn->t - last->x.t >= TURN_INTERVAL;
}

static void fire(lc_actor *actor, lc_turn *turn)
{
    const lc_game *game = &turn->setup->game;
    const lc_controls *controls = &actor->helm->controls;
    lc_kit *kit = &actor->helm->kit;
    const lc_gun *gun = lc_setup_weapon(turn->setup, controls->weapon);
    bool swivels = game->fittings.swivel && !lc_vec3_is_zero(controls->aim);
    lc_vec3 aim = swivels ? lc_vec3_unit(controls->aim) : lc_quat_nose(actor->now.orientation);
    if (!lc_kit_can_fire(kit, game, controls->weapon) || !lc_shot_fire(actor, turn, gun, aim))
        return;
    kit->rounds[lc_weapon_chosen(game, controls->weapon)] -= gun->rounds > 0;
    kit->mines += gun->blast > 0;
}

void lc_helm_fly(lc_actor *actor, lc_turn *turn, lc_health_change change)
{
    assert(change != LC_HEALTH_DEAD);
    lc_helm *helm = actor->helm;
    bool changed = obey(actor, turn) || change == LC_HEALTH_CHANGED;
    if (helm->controls.fire)
        fire(actor, turn);
    /* A mine that was laid in this tick hears the order too. */
    if (helm->controls.detonate && helm->kit.mines > 0) {
        lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_DETONATE, .value = helm->kit.mines});
        helm->kit.mines = 0;
    }
    lc_fly_through_tick(actor, turn, changed);
    lc_follow_course(actor, turn);
    if (actor->ship.knot.x.t >= turn->t)
        helm->shown = helm->controls.orientation;
    report_kit(actor, turn);
}
