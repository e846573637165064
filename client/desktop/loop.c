/* The frames of the game in a window: events in, and a picture and sounds out. */
#include "desktop.h"

#include "game_window.h"
#include "gamepads.h"
#include "histogram.h"
#include "json.h"
#include "keymap.h"
#include "log.h"
#include "peripherals.h"
#include "scalar.h"
#include "speakers.h"
#include "wall.h"

#include <epoxy/gl.h>
#include <unistd.h>

/* With nothing to draw, the connection and a game of one's own still go on. */
static const double HIDDEN_FRAME = 1.0 / 30;
/* Timing a frame keeps the CPU and the GPU from working at once, so only some are timed. */
static const double TIMING_INTERVAL = 0.1;
static const double LONGEST_STEP = 0.25;

typedef struct frame_loop {
    SDL_Window *window;
    lc_renderer *renderer;
    lc_speakers *speakers;
    lc_desktop *desktop;
    lc_peripherals peripherals;
    double polled_at;
    lc_quality_judge judge;
    double timed_at;

    lc_histogram frame_times;
    lc_histogram work_times;
    lc_histogram preparing_times;
    int most_draw_calls;
    size_t most_bodies;
} frame_loop;

/* Some drivers wait for the display in the swap, and others at the first drawing after it. */
static void wait_for_display(void)
{
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
}

/* Sets `*app_time` to what the app itself took. */
static lc_app_output run_app(frame_loop *self, double wall, double *app_time)
{
    lc_peripherals_poll(&self->peripherals, self->window,
                        lc_min(wall - self->polled_at, LONGEST_STEP));
    self->polled_at = wall;
    int width;
    int height;
    SDL_GL_GetDrawableSize(self->window, &width, &height);
    double started = lc_wall_clock();
    lc_app_output output =
        lc_desktop_frame(self->desktop, (lc_app_input){.devices = &self->peripherals.devices,
                                                       .width = (int)lc_max(width, 1),
                                                       .height = (int)lc_max(height, 1),
                                                       .quality = self->judge.quality});
    *app_time = lc_wall_clock() - started;
    lc_speakers_play(self->speakers, output.sounds, wall);
    lc_peripherals_set_aiming(&self->peripherals, output.captures_mouse, output.absolute_pointer);
    lc_peripherals_set_typing(output.takes_text);
    return output;
}

static void sleep_until(double wall)
{
    double left = wall - lc_wall_clock();
    if (left > 0)
        usleep((useconds_t)(1e6 * left));
}

static lc_app_output run_hidden_frame(frame_loop *self)
{
    double started = lc_wall_clock();
    lc_app_output output = run_app(self, started, &(double){0});
    sleep_until(started + HIDDEN_FRAME);
    return output;
}

static lc_app_output run_shown_frame(frame_loop *self)
{
    double started = lc_wall_clock();
    bool is_timed = started - self->timed_at >= TIMING_INTERVAL;
    if (is_timed) {
        wait_for_display();
        self->timed_at = lc_wall_clock();
    }
    double app_time;
    lc_app_output output = run_app(self, lc_wall_clock(), &app_time);
    int draw_calls = lc_renderer_draw(self->renderer, &output.picture);
    if (is_timed) {
        glFinish();
        double work = lc_wall_clock() - self->timed_at;
        lc_quality_judge_add(&self->judge, started, work);
        lc_histogram_add(&self->work_times, work);
    }
    SDL_GL_SwapWindow(self->window);
    /* Some displays do not wait for their refresh, and the frames would then take a whole core. */
    sleep_until(started + 0.92 / lc_game_window_refresh_rate(self->window));
    if (output.picture.play) {
        lc_histogram_add(&self->frame_times, lc_wall_clock() - started);
        lc_histogram_add(&self->preparing_times,
                         app_time + lc_renderer_preparing_time(self->renderer));
        self->most_draw_calls = (int)lc_max(self->most_draw_calls, draw_calls);
        size_t bodies = output.picture.play->scene.entities.count;
        self->most_bodies = bodies > self->most_bodies ? bodies : self->most_bodies;
    }
    return output;
}

static void print_figures(const frame_loop *self, const lc_picture_order *last)
{
    const lc_histogram *frames = &self->frame_times;
    lc_json_print(json_pack(
        "{sI so so so so si ss sI so}", "frames", (json_int_t)frames->count, "fps",
        lc_json_number((double)frames->count / frames->sum), "frame_ms_p50",
        lc_json_number(1000 * lc_histogram_quantile(frames, 0.5)), "frame_ms_p99",
        lc_json_number(1000 * lc_histogram_quantile(frames, 0.99)), "outside_gl_ms_p50",
        lc_json_number(1000 * lc_histogram_quantile(&self->preparing_times, 0.5)), "draw_calls",
        self->most_draw_calls, "quality", lc_quality_names[last->quality + 1], "bodies",
        (json_int_t)self->most_bodies, "work_ms_p50",
        lc_json_number(1000 * lc_histogram_quantile(&self->work_times, 0.5))));
}

/* SDL turns SIGINT and SIGTERM into a request to quit. */
static void run_frames(frame_loop *self, lc_client_options *options)
{
    lc_gamepads_start();
    self->speakers = lc_speakers_create();
    self->judge =
        lc_quality_judge_make(lc_renderer_is_software() ? LC_QUALITY_MEDIUM : LC_QUALITY_HIGH);
    self->desktop = lc_desktop_open(options, lc_printed_on_key);
    double ends_at = options->seconds > 0 ? lc_wall_clock() + options->seconds : INFINITY;
    lc_app_output output;
    bool has_message = false;
    do {
        output =
            lc_game_window_is_hidden(self->window) ? run_hidden_frame(self) : run_shown_frame(self);
        if (output.toggles_full_screen)
            lc_game_window_toggle_full_screen(self->window);
        if (output.message[0] && !has_message)
            lc_log(LC_LOG_INFO, "%s", output.message);
        has_message = output.message[0];
    } while (!output.quits && !self->peripherals.asks_to_quit && lc_wall_clock() < ends_at);
    if (options->benchmark)
        print_figures(self, &output.picture);
    lc_desktop_close(self->desktop);
    lc_speakers_destroy(self->speakers);
}

bool lc_run_in_window(lc_client_options *options, lc_error *error)
{
    frame_loop *self = lc_allocate(1, sizeof *self);
    self->window = lc_game_window_open(options->width, options->height, error);
    if (self->window)
        self->renderer = lc_renderer_create(options->sky, error);
    bool ran = self->renderer != NULL;
    if (ran) {
        run_frames(self, options);
        lc_renderer_destroy(self->renderer);
    }
    lc_game_window_close(self->window);
    free(self);
    return ran;
}
