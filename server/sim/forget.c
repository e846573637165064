/* Keeps memory flat. A knot can go once the light of the next has reached every eye. Where no eye
 * sees so far, the index drops a ship's knots sooner, and spent shots go sooner too. What an eye
 * then misses is further away than it looks. */
#include "sim_internal.h"

#include "scalar.h"
#include "worldline_cut.h"

#include <assert.h>
#include <string.h>

/* Each round visits every body. Its rounds are this share of the time that knots are kept. */
static const double ROUND_SHARE = 1.0 / 16;

/* The furthest that anything in the sim looks, but for touching. */
static double range_of_senses(const lc_sim *sim)
{
    const lc_setup *setup = sim->setup;
    const lc_game *game = &setup->game;
    double range = 0;
    LC_EACH (swarm, setup->swarms)
        range = lc_max(range, swarm->brain->decide ? swarm->sensor : sim->index.sight);
    for (size_t i = 0; i < game->depot_count; i++)
        range = lc_max(range, game->depots[i].site.reach);
    for (size_t i = 0; i < game->beacon_count; i++)
        range = lc_max(range, game->beacons[i].reach);
    LC_EACH (script, setup->scripts)
        range = script->pulse_count > 0 ? INFINITY : range;
    return range;
}

/* The margin covers a blast, which a ship looks back for by a tick, and all rounding. */
static double with_margin(const lc_sim *sim, double range)
{
    return range < 2 * sim->index.eye_range ? 1.001 * range + 3 * sim->index.tick_length : INFINITY;
}

void lc_plan_forgetting(lc_sim *sim)
{
    lc_index *index = &sim->index;
    double outside = sim->options.unwatched ? 0 : index->sight;
    outside = sim->options.keep_history ? INFINITY : lc_max(outside, sim->options.hindsight);
    sim->shot_memory = with_margin(sim, outside);
    if (index->serves_every_size)
        index->memory = with_margin(sim, lc_max(outside, range_of_senses(sim)));
}

static void retire(lc_sim *sim, const lc_turn_slot *entry, double t)
{
    lc_actor *actor = entry->actor;
    if (sim->shot_memory < INFINITY && (actor->role == LC_ROLE_SHOT || actor->role == LC_ROLE_MINE))
        LC_PUSH(sim->spent_shots, (lc_spent_shot){entry->id, actor->body, t});
    if (!actor->target_number)
        lc_actor_destroy(actor);
}

void lc_retire_the_ended(lc_sim *sim, double t)
{
    size_t kept = 0;
    LC_EACH (listener, sim->listeners) {
        if (!(*listener)->ended)
            sim->listeners.items[kept++] = *listener;
    }
    sim->listeners.count = kept;

    kept = 0;
    LC_EACH (entry, sim->active) {
        if (entry->asleep_until < INFINITY)
            sim->active.items[kept++] = (lc_turn_slot){
                sim->index.changed ? -INFINITY : entry->asleep_until, entry->actor, entry->id};
        else
            retire(sim, entry, t);
    }
    sim->active.count = kept;
}

/* The ball that holds every eye: pilots, NPCs and shots, and the tangible scripted bodies. Within a
 * tick a ship can bulge past the outer wall, by less than the tick's length. */
static double radius_of_eyes(const lc_sim *sim, double t)
{
    double radius = LC_OUTER_WALL * sim->setup->arena.radius;
    LC_EACH (target, sim->index.targets) {
        lc_state now;
        if (lc_worldline_at_time(target->line, t, &now))
            radius = lc_max(radius, lc_vec3_length(lc_vec4_space(now.x)));
    }
    return (radius + 1 / sim->setup->tick_rate) * (1 + 1e-9);
}

/* What may be forgotten now. */
typedef struct horizon {
    double t;
    double radius; /* of the ball of all eyes */
    double hindsight;
} horizon;

static bool has_reached_all(const lc_path *knot, horizon now)
{
    return now.t - knot->x.t >
           lc_max(lc_vec3_length(lc_vec4_space(knot->x)) + now.radius, now.hindsight);
}

static bool is_out_of_sight(const lc_worldline *line, horizon now)
{
    const lc_path *last = lc_worldline_last(line);
    return (last->flags & LC_ENDED) && has_reached_all(last, now);
}

static void forget_knots(lc_worldline *line, horizon now)
{
    size_t old = 0;
    while (old + 1 < lc_worldline_count(line) && has_reached_all(lc_knot_at(line, old + 1), now))
        old++;
    lc_worldline_forget(line, old);
}

static void forget_targets(lc_index *index, horizon now)
{
    size_t kept = 0;
    LC_EACH (target, index->targets) {
        if (is_out_of_sight(target->line, now)) {
            assert(target->actor->ended);
            lc_actor_destroy(target->actor);
            index->changed = true;
            continue;
        }
        index->targets.items[kept++] = *target;
        target->actor->target_number = (uint32_t)kept;
    }
    index->targets.count = kept;
}

/* A pulse is never among the spent shots, since it has no actor. */
static bool goes_as_spent_shot(const lc_sim *sim, const lc_body_info *info)
{
    return sim->shot_memory < INFINITY && info->kind == LC_KIND_SHOT && !lc_is_pulse(info);
}

static void forget_bodies(lc_sim *sim, horizon now)
{
    lc_world *world = &sim->world;
    size_t kept = 0;
    LC_EACH (body, world->bodies) {
        if (goes_as_spent_shot(sim, &(*body)->info)) {
            world->bodies.items[kept++] = *body;
        } else if (is_out_of_sight((*body)->line, now)) {
            lc_world_free_body(world, *body);
        } else {
            forget_knots((*body)->line, now);
            world->bodies.items[kept++] = *body;
        }
    }
    world->bodies.count = kept;
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER(((const lc_spent_shot *)a)->id, ((const lc_spent_shot *)b)->id);
}

/* It reads no body but those that go. */
static void forget_spent_shots(lc_sim *sim, double t)
{
    lc_spent_shot *spent = sim->spent_shots.items;
    size_t count = 0;
    while (count < sim->spent_shots.count && t - spent[count].retired_at >= sim->shot_memory)
        count++;
    if (count == 0)
        return;
    qsort(spent, count, sizeof *spent, by_id);
    lc_world *world = &sim->world;
    size_t kept = lc_world_place(world, spent->id);
    size_t freed = 0;
    for (size_t place = kept; place < world->bodies.count; place++) {
        if (freed < count && world->bodies.items[place] == spent[freed].body)
            lc_world_free_body(world, spent[freed++].body);
        else
            world->bodies.items[kept++] = world->bodies.items[place];
    }
    assert(freed == count);
    world->bodies.count = kept;
    sim->spent_shots.count -= count;
    memmove(spent, spent + count, sim->spent_shots.count * sizeof *spent);
}

void lc_forget(lc_sim *sim, double t)
{
    forget_spent_shots(sim, t);
    if (t < lc_max(sim->next_forgetting, LC_OUTER_WALL * sim->setup->arena.radius))
        return;
    horizon now = {t, radius_of_eyes(sim, t), sim->options.hindsight};
    sim->next_forgetting = t + lc_max(ROUND_SHARE * 2 * sim->index.eye_range, 1);
    forget_targets(&sim->index, now);
    forget_bodies(sim, now);
}
