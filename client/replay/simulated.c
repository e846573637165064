/* A replay whose worldlines come from a simulation in memory, and not from a journal. */
#include "replay.h"

#include "scalar.h"

#include <assert.h>

/* A lesson that does not say takes a second for each unit of its eye's clock, within these, or as
 * long as its captions take to read. */
static const double FEWEST_SECONDS = 8;
static const double MOST_SECONDS = 60;
static const double MARGIN = 0.15; /* of a rider's time, around the changes of look */

/* Scripted bodies ignore the arena, so its edge is drawn where it will not be seen. */
static double radius_to_draw(const lc_simulation *simulation)
{
    const lc_setup *setup = &simulation->match->scenario.setup;
    double reach = setup->game.lesson.width + simulation->end;
    LC_EACH (script, setup->scripts)
        reach = lc_max(reach, lc_vec3_length(script->position) + simulation->end);
    if (setup->swarms.count > 0)
        return setup->arena.radius;
    /* A flat picture of a fast eye takes in γ times as much, and the edge has a glow of its own. */
    bool is_bare = setup->arena.dimensions == 2 && setup->layout.solids.count == 0;
    return lc_max(setup->arena.radius, is_bare ? 1e7 * (1 + reach) : 8 * reach);
}

lc_replay *lc_replay_simulate(lc_scenario *scenario)
{
    lc_replay *replay = lc_allocate(1, sizeof *replay);
    const lc_simulation *simulation = replay->simulation = lc_simulate(scenario);
    lc_play *play = &replay->play;
    lc_match_brief(simulation->match, &play->briefing);
    lc_play_enter_place(play, &simulation->match->scenario.setup.layout);
    play->briefing.arena.radius = radius_to_draw(simulation);
    play->briefing.spectating = play->under_way = true;
    /* It borrows the whole world, which covers any eye. */
    replay->window =
        (lc_window){.reach = INFINITY, .world = *simulation->world, .events = simulation->events};
    LC_EACH (event, simulation->events)
        LC_PUSH(replay->signals,
                (lc_replayed_signal){lc_signal_of(simulation->world, event), true});

    const lc_lesson *lesson = &play->briefing.game.lesson;
    lc_replay_ride_simulated(replay, lc_simulated_body(simulation, lesson->eye));
    double length = replay->track.last.tau - replay->track.first.tau;
    double reading = 0;
    for (size_t i = 0; i < play->briefing.game.caption_count; i++)
        reading += play->briefing.game.captions[i].seconds;
    replay->seconds = lesson->seconds > 0
                          ? lesson->seconds
                          : lc_max(lc_clamp(length, FEWEST_SECONDS, MOST_SECONDS), reading);
    return replay;
}

/* How long after its own event `eye` finds that `event` happens. */
static double wait_for(const lc_state *eye, lc_vec4 event)
{
    return lc_boost(eye->u, lc_vec4_sub(event, eye->x)).t;
}

/* In a fast frame, doors that shut within the lesson may do so before its start or after its end.
 */
static void take_in_looks(const lc_simulation *simulation, const lc_body *body, lc_track *track)
{
    double early = 0;
    double late = 0;
    LC_EACH (event, simulation->events) {
        if (event->kind == LC_EVENT_LOOK && event->x.t <= simulation->end) {
            early = lc_min(early, wait_for(&track->first, event->x));
            late = lc_max(late, wait_for(&track->last, event->x));
        }
    }
    double margin = MARGIN * (track->last.tau - track->first.tau + late - early);
    if (early < -1e-9 * margin)
        lc_worldline_at_tau(body->line, track->first.tau + early - margin, &track->first);
    if (late > 1e-9 * margin)
        lc_worldline_at_tau(body->line, track->last.tau + late + margin, &track->last);
}

void lc_replay_ride_simulated(lc_replay *replay, const lc_body *body)
{
    const lc_simulation *simulation = replay->simulation;
    assert(simulation && body->info.kind == LC_KIND_SCRIPTED);
    bool was_at_end = replay->ridden && replay->eye.x.t >= replay->span.to;
    replay->ridden = body;
    replay->track = (lc_track){.info = body->info,
                               .first = lc_body_state_by(body, 0),
                               .last = lc_body_state_by(body, simulation->end)};
    take_in_looks(simulation, body, &replay->track);
    replay->span = (lc_replay_span){replay->track.first.x.t, replay->track.last.x.t, -INFINITY};
    lc_replay_go_to(replay, was_at_end ? INFINITY : replay->eye.x.t);
}

/* As a viewer does, it calls the eye LC_OWN_ID. */
static uint32_t id_in_slice(const lc_replay *replay, uint64_t id)
{
    return id == 0 ? 0 : id == replay->ridden->info.id ? LC_OWN_ID : (uint32_t)id + LC_OWN_ID;
}

static void cut_now(lc_replay *replay)
{
    const lc_simulation *simulation = replay->simulation;
    lc_slice *slice = &replay->slice;
    lc_slice_clear(slice);
    slice->observer = replay->eye;
    LC_EACH (each, simulation->world->bodies) {
        const lc_body *body = *each;
        lc_state now = replay->eye;
        if (body != replay->ridden &&
            !lc_simulation_cut(simulation, body, &replay->eye, true, &now))
            continue;
        lc_body_info info = body->info;
        info.look = *lc_look_of(simulation->world, &body->info, &now);
        info.id = id_in_slice(replay, info.id);
        info.parent = id_in_slice(replay, info.parent);
        LC_PUSH(slice->bodies, info);
        LC_PUSH(slice->sightings, (lc_sighted){(uint32_t)info.id, .state = now});
    }
    lc_scene *scene = &replay->play.scene;
    lc_scene_free(scene);
    lc_scene_apply(scene, slice);
    lc_scene_hold(scene, &replay->eye);
}

void lc_replay_look_simulated(lc_replay *replay, bool measured)
{
    assert(replay->simulation);
    if (measured)
        cut_now(replay);
    else
        lc_replay_look(replay, &(lc_error){0});
}
