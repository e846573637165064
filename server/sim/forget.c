/* Keeps memory flat. A knot can go once the light of the next has reached every eye. */
#include "state.h"

#include "scalar.h"
#include "worldline_cut.h"

/* The ball that holds every eye: pilots, NPCs and shots, and the tangible scripted bodies. Within a
 * tick a ship can bulge past the outer wall, by less than the tick's length. */
static double radius_of_eyes(const lc_sim *sim)
{
    double radius = LC_OUTER_WALL * sim->setup->arena.radius;
    LC_EACH (mark, sim->index.marks) {
        if (!mark->actor->ended)
            radius = lc_max(radius, lc_vec3_length(lc_vec4_space(mark->actor->now.x)));
    }
    return (radius + 1 / sim->setup->tick_rate) * (1 + 1e-9);
}

static bool has_reached_all(const lc_state *knot, double t, double radius)
{
    return t - knot->x.t > lc_vec3_length(lc_vec4_space(knot->x)) + radius;
}

static bool is_out_of_sight(const lc_actor *actor, double t, double radius)
{
    return actor->ended && has_reached_all(lc_worldline_last(actor->body.line), t, radius);
}

static void forget_knots(lc_worldline *line, double t, double radius)
{
    size_t old = 0;
    while (old + 1 < lc_worldline_count(line) &&
           has_reached_all(lc_worldline_knot(line, old + 1), t, radius))
        old++;
    /* Forgetting moves the rest down, which is only worth it for a fair share. */
    if (old * 8 >= lc_worldline_count(line))
        lc_worldline_forget(line, old);
}

void lc_forget(lc_sim *sim)
{
    double t = lc_sim_time(sim);
    double radius = radius_of_eyes(sim);

    size_t kept = 0;
    LC_EACH (mark, sim->index.marks) {
        if (!is_out_of_sight(mark->actor, t, radius))
            sim->index.marks.items[kept++] = *mark;
    }
    sim->index.marks.count = kept;

    kept = 0;
    LC_EACH (body, sim->world.bodies) {
        lc_actor *actor = (lc_actor *)*body;
        if (is_out_of_sight(actor, t, radius)) {
            lc_actor_destroy(actor);
            sim->world.removals++;
            continue;
        }
        forget_knots(actor->body.line, t, radius);
        sim->world.bodies.items[kept++] = *body;
    }
    sim->world.bodies.count = kept;
}
