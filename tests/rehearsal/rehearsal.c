#include "rehearsal.h"

#include "wire_briefing.h"
#include "wire_slice.h"

#include <stdio.h>
#include <string.h>

static void insist(bool done, const lc_error *error)
{
    if (!done) {
        fprintf(stderr, "%s\n", error->text);
        abort();
    }
}

lc_scenario rehearsal_scenario(const char *text, uint64_t seed)
{
    lc_scenario scenario;
    lc_error error;
    insist(strchr(text, '[') ? lc_scenario_parse("test", text, strlen(text), &scenario, &error)
                             : lc_scenario_load(text, &scenario, &error),
           &error);
    scenario.setup.seed = seed;
    return scenario;
}

rehearsal *rehearsal_start(lc_scenario scenario, const char *journal)
{
    rehearsal *stage = lc_allocate(1, sizeof *stage);
    lc_error error;
    stage->match =
        lc_match_start(&scenario, (lc_match_options){.journal = journal, .threads = 1}, &error);
    insist(stage->match, &error);
    return stage;
}

void rehearsal_join(rehearsal *stage, uint32_t seat)
{
    const lc_setup *setup = &stage->match->scenario.setup;
    lc_input join = {.kind = LC_INPUT_JOIN, .seat = seat, .bot = true};
    snprintf(join.text, sizeof join.text, "bot%u", seat + 1);
    if (setup->teams.count > 0)
        memcpy(join.team, setup->teams.items[seat % setup->teams.count].name, sizeof join.team);
    lc_sim_input(stage->match->sim, &join);
    understudy *pilot = &stage->pilots[seat];
    pilot->joined = true;
    pilot->autopilot = (lc_autopilot){.random = lc_key_numbered(setup->seed, seat), .weapon = -1};
    lc_match_brief(stage->match, &pilot->play.briefing);
}

static void receive(understudy *pilot, double step)
{
    lc_frame stream = {pilot->sent.items, pilot->sent.count};
    lc_frame frame;
    lc_error error = {.text = "a frame is not whole"};
    insist(lc_frame_take(&stream, LC_SERVER_FRAME_LIMIT, &frame) == LC_FRAME_WHOLE, &error);
    Lightcone__ServerMessage *message =
        lc_message_unpack(&lightcone__server_message__descriptor, frame, &error);
    lc_slice slice = {0};
    insist(message && lc_read_slice(message->slice, &slice, &error), &error);
    lc_scene_apply(&pilot->play.scene, &slice);
    lc_scene_look(&pilot->play.scene, &slice.observer, step);
    lc_slice_free(&slice);
    lc_message_free(message);
}

static void serve(rehearsal *stage, uint32_t seat, const lc_tick *tick)
{
    understudy *pilot = &stage->pilots[seat];
    lc_sim *sim = stage->match->sim;
    const lc_setup *setup = &stage->match->scenario.setup;
    lc_state eye;
    pilot->body = lc_sim_pilot(sim, seat);
    if (!pilot->body || !lc_worldline_at_time(pilot->body->line, lc_sim_time(sim), &eye))
        return;
    if (!pilot->viewer)
        pilot->viewer = lc_viewer_create(pilot->body, LC_VIEW_THRIFTY);
    LC_EACH (event, tick->events) {
        lc_signal signal = lc_signal_of(lc_sim_world(sim), event);
        lc_viewer_await(pilot->viewer, &signal);
    }
    lc_viewer_cut(pilot->viewer, lc_sim_world(sim), &eye, &pilot->cut);
    lc_tally_seen_from(stage->match->tally, eye.x, &pilot->play.scores);
    pilot->sent.count = 0;
    lc_frame_slice(&pilot->sent, &pilot->cut);
    lc_frame_scores(&pilot->sent, &pilot->play.scores, false);

    double step = 1 / setup->tick_rate;
    receive(pilot, step);
    lc_controls controls = lc_autopilot_steer(&pilot->autopilot, &pilot->play, step / eye.u.t);
    controls = lc_controls_limit(controls, setup->pilots.fleet.thrust * setup->pilots.boost,
                                 setup->arena.dimensions);
    lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .seat = seat, .controls = controls});
}

const lc_tick *rehearsal_step(rehearsal *stage)
{
    const lc_tick *tick = lc_match_step(stage->match);
    for (uint32_t seat = 0; seat < REHEARSAL_SEATS; seat++) {
        if (stage->pilots[seat].joined)
            serve(stage, seat, tick);
    }
    return tick;
}

lc_standing rehearsal_standing(const rehearsal *stage, uint32_t seat)
{
    const lc_body *body = stage->pilots[seat].body;
    return body ? lc_tally_standing_of(stage->match->tally, body->info.id,
                                       lc_sim_time(stage->match->sim))
                : (lc_standing){0};
}

void rehearsal_end(rehearsal *stage)
{
    lc_error error;
    insist(lc_match_close_journal(stage->match, &error), &error);
    for (understudy *pilot = stage->pilots; pilot < stage->pilots + REHEARSAL_SEATS; pilot++) {
        lc_viewer_destroy(pilot->viewer);
        lc_play_free(&pilot->play);
        lc_slice_free(&pilot->cut);
        free(pilot->sent.items);
    }
    lc_match_free(stage->match);
    free(stage);
}
