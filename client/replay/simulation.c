#include "simulation.h"

#include "scalar.h"

#include <assert.h>
#include <string.h>

enum {
    TURN_LIMIT = 2000000, /* ticks times bodies */
    KNOT_LIMIT = 200000,
    EVENT_LIMIT = 20000
};

static const double ENDLESS_DURATION = 60;
static const double OVERRUN = 3; /* times the lesson's length, at most */

const lc_body *lc_simulated_body(const lc_simulation *simulation, const char *name)
{
    const lc_body *found = NULL;
    LC_EACH (body, simulation->world->bodies) {
        if (!found && strcmp((*body)->info.name, name) == 0)
            found = *body;
    }
    assert(found);
    return found;
}

/* False, with no tick played, at a limit. */
static bool step(lc_simulation *simulation, uint64_t *turns)
{
    lc_match *match = simulation->match;
    *turns += simulation->world->bodies.count;
    if (match->over || *turns > TURN_LIMIT || match->knots > KNOT_LIMIT ||
        simulation->events.count > EVENT_LIMIT)
        return false;
    const lc_tick *tick = lc_match_step(match);
    LC_EACH (event, tick->events)
        LC_PUSH(simulation->events, *event);
    simulation->known = lc_sim_time(match->sim);
    return true;
}

/* INFINITY while the timer's clock has yet to reach the lesson's end. */
static double end_of(const lc_simulation *simulation, const lc_body *timer, double duration)
{
    const lc_lesson *lesson = &simulation->match->scenario.setup.game.lesson;
    lc_state state = lc_body_state_by(timer, simulation->known);
    if (lesson->end == 0)
        return duration;
    if (state.flags & LC_ENDED && state.tau <= lesson->end)
        return state.x.t;
    return state.tau >= lesson->end && lc_worldline_at_tau(timer->line, lesson->end, &state)
               ? state.x.t
               : INFINITY;
}

/* Whether every scripted body has passed the last now of every rider. */
static bool is_past_every_now(const lc_simulation *simulation)
{
    const lc_cast *riders = &simulation->match->scenario.setup.game.lesson.riders;
    for (size_t i = 0; i < riders->count; i++) {
        lc_state eye =
            lc_body_state_by(lc_simulated_body(simulation, riders->names[i]), simulation->end);
        LC_EACH (body, simulation->world->bodies) {
            lc_state state;
            if ((*body)->info.kind == LC_KIND_SCRIPTED &&
                lc_worldline_at_time((*body)->line, simulation->known, &state) &&
                lc_boost(eye.u, lc_vec4_sub(state.x, eye.x)).t < 0)
                return false;
        }
    }
    return true;
}

lc_simulation *lc_simulate(lc_scenario *scenario)
{
    double duration = scenario->setup.duration > 0 ? scenario->setup.duration : ENDLESS_DURATION;
    lc_simulation *simulation = lc_allocate(1, sizeof *simulation);
    scenario->setup.duration = 0;
    simulation->match =
        lc_match_create(scenario, (lc_match_options){.watched = true, .threads = 1});
    assert(simulation->match->rules->rides);
    simulation->world = lc_sim_world(simulation->match->sim);
    uint64_t turns = 0;
    step(simulation, &turns);
    const lc_body *timer =
        lc_simulated_body(simulation, simulation->match->scenario.setup.game.lesson.timer);
    while (simulation->known < end_of(simulation, timer, duration) && step(simulation, &turns))
        continue;
    double end = end_of(simulation, timer, duration);
    simulation->is_cut_short = simulation->known < end && !simulation->match->over;
    simulation->end = lc_min(end, simulation->known);
    while (simulation->known < OVERRUN * simulation->end && !is_past_every_now(simulation) &&
           step(simulation, &turns))
        continue;
    return simulation;
}

void lc_simulation_destroy(lc_simulation *simulation)
{
    if (!simulation)
        return;
    lc_match_destroy(simulation->match);
    free(simulation->events.items);
    free(simulation);
}

bool lc_simulation_cut(const lc_simulation *simulation, const lc_body *body, const lc_state *eye,
                       bool measured, lc_state *cut)
{
    if (!(measured ? lc_worldline_measured_from(body->line, eye, cut)
                   : lc_worldline_seen_from(body->line, eye->x, NULL, cut)))
        return false;
    /* Past what is known, a pulse would fly on through its mirror. */
    return lc_is_alive(cut) && (body->info.kind != LC_KIND_SHOT || cut->x.t <= simulation->known);
}
