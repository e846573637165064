#include "damage.h"

#include "course.h"
#include "lock.h"
#include "scalar.h"

#include <assert.h>

/* The dead coast at under c/2, and are reborn a little way inside the wall. */
static const double SPEED_OF_THE_DEAD = 0.49;
static const double REBIRTH_RADIUS = 0.9;

static lc_vec3 no_longer_than(lc_vec3 vector, double limit)
{
    double length = lc_vec3_length(vector);
    return length > limit ? lc_vec3_scale(vector, limit / length) : vector;
}

static lc_vec3 draw_way(lc_actor *actor, const lc_arena *arena)
{
    double reach = SPEED_OF_THE_DEAD * actor->fleet->respawn;
    lc_vec3 here = lc_vec4_space(actor->now.x);
    lc_vec3 offset = lc_vec3_scale(lc_random_in_ball(&actor->random, arena->dimensions), reach);
    lc_vec3 there = no_longer_than(lc_vec3_add(here, offset), REBIRTH_RADIUS * arena->radius);
    if (lc_vec3_length(lc_vec3_sub(there, here)) > reach)
        there = no_longer_than(here, REBIRTH_RADIUS * arena->radius);
    return no_longer_than(lc_vec3_sub(there, here), reach);
}

/* The way from its death to a place of its own choosing, or none if it finds no room elsewhere. */
static lc_vec3 way_to_rebirth(lc_actor *actor, const lc_arena *arena)
{
    for (int draw = 0; draw < LC_ROOM_DRAWS; draw++) {
        lc_vec3 way = draw_way(actor, arena);
        if (lc_place_has_room(arena->place, lc_vec3_add(lc_vec4_space(actor->now.x), way),
                              lc_ship_berth(actor->ship.radius)))
            return way;
    }
    return (lc_vec3){0};
}

static void die(lc_actor *actor, lc_turn *turn, const lc_news *cause)
{
    assert(actor->now.health == 0 && lc_is_alive(&actor->now));
    lc_state dead = actor->now;
    lc_drop_muon(actor, turn);
    lc_emit_event(
        actor, turn,
        (lc_news){.kind = LC_EVENT_DEATH, .shooter = cause->shooter, .shot = cause->shot});
    dead.flags = (dead.flags | LC_DEAD) & ~(uint32_t)LC_CARRYING;
    dead.accel = (lc_vec3){0};
    dead.thrust = (lc_vec3){0};
    dead.spin = (lc_vec3){0};
    if (!actor->fleet || actor->fleet->respawn == 0) {
        lc_emit_end(actor, turn, dead);
        return;
    }
    uint64_t ticks = lc_ticks_in(actor->fleet->respawn, turn->setup->tick_rate);
    lc_vec3 way = way_to_rebirth(actor, &turn->setup->arena);
    lc_vec3 velocity = lc_vec3_scale(way, turn->setup->tick_rate / (double)ticks);
    assert(ticks > 0 && lc_vec3_dot(velocity, velocity) < 0.25);
    double gamma = 1 / sqrt(1 - lc_vec3_dot(velocity, velocity));
    dead.u = lc_four_velocity(lc_vec3_scale(velocity, gamma));
    dead.orientation = lc_round_orientation(dead.orientation);
    actor->reborn_at = turn->tick + ticks;
    lc_emit_knot(actor, turn, &dead);
}

void lc_raise_shield(lc_actor *actor)
{
    assert(actor->fleet);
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
    actor->ship = lc_ship_at(&actor->now, actor->ship.radius);
    lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_RESPAWN});
}

lc_news lc_hit_by(const lc_gun *gun, double factor)
{
    if (!gun->doppler)
        return (lc_news){.kind = LC_EVENT_HIT, .value = gun->damage};
    return (lc_news){
        .kind = LC_EVENT_HIT, .value = lc_round(gun->damage * factor, INT32_MAX), .factor = factor};
}

/* Hits that arrive while it is dead or shielded are lost. */
static lc_health_change take_hit(lc_actor *actor, lc_turn *turn, const lc_news *hit,
                                 lc_health_change change)
{
    if (change == LC_HEALTH_DEAD || actor->now.health == 0 || (actor->now.flags & LC_SHIELDED))
        return change;
    assert(hit->value >= 0);
    actor->now.health -= (int32_t)lc_min(hit->value, actor->now.health);
    if (actor->now.health > 0)
        return LC_HEALTH_CHANGED;
    die(actor, turn, hit);
    return LC_HEALTH_DEAD;
}

/* A blast's front is the future light cone of its mine. It hits if it met the body within reach,
 * with no solid on the way. */
static lc_health_change feel_blast(lc_actor *actor, lc_turn *turn, const lc_news *blast,
                                   lc_health_change change)
{
    lc_state met;
    if (change == LC_HEALTH_DEAD || !lc_worldline_reached_from(actor->line, blast->x, &met) ||
        !lc_is_alive(&met) || met.x.t - blast->x.t > blast->gun->blast ||
        lc_place_blocks(turn->setup->arena.place, lc_vec4_space(blast->x), lc_vec4_space(met.x)))
        return change;
    lc_vec4 ray = lc_vec4_make(1, lc_vec3_unit(lc_vec4_space(lc_vec4_sub(met.x, blast->x))));
    lc_news hit = lc_hit_by(blast->gun, lc_energy_factor(ray, (lc_vec4){.t = 1}, met.u));
    hit.shooter = blast->shooter;
    hit.shot = blast->shot;
    lc_emit_event(actor, turn, hit);
    return take_hit(actor, turn, &hit, change);
}

static lc_health_change take_hits(lc_actor *actor, lc_turn *turn, lc_health_change change)
{
    lc_arrivals hits = lc_inbox_take(&actor->inbox, LC_EVENT_HIT, actor->now.x);
    LC_EACH (hit, hits)
        change = take_hit(actor, turn, hit, change);
    lc_arrivals blasts = lc_inbox_take(&actor->inbox, LC_EVENT_BLAST, actor->now.x);
    LC_EACH (blast, blasts)
        change = feel_blast(actor, turn, blast, change);
    return change;
}

lc_health_change lc_update_health(lc_actor *actor, lc_turn *turn)
{
    bool dead = actor->now.flags & LC_DEAD;
    lc_health_change change = dead ? LC_HEALTH_DEAD : LC_HEALTH_UNCHANGED;
    if ((actor->now.flags & LC_SHIELDED) && actor->now.tau >= actor->shielded_until) {
        actor->now.flags &= ~(uint32_t)LC_SHIELDED;
        change = LC_HEALTH_CHANGED;
    }
    if (actor->inbox.count > 0)
        change = take_hits(actor, turn, change);
    if (!dead || turn->tick < actor->reborn_at)
        return change;
    be_reborn(actor, turn);
    return LC_HEALTH_CHANGED;
}
