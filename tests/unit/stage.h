/* A scenario that has been played to its end, with all of its history. */
#ifndef STAGE_H
#define STAGE_H

#include "check.h"
#include "rehearsal.h"

#include <stdio.h>
#include <string.h>

typedef struct stage {
    lc_scenario scenario;
    lc_sim *sim;
    lc_events events;
} stage;

static inline void stage_run(stage *play, double until)
{
    while (lc_sim_time(play->sim) < until - 1e-12) {
        const lc_tick *tick = lc_sim_step(play->sim);
        LC_EACH (event, tick->events)
            LC_PUSH(play->events, *event);
    }
}

LC_PRINTF(1) static inline stage *stage_play(const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    stage *play = lc_allocate(1, sizeof *play);
    play->scenario = rehearsal_scenario(text, 1);
    play->sim =
        lc_sim_create(&play->scenario.setup, (lc_sim_options){.threads = 1, .keep_history = true});
    stage_run(play, play->scenario.setup.duration);
    return play;
}

/* NULL if there is none. */
static inline const lc_body *find_body(const lc_sim *sim, const char *name)
{
    LC_EACH (body, lc_sim_world(sim)->bodies) {
        if (strcmp((*body)->info.name, name) == 0)
            return *body;
    }
    return NULL;
}

static inline const lc_worldline *stage_line(const stage *play, const char *name)
{
    const lc_body *body = find_body(play->sim, name);
    require(body);
    return body->line;
}

static inline lc_state stage_at_tau(const stage *play, const char *name, double tau)
{
    lc_state state;
    require(lc_worldline_at_tau(stage_line(play, name), tau, &state));
    return state;
}

static inline lc_state stage_at_time(const stage *play, const char *name, double t)
{
    lc_state state;
    require(lc_worldline_at_time(stage_line(play, name), t, &state));
    return state;
}

/* The first event of that kind to befall `name`, or NULL. */
static inline const lc_event *stage_event(const stage *play, lc_event_kind kind, const char *name)
{
    const lc_body *body = find_body(play->sim, name);
    LC_EACH (event, play->events) {
        if (body && event->kind == kind && event->body == body->info.id)
            return event;
    }
    return NULL;
}

static inline void stage_free(stage *play)
{
    lc_sim_destroy(play->sim);
    lc_scenario_free(&play->scenario);
    free(play->events.items);
    free(play);
}

#endif
