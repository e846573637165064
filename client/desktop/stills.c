/* Screenshots, and the frames of a video. */
#include "desktop.h"

#include "display.h"
#include "file.h"
#include "offscreen.h"
#include "wall.h"

#include <string.h>
#include <unistd.h>

enum {
    FRAME_LIMIT = 1000000,
    /* A live match is followed on a small screen until its picture is taken. */
    WAITING_SIDE = 64
};

static const double TIME_TO_JOIN = 15;
static const double TIME_TO_SETTLE = 0.3;

typedef struct offscreen_target {
    lc_renderer *renderer;
    unsigned framebuffer;
    lc_display display; /* for a replay */
} offscreen_target;

static void draw(const offscreen_target *self, lc_picture_order order)
{
    order.framebuffer = self->framebuffer;
    lc_renderer_draw(self->renderer, &order);
}

static bool draw_replay(offscreen_target *self, const lc_client_options *options, double wall_step,
                        lc_error *error)
{
    lc_replay *replay = options->start.replay;
    const lc_settings *settings = &options->start.settings;
    if (!lc_replay_look(replay, error))
        return false;
    lc_display_begin(&self->display, settings, options->width, options->height, 0);
    lc_hud hud = lc_display_show(&self->display, settings, &replay->play,
                                 lc_quat_unit(replay->eye.orientation));
    if (settings->hud && !settings->effects.plain)
        lc_hud_draw(&hud);
    lc_picture_order order = lc_display_order(&self->display, settings, LC_QUALITY_HIGH);
    order.wall_step = wall_step;
    draw(self, order);
    return true;
}

static bool save(const lc_client_options *options, const char *path, lc_error *error)
{
    uint8_t *pixels = lc_read_pixels(options->width, options->height);
    bool saved = lc_write_png(path, pixels, options->width, options->height, error);
    free(pixels);
    return saved;
}

/* PPM needs no compressing, which would take longer than the drawing. */
static bool save_frame(const lc_client_options *options, int number, lc_error *error)
{
    if (strcmp(options->frames, "-") != 0) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%06d.png", options->frames, number);
        return lc_file_make_folders(path, error) && save(options, path, error);
    }
    uint8_t *pixels = lc_read_pixels(options->width, options->height);
    printf("P6\n%d %d\n255\n", options->width, options->height);
    fwrite(pixels, 3 * (size_t)options->width, (size_t)options->height, stdout);
    free(pixels);
    return true;
}

/* The video's clock is the eye's own. */
static bool film(offscreen_target *self, const lc_client_options *options, lc_error *error)
{
    lc_replay *replay = options->start.replay;
    double first_tau = replay->eye.tau;
    double count =
        options->seconds > 0 ? ceil(options->seconds * options->fps - 1e-9) : FRAME_LIMIT;
    for (int number = 1; number <= lc_min(count, FRAME_LIMIT) && !ferror(stdout); number++) {
        if (!draw_replay(self, options, number == 1 ? INFINITY : 1 / options->fps, error) ||
            !save_frame(options, number, error))
            return false;
        double tau = first_tau + number / options->fps;
        if (replay->is_free)
            replay->eye = lc_arc_at_tau(&replay->eye, tau);
        if (replay->eye.x.t > replay->span.to ||
            (!replay->is_free &&
             (tau > replay->track.last.tau || !lc_replay_go_to_tau(replay, tau, error))))
            break;
    }
    return lc_journal_is_sound(replay->journal, error);
}

static bool follow_game(const offscreen_target *self, lc_desktop *desktop,
                        const lc_client_options *options, lc_error *error)
{
    static const lc_devices untouched;
    const lc_app_input waiting = {&untouched, .width = WAITING_SIDE, .height = WAITING_SIDE,
                                  .quality = LC_QUALITY_LOWEST};
    double settling = options->start.connect || options->start.play ? TIME_TO_SETTLE : 0;
    double started = lc_wall_clock();
    for (double due = INFINITY; lc_wall_clock() < due; usleep(10000)) {
        lc_app_output output = lc_desktop_frame(desktop, waiting);
        if (output.message[0])
            return lc_fail(error, "%s", output.message);
        draw(self, output.picture);
        if (due == INFINITY && !output.is_waiting)
            due = lc_wall_clock() + lc_max(options->seconds, settling);
        if (due == INFINITY && lc_wall_clock() - started > TIME_TO_JOIN)
            return lc_fail(error, "the server %s.",
                           output.is_cut_off ? "has gone" : "sent nothing to draw");
    }
    const lc_app_input last = {&untouched, .width = options->width, .height = options->height,
                               .quality = LC_QUALITY_HIGH};
    lc_app_output output = lc_desktop_frame(desktop, last);
    draw(self, output.picture);
    return !output.is_cut_off || lc_fail(error, "the server has gone.");
}

static bool draw_live(const offscreen_target *self, lc_client_options *options, lc_error *error)
{
    lc_desktop *desktop = lc_desktop_open(options, NULL);
    bool drawn = follow_game(self, desktop, options, error);
    lc_desktop_close(desktop);
    return drawn;
}

static bool draw_all(offscreen_target *self, lc_client_options *options, lc_error *error)
{
    if (options->frames)
        return film(self, options, error);
    bool drawn = options->start.replay ? draw_replay(self, options, INFINITY, error)
                                       : draw_live(self, options, error);
    return drawn && save(options, options->screenshot, error);
}

bool lc_run_offscreen(lc_client_options *options, lc_error *error)
{
    lc_offscreen offscreen;
    offscreen_target self = {0};
    if (lc_offscreen_open(&offscreen, options->width, options->height, error))
        self = (offscreen_target){lc_renderer_create(options->sky, error),
                                  .framebuffer = offscreen.framebuffer};
    bool drawn = self.renderer && draw_all(&self, options, error);
    if (self.renderer)
        lc_renderer_destroy(self.renderer);
    lc_display_free(&self.display);
    lc_offscreen_close(&offscreen);
    return drawn;
}
