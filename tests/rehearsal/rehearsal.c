#include "rehearsal.h"

#include "scalar.h"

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

static void random_bytes(void *context, void *bytes, size_t size)
{
    rehearsal *stage = context;
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)bytes)[i] = (uint8_t)lc_key_numbered(1, stage->random++);
}

static void record(void *context, const lc_match *match, const lc_tick *tick)
{
    (void)match;
    lc_recording_add(&((rehearsal *)context)->recording, tick);
}

static void end_match(void *context, lc_match *match)
{
    ((rehearsal *)context)->ended = match;
}

rehearsal *rehearsal_start(lc_scenario scenario, const char *journal)
{
    return rehearsal_start_paced(scenario, journal, LC_PACING_WORLD);
}

rehearsal *rehearsal_start_paced(lc_scenario scenario, const char *journal, lc_pacing_rule pacing)
{
    rehearsal *stage = lc_allocate(1, sizeof *stage);
    lc_host_settings settings = lc_host_defaults();
    settings.pacing = pacing;
    lc_match *match = lc_match_create(&scenario, settings.options);
    lc_error error;
    insist(!journal ||
               lc_recording_start(&stage->recording, match, journal, LC_WAIT_WHEN_FULL, &error),
           &error);
    lc_host_driver driver = {stage,        lc_pipe_send,     lc_pipe_hang_up,
                             random_bytes, .record = record, .end_match = end_match};
    stage->match = match;
    stage->host = lc_host_create(&driver, &settings, (lc_playlist){0}, match, stage->wall);
    return stage;
}

static void free_pipe(lc_transport *transport)
{
    lc_pipe_free((lc_pipe *)transport);
}

void rehearsal_join(rehearsal *stage, uint32_t number)
{
    understudy *pilot = &stage->pilots[number];
    lc_identity identity = {.bot = true};
    snprintf(identity.name, sizeof identity.name, "bot%u", number + 1);
    snprintf(identity.player, sizeof identity.player, "id%u", number + 1);
    lc_pipe_init(&pilot->pipe, stage->host, identity.name);
    pilot->pipe.transport.destroy = free_pipe;
    pilot->link = lc_link_open(&pilot->pipe.transport, &identity);
    pilot->autopilot =
        lc_aviator_make(LC_BOT_SKILL, lc_key_numbered(stage->match->scenario.setup.seed, number));
    lc_link_update(pilot->link, stage->wall);
}

void rehearsal_leave(rehearsal *stage, uint32_t number)
{
    understudy *pilot = &stage->pilots[number];
    lc_link_close(pilot->link);
    free(pilot->sent.items);
    *pilot = (understudy){0};
}

static const lc_body *body_of(const rehearsal *stage, const understudy *pilot)
{
    for (uint32_t seat = 0; seat < REHEARSAL_SEATS; seat++) {
        const lc_body *body = lc_sim_pilot(stage->match->sim, seat);
        if (body && strcmp(body->info.name, pilot->link->pilot_name) == 0)
            return body;
    }
    return NULL;
}

static void fly(const rehearsal *stage, understudy *pilot)
{
    pilot->sent.count = 0;
    lc_bytes_append(&pilot->sent, pilot->pipe.to_link.items, pilot->pipe.to_link.count);
    lc_link_update(pilot->link, stage->wall);
    pilot->body = body_of(stage, pilot);
    const lc_play *play = &pilot->link->play;
    if (play->under_way) {
        lc_controls controls = lc_autopilot_steer(&pilot->autopilot, play);
        lc_link_steer(pilot->link, &controls);
    }
}

const lc_tick *rehearsal_step(rehearsal *stage)
{
    double step = 1 / stage->match->scenario.setup.tick_rate;
    const lc_tick *tick = NULL;
    while (!tick) {
        lc_host_begin_frame(stage->host, stage->wall);
        if (lc_host_tick_is_due(stage->host))
            tick = lc_host_play_tick(stage->host);
        else
            stage->wall += lc_min(step, 1.0 / 60);
    }
    lc_host_end_frame(stage->host);
    for (understudy *pilot = stage->pilots; pilot < stage->pilots + REHEARSAL_SEATS; pilot++) {
        if (pilot->link)
            fly(stage, pilot);
    }
    return tick;
}

lc_standing rehearsal_standing(const rehearsal *stage, uint32_t number)
{
    const lc_body *body = stage->pilots[number].body;
    return lc_tally_standing_of(stage->match->tally, body ? body->info.id : 0,
                                lc_sim_time(stage->match->sim));
}

void rehearsal_end(rehearsal *stage)
{
    lc_host_stop(stage->host, "");
    for (uint32_t number = 0; number < REHEARSAL_SEATS; number++)
        rehearsal_leave(stage, number);
    lc_host_destroy(stage->host);
    lc_error error;
    insist(lc_recording_finish(&stage->recording, stage->ended, &error), &error);
    lc_match_destroy(stage->ended);
    free(stage);
}
