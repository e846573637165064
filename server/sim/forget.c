/* Keeps memory flat. A knot can go once the light of the next has reached every eye. */
#include "sim_internal.h"

#include "scalar.h"
#include "worldline_cut.h"

#include <assert.h>

/* Each round visits every body. Its rounds are this share of the time that knots are kept. */
static const double ROUND_SHARE = 1.0 / 16;

void lc_retire_the_ended(lc_sim *sim)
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
            sim->active.items[kept++] = (lc_turn_slot){-INFINITY, entry->actor, entry->id};
        else if (!entry->actor->target_number)
            lc_actor_destroy(entry->actor);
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

static bool has_reached_all(const lc_state *knot, double t, double radius)
{
    return t - knot->x.t > lc_vec3_length(lc_vec4_space(knot->x)) + radius;
}

static bool is_out_of_sight(const lc_worldline *line, double t, double radius)
{
    const lc_state *last = lc_worldline_last(line);
    return (last->flags & LC_ENDED) && has_reached_all(last, t, radius);
}

static void forget_knots(lc_worldline *line, double t, double radius)
{
    size_t old = 0;
    while (old + 1 < lc_worldline_count(line) &&
           has_reached_all(lc_worldline_knot(line, old + 1), t, radius))
        old++;
    lc_worldline_forget(line, old);
}

static void forget_targets(lc_index *index, double t, double radius)
{
    size_t kept = 0;
    LC_EACH (target, index->targets) {
        if (is_out_of_sight(target->line, t, radius)) {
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

static void forget_bodies(lc_world *world, double t, double radius)
{
    size_t kept = 0;
    LC_EACH (body, world->bodies) {
        if (is_out_of_sight((*body)->line, t, radius)) {
            lc_body_destroy(*body);
            world->removals++;
            continue;
        }
        forget_knots((*body)->line, t, radius);
        world->bodies.items[kept++] = *body;
    }
    world->bodies.count = kept;
}

void lc_forget(lc_sim *sim, double t)
{
    if (t < lc_max(sim->next_forgetting, LC_OUTER_WALL * sim->setup->arena.radius))
        return;
    double radius = radius_of_eyes(sim, t);
    sim->next_forgetting = t + lc_max(ROUND_SHARE * 2 * sim->index.eye_range, 1);
    forget_targets(&sim->index, t, radius);
    forget_bodies(&sim->world, t, lc_max(radius, sim->options.hindsight));
}
