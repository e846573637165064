#include "damage.h"

#include "scalar.h"

#include <assert.h>

/* The dead coast at under c/2, and are reborn a little way inside the wall. */
static const double GHOST_SPEED = 0.49;
static const double REBIRTH_RADIUS = 0.9;

static lc_vec3 no_longer_than(lc_vec3 vector, double limit)
{
    double length = lc_vec3_length(vector);
    return length > limit ? lc_vec3_scale(vector, limit / length) : vector;
}

/* The way from its death to a place of its own choosing. */
static lc_vec3 way_to_rebirth(lc_actor *actor, const lc_arena *arena)
{
    double reach = GHOST_SPEED * actor->fleet->respawn;
    lc_vec3 here = lc_vec4_space(actor->now.x);
    lc_vec3 whim = lc_vec3_scale(lc_random_in_ball(&actor->random, arena->dimensions), reach);
    lc_vec3 there = no_longer_than(lc_vec3_add(here, whim), REBIRTH_RADIUS * arena->radius);
    if (lc_vec3_length(lc_vec3_sub(there, here)) > reach)
        there = no_longer_than(here, REBIRTH_RADIUS * arena->radius);
    return no_longer_than(lc_vec3_sub(there, here), reach);
}

static void die(lc_actor *actor, lc_turn *turn, const lc_news *cause)
{
    lc_state ghost = actor->now;
    lc_emit_event(
        actor, turn,
        (lc_news){.kind = LC_EVENT_DEATH, .shooter = cause->shooter, .shot = cause->shot});
    ghost.flags |= LC_DEAD;
    ghost.accel = (lc_vec3){0};
    ghost.thrust = (lc_vec3){0};
    ghost.spin = (lc_vec3){0};
    if (!actor->fleet || actor->fleet->respawn == 0) {
        lc_emit_end(actor, turn, ghost);
        return;
    }
    uint64_t ticks = lc_ticks_in(actor->fleet->respawn, turn->setup->tick_rate);
    lc_vec3 way = way_to_rebirth(actor, &turn->setup->arena);
    lc_vec3 velocity = lc_vec3_scale(way, turn->setup->tick_rate / (double)ticks);
    double gamma = 1 / sqrt(1 - lc_vec3_dot(velocity, velocity));
    ghost.u = lc_four_velocity(lc_vec3_scale(velocity, gamma));
    ghost.orientation = lc_round_orientation(ghost.orientation);
    actor->reborn_at = turn->tick + ticks;
    lc_emit_knot(actor, turn, &ghost);
}

void lc_raise_shield(lc_actor *actor)
{
    actor->shielded_until = actor->now.tau + actor->fleet->shield;
    if (actor->fleet->shield > 0)
        actor->now.flags |= LC_SHIELDED;
}

static void be_reborn(lc_actor *actor, lc_turn *turn)
{
    actor->now.flags &= ~(uint32_t)LC_DEAD;
    actor->now.u = (lc_vec4){.t = 1};
    actor->now.health = actor->body->info.health;
    lc_raise_shield(actor);
    actor->ship = lc_ship_at(&actor->now);
    lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_RESPAWN});
}

/* Hits that arrive while it is dead or shielded are lost. */
static lc_fate take_hits(lc_actor *actor, lc_turn *turn, lc_fate fate)
{
    lc_arrivals hits = lc_inbox_take(&actor->inbox, LC_EVENT_HIT, actor->now.x);
    LC_EACH (hit, hits) {
        if (fate == LC_FATE_DEAD || actor->now.health == 0 || (actor->now.flags & LC_SHIELDED))
            break;
        assert(hit->value >= 0);
        actor->now.health -= (int32_t)lc_min(hit->value, actor->now.health);
        fate = actor->now.health > 0 ? LC_FATE_CHANGED : LC_FATE_DEAD;
        if (fate == LC_FATE_DEAD)
            die(actor, turn, hit);
    }
    return fate;
}

lc_fate lc_meet_fate(lc_actor *actor, lc_turn *turn)
{
    bool dead = actor->now.flags & LC_DEAD;
    lc_fate fate = dead ? LC_FATE_DEAD : LC_FATE_UNCHANGED;
    if ((actor->now.flags & LC_SHIELDED) && actor->now.tau >= actor->shielded_until) {
        actor->now.flags &= ~(uint32_t)LC_SHIELDED;
        fate = LC_FATE_CHANGED;
    }
    if (actor->inbox.count > 0)
        fate = take_hits(actor, turn, fate);
    if (!dead || turn->tick < actor->reborn_at)
        return fate;
    be_reborn(actor, turn);
    return LC_FATE_CHANGED;
}
