#include "local.h"

#include "link.h"
#include "pipe.h"
#include "recorder.h"
#include "text.h"
#include "wall.h"
#include "watch.h"

#include <stdio.h>
#include <string.h>

/* Ticks stop after so long, to let a frame be drawn. */
static const double TIME_FOR_TICKS = 2.0 / 60;

typedef struct local {
    lc_pipe pipe;
    lc_recorder *recorder;
    char *journal;
    lc_host_settings settings;
    lc_watch watch;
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

/* Takes over `first`. */
static lc_playlist playlist_of(lc_scenario first)
{
    lc_playlist playlist = {0};
    lc_playlist_add(&playlist, first);
    lc_playlist_add_built_in(&playlist, true);
    return playlist;
}

/* The same scenario, with a [start] at `eye`. That is in its text, so its journal plays again.
 * False if the eye does not fit its arena. */
static bool start_from(const lc_scenario *scenario, const lc_state *eye, lc_scenario *started)
{
    lc_vec3 nose = lc_quat_nose(eye->orientation);
    lc_quat roll = lc_quat_mul(lc_quat_inverse(lc_quat_facing(nose)), eye->orientation);
    char heights[2][32] = {"", ""};
    if (scenario->setup.arena.dimensions == 3) {
        snprintf(heights[0], sizeof heights[0], "%.17g", eye->x.z);
        snprintf(heights[1], sizeof heights[1], "%.17g", nose.z);
    }
    char *text;
    if (asprintf(&text,
                 "%s\n[start]\nposition = %.17g %.17g %s\nfacing = %.17g %.17g %s\nroll = %.6f\n",
                 scenario->text, eye->x.x, eye->x.y, heights[0], nose.x, nose.y, heights[1],
                 atan2(roll.x, roll.w) * 360 / M_PI) < 0)
        lc_out_of_memory();
    bool fits = lc_scenario_parse_again(text, &scenario->setup.layout, started, &(lc_error){0});
    free(text);
    if (fits)
        memcpy(started->name, scenario->name, sizeof started->name);
    return fits;
}

/* Only the match that starts now has the player's [start]. A later restart is as the file says. */
static void reload(local *self)
{
    lc_transport *transport = &self->pipe.transport;
    lc_host *host = self->pipe.host;
    lc_scenario saved;
    if (!lc_watch_load(&self->watch, &saved, &transport->trouble))
        return;
    snprintf(transport->trouble.text, sizeof transport->trouble.text, "%s",
             saved.warnings.count > 0 ? saved.warnings.lines[0] : "");
    const lc_match *match = lc_host_look(host).match;
    if (match && strcmp(match->scenario.name, saved.name) == 0) {
        lc_scenario started;
        if (!start_from(&saved, &transport->link->play.scene.eye, &started))
            started = lc_playlist_copy(&(lc_playlist){.scenarios = {&saved, 1, 1}}, 0,
                                       self->settings.overrides);
        lc_host_configure(host, &self->settings, playlist_of(started));
        lc_link_request(transport->link, LC_REQUEST(RESTART), "", 0);
    }
    lc_host_configure(host, &self->settings, playlist_of(saved));
}

static void play_frame(lc_transport *transport, double wall)
{
    if (lc_watch_is_due(&((local *)transport)->watch, wall))
        reload((local *)transport);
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
    lc_watch_free(&self->watch);
    free(self);
}

lc_transport *lc_local_transport(const lc_local_options *options, lc_error *error)
{
    lc_scenario first;
    lc_watch watch = {.path = lc_duplicate(options->scenario, strlen(options->scenario))};
    if (!lc_watch_load(&watch, &first, error)) {
        lc_watch_free(&watch);
        return NULL;
    }
    local *self = lc_allocate(1, sizeof *self);
    self->watch = watch;
    self->recorder = lc_recorder_create(
        (lc_recorder_options){.quiet = true, .has_no_threads = options->has_no_threads});
    lc_recorder_use_archive(self->recorder, &options->archive);
    self->journal = options->journal;
    lc_host_driver driver = {self,        lc_pipe_send, lc_pipe_hang_up,       random_bytes,
                             begin_match, record,       .end_match = end_match};
    lc_host_settings settings = lc_host_defaults();
    settings.options.cores = options->cores;
    lc_text_clean(settings.name, sizeof settings.name, options->name);
    self->settings = settings;
    lc_pipe_init(&self->pipe, lc_host_create(&driver, &settings, playlist_of(first), NULL, 0),
                 "this game");
    self->pipe.transport.is_free = true;
    self->pipe.transport.poll = play_frame;
    self->pipe.transport.destroy = destroy;
    return &self->pipe.transport;
}
