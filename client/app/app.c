#include "launch.h"

#include "log.h"

#include <string.h>

static const double LONGEST_STEP = 0.25;
static const double NEWS_TIME = 2;

lc_app *lc_launch_app(lc_launch *launch, lc_autopilot *autopilot, lc_error *error)
{
    lc_renderer *renderer = lc_renderer_create(launch->sky, error);
    if (!renderer)
        return NULL;
    lc_app *app = lc_allocate(1, sizeof *app);
    app->renderer = renderer;
    app->settings = launch->settings;
    app->stored = launch->stored;
    app->identity = launch->identity;
    app->quality = LC_QUALITY_HIGH;
    uv_loop_init(&app->loop);
    *autopilot = (lc_autopilot){.random = 1, .weapon = -1};
    app->autopilot = launch->autopilot ? autopilot : NULL;
    if (launch->replay)
        lc_theatre_open(app, launch->replay);
    else if (launch->connect)
        lc_session_join(app, launch->connect);
    else if (launch->play)
        lc_session_serve(app, strncmp(launch->play, "lesson-", 7) == 0 ? LC_FOR_LESSONS : LC_ALONE,
                         launch->play);
    launch->replay = NULL;
    return app;
}

void lc_app_go(lc_app *app, lc_screen screen)
{
    app->screen = screen;
    app->message[0] = '\0';
    if (screen != LC_SCREEN_MAIN && screen != LC_SCREEN_SETTINGS)
        app->menus[screen] = (lc_ui){0};
    if (screen != LC_SCREEN_JOIN) {
        lc_finder_close(app->finder);
        app->finder = NULL;
    }
}

lc_ui *lc_app_menu(lc_app *app, const char *title)
{
    lc_ui *ui = &app->menus[app->screen];
    lc_ui_begin(ui, &app->canvas, app->hands.devices, title);
    return ui;
}

lc_hud lc_app_show(lc_app *app, const lc_play *play, lc_quat orientation)
{
    app->shown = play;
    app->camera =
        lc_camera_make(&play->scene.eye, orientation, play->briefing.arena.dimensions == 2,
                       app->settings.fov, app->settings.effects, app->width, app->height);
    return (lc_hud){
        .canvas = &app->canvas,
        .camera = &app->camera,
        .play = play,
        .wall = app->wall,
        .alert = app->wall < app->news_until ? app->news : NULL,
    };
}

void lc_app_switch_effects(lc_app *app)
{
    const char *news = lc_switch_effects(&app->hands, &app->settings.effects);
    if (news) {
        app->news = news;
        app->news_until = app->wall + NEWS_TIME;
    }
}

void lc_app_save_settings(lc_app *app)
{
    lc_error error;
    if (!lc_settings_save(&app->stored, &error))
        lc_log(LC_LOG_WARNING, "the settings are not kept: %s", error.text);
}

/* Behind the menus, the sky from a ship that slowly speeds up and slows down. */
static void show_backdrop(lc_app *app)
{
    double rapidity = 0.55 - 0.5 * cos(app->wall / 7);
    lc_state eye = {.u = lc_four_velocity((lc_vec3){sinh(rapidity), 0, 0})};
    lc_effects effects = app->settings.effects;
    effects.grid = false;
    effects.measured = false;
    lc_quat tilted =
        lc_quat_mul(lc_quat_facing((lc_vec3){1, 0.33, 0.05}), lc_quat_turn((lc_vec3){0.45, 0, 0}));
    app->camera = lc_camera_make(&eye, tilted, false, 80, effects, app->width, app->height);
}

static void play_sounds(lc_app *app)
{
    const lc_play *live = app->link && app->shown == &app->link->play ? app->shown : NULL;
    double throttle = 0;
    if (live && !live->lobby.paused && live->briefing.thrust > 0)
        throttle =
            lc_vec3_length(live->scene.eye.thrust) / (live->briefing.thrust * live->briefing.boost);
    lc_sound_follow(app->sound, live, &app->camera, lc_clamp(throttle, 0, 1), app->settings.volume);
}

void lc_app_frame(lc_app *app, const lc_devices *devices, int width, int height,
                  unsigned framebuffer)
{
    static void (*const screens[LC_SCREEN_COUNT])(lc_app *) = {
        lc_main_screen,       lc_host_screen,     lc_join_screen, lc_password_screen,
        lc_replays_screen,    lc_settings_screen, lc_keys_screen, lc_session_screen,
        lc_match_menu_screen, lc_theatre_screen};
    double started = lc_wall_clock();
    uv_run(&app->loop, UV_RUN_NOWAIT);
    double wall = lc_wall_clock();
    double step = app->wall > 0 ? wall - app->wall : INFINITY;
    app->wall = wall;
    app->hands = (lc_hands){devices, &app->settings, lc_min(step, LONGEST_STEP)};
    app->width = width;
    app->height = height;
    app->shown = NULL;
    app->captures_mouse = false;
    lc_canvas_begin(&app->canvas, width, height);

    lc_session_tend(app);
    if (app->link && app->link->play.under_way && app->screen != LC_SCREEN_SESSION)
        lc_fly(app, true);
    screens[app->screen](app);
    if (!app->shown)
        show_backdrop(app);
    play_sounds(app);
    app->preparing_time = lc_wall_clock() - started;

    lc_quality quality =
        app->settings.quality ? (lc_quality)(app->settings.quality - 1) : app->quality;
    lc_picture_order order = {&app->camera, app->shown, &app->canvas, quality, step, framebuffer};
    app->draw_calls = lc_renderer_draw(app->renderer, &order);
    app->preparing_time += lc_renderer_preparing_time(app->renderer);
}

void lc_app_destroy(lc_app *app)
{
    lc_session_leave(app);
    lc_finder_close(app->finder);
    uv_run(&app->loop, UV_RUN_DEFAULT);
    uv_loop_close(&app->loop);
    lc_replay_close(app->theatre.replay);
    lc_sound_close(app->sound);
    lc_renderer_destroy(app->renderer);
    lc_canvas_free(&app->canvas);
    free(app->journals.items);
    free(app);
}
