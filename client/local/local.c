#include "local.h"

#include "pipe.h"
#include "recorder.h"
#include "text.h"
#include "wall.h"

#include <stdio.h>

/* Ticks stop after so long, to let a frame be drawn. */
static const double TIME_FOR_TICKS = 2.0 / 60;

typedef struct local {
    lc_pipe pipe;
    lc_recorder *recorder;
    char *journal;
} local;

static void random_bytes(void *context, void *bytes, size_t size)
{
    (void)context;
    lc_random_bytes(bytes, size);
}

static void begin_match(void *context, const lc_match *match)
{
    local *self = context;
    lc_recorder_begin(self->recorder, match);
    const char *path = lc_recorder_look(self->recorder).path;
    if (self->journal && path[0])
        snprintf(self->journal, PATH_MAX, "%s", path);
}

static void record(void *context, const lc_match *match, const lc_tick *tick)
{
    (void)match;
    lc_recorder_add(((local *)context)->recorder, tick);
}

static void end_match(void *context, lc_match *match)
{
    lc_recorder_end(((local *)context)->recorder, match);
}

static void play_frame(lc_transport *transport, double wall)
{
    lc_host *host = ((local *)transport)->pipe.host;
    double deadline = lc_wall_clock() + TIME_FOR_TICKS;
    lc_host_begin_frame(host, wall);
    while (lc_wall_clock() < deadline && lc_host_tick_is_due(host))
        lc_host_play_tick(host);
    lc_host_end_frame(host);
    lc_recorder_tend(((local *)transport)->recorder, wall);
    lc_pipe_poll(transport, wall);
}

static void destroy(lc_transport *transport)
{
    local *self = (local *)transport;
    lc_host_destroy(self->pipe.host);
    lc_recorder_destroy(self->recorder);
    lc_pipe_free(&self->pipe);
    free(self);
}

lc_transport *lc_local_transport(const lc_local_options *options, lc_error *error)
{
    lc_scenario first;
    if (!lc_scenario_load(options->scenario, &first, error))
        return NULL;
    lc_playlist playlist = {0};
    lc_playlist_add(&playlist, first);
    lc_playlist_add_built_in(&playlist, true);

    local *self = lc_allocate(1, sizeof *self);
    self->recorder = lc_recorder_create(
        (lc_recorder_options){.quiet = true, .has_no_threads = options->has_no_threads});
    lc_recorder_use_archive(self->recorder, &options->archive);
    self->journal = options->journal;
    lc_host_driver driver = {self,        lc_pipe_send, lc_pipe_hang_up,       random_bytes,
                             begin_match, record,       .end_match = end_match};
    lc_host_settings settings = lc_host_defaults();
    settings.options.cores = options->cores;
    lc_text_clean(settings.name, sizeof settings.name, options->name);
    lc_pipe_init(&self->pipe, lc_host_create(&driver, &settings, playlist, NULL, 0), "this game");
    self->pipe.transport.poll = play_frame;
    self->pipe.transport.destroy = destroy;
    return &self->pipe.transport;
}
