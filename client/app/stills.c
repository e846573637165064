/* Screenshots, and the frames of a video. */
#include "launch.h"

#include "file.h"
#include "offscreen.h"

#include <string.h>
#include <unistd.h>

enum {
    FRAME_LIMIT = 1000000,
    /* A live match is followed on a small screen until its picture is taken. */
    WAITING_SIDE = 64
};

static const double TIME_TO_JOIN = 15;

static bool draw_replay(lc_app *app, lc_replay *replay, unsigned framebuffer, double wall_step,
                        lc_error *error)
{
    if (!lc_replay_look(replay, error))
        return false;
    lc_canvas_begin(&app->canvas, app->width, app->height);
    lc_hud hud = lc_app_show(app, &replay->play, lc_quat_unit(replay->eye.orientation));
    if (app->settings.hud && !app->settings.effects.plain)
        lc_hud_draw(&hud);
    lc_quality quality =
        app->settings.quality ? (lc_quality)(app->settings.quality - 1) : LC_QUALITY_HIGH;
    lc_renderer_draw(app->renderer, &(lc_picture_order){&app->camera, app->shown, &app->canvas,
                                                        quality, wall_step, framebuffer});
    return true;
}

static bool save(const lc_launch *launch, const char *path, lc_error *error)
{
    uint8_t *pixels = lc_read_pixels(launch->width, launch->height);
    bool saved = lc_write_png(path, pixels, launch->width, launch->height, error);
    free(pixels);
    return saved;
}

/* PPM needs no compressing, which would take longer than the drawing. */
static bool save_frame(const lc_launch *launch, int number, lc_error *error)
{
    if (strcmp(launch->frames, "-") != 0) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%06d.png", launch->frames, number);
        return lc_file_make_folders(path, error) && save(launch, path, error);
    }
    uint8_t *pixels = lc_read_pixels(launch->width, launch->height);
    printf("P6\n%d %d\n255\n", launch->width, launch->height);
    fwrite(pixels, 3 * (size_t)launch->width, (size_t)launch->height, stdout);
    free(pixels);
    return true;
}

/* The video's clock is the eye's own. */
static bool film(const lc_launch *launch, lc_app *app, unsigned framebuffer, lc_error *error)
{
    lc_replay *replay = app->theatre.replay;
    double first_tau = replay->eye.tau;
    double count = launch->seconds > 0 ? ceil(launch->seconds * launch->fps - 1e-9) : FRAME_LIMIT;
    for (int number = 1; number <= lc_min(count, FRAME_LIMIT) && !ferror(stdout); number++) {
        if (!draw_replay(app, replay, framebuffer, number == 1 ? INFINITY : 1 / launch->fps,
                         error) ||
            !save_frame(launch, number, error))
            return false;
        double tau = first_tau + number / launch->fps;
        if (replay->is_free)
            replay->eye = lc_arc_at_tau(&replay->eye, tau);
        if (replay->eye.x.t > replay->duration ||
            (!replay->is_free &&
             (tau > replay->track.last.tau || !lc_replay_go_to_tau(replay, tau, error))))
            break;
    }
    return lc_journal_is_sound(replay->journal, error);
}

static bool is_ready_to_be_seen(const lc_app *app)
{
    const lc_link *link = app->link;
    if (app->screen != LC_SCREEN_SESSION || !link)
        return app->screen != LC_SCREEN_SESSION;
    return link->play.under_way || (app->purpose == LC_AS_GUEST && link->play.lobby.scenario[0] &&
                                    !link->play.lobby.playing);
}

static bool draw_live(const lc_launch *launch, lc_app *app, unsigned framebuffer, lc_error *error)
{
    static const lc_devices untouched;
    double started = lc_wall_clock();
    double due = INFINITY;
    app->quality = LC_QUALITY_LOWEST;
    while (lc_wall_clock() < due && !app->message[0]) {
        lc_app_frame(app, &untouched, WAITING_SIDE, WAITING_SIDE, framebuffer);
        if (due == INFINITY && is_ready_to_be_seen(app))
            due = lc_wall_clock() + lc_max(launch->seconds, app->link ? 0.3 : 0);
        if (due == INFINITY && lc_wall_clock() - started > TIME_TO_JOIN)
            return lc_fail(error, "the server sent nothing to draw.");
        usleep(10000);
    }
    if (app->message[0])
        return lc_fail(error, "%s", app->message);
    app->quality = LC_QUALITY_HIGH;
    lc_app_frame(app, &untouched, launch->width, launch->height, framebuffer);
    return true;
}

static bool draw_all(const lc_launch *launch, lc_app *app, unsigned framebuffer, lc_error *error)
{
    app->width = launch->width;
    app->height = launch->height;
    if (launch->frames)
        return film(launch, app, framebuffer, error);
    bool drawn = app->theatre.replay
                     ? draw_replay(app, app->theatre.replay, framebuffer, INFINITY, error)
                     : draw_live(launch, app, framebuffer, error);
    return drawn && save(launch, launch->screenshot, error);
}

bool lc_run_offscreen(lc_launch *launch, lc_error *error)
{
    lc_offscreen offscreen;
    lc_autopilot autopilot;
    lc_app *app = NULL;
    if (lc_offscreen_open(&offscreen, launch->width, launch->height, error))
        app = lc_launch_app(launch, &autopilot, error);
    bool drawn = app && draw_all(launch, app, offscreen.framebuffer, error);
    if (app)
        lc_app_destroy(app);
    lc_offscreen_close(&offscreen);
    return drawn;
}
