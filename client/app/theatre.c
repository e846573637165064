/* A replay in the window: its transport, its timeline and its free camera. */
#include "app.h"

#include "text.h"

static const double BAR_HEIGHT = 62;
static const double BAR_MARGIN = 24;
static const double SEEK_STEP = 5;
static const double CAMERA_SPEED = 3; /* light-seconds for each second: the camera is no body */
static const double RAPIDITY_STEP = 0.25;
static const double TOP_PACE = 20;

void lc_theatre_open(lc_app *app, lc_replay *replay)
{
    app->theatre = (lc_theatre){.replay = replay, .glance.w = 1, .speed = 1};
    lc_app_go(app, LC_SCREEN_THEATRE);
}

static void close_theatre(lc_app *app, const char *why)
{
    lc_replay_close(app->theatre.replay);
    app->theatre.replay = NULL;
    lc_app_go(app, app->journals.count > 0 ? LC_SCREEN_REPLAYS : LC_SCREEN_MAIN);
    lc_text_clean(app->message, sizeof app->message, why);
}

static bool is_on_timeline(const lc_app *app)
{
    return app->hands.devices->pointer.y / app->canvas.scale > app->canvas.height - BAR_HEIGHT;
}

static double time_asked(lc_app *app)
{
    const lc_devices *devices = app->hands.devices;
    lc_theatre *theatre = &app->theatre;
    const lc_replay *replay = theatre->replay;
    int steps = devices->repeated[GLFW_KEY_PERIOD] - devices->repeated[GLFW_KEY_COMMA];
    theatre->paused = steps != 0 || theatre->paused != (devices->pressed[GLFW_KEY_SPACE] ||
                                                        lc_is_pressed(&app->hands, LC_DO_PAUSE));
    double size = fabs(theatre->speed) *
                  pow(2, devices->pressed[GLFW_KEY_UP] - devices->pressed[GLFW_KEY_DOWN]);
    theatre->speed = copysign(lc_clamp(size, 1.0 / 32, 32), theatre->speed) *
                     (devices->pressed[GLFW_KEY_R] ? -1 : 1);

    if ((devices->down[LC_MOUSE] || devices->pressed[LC_MOUSE]) && is_on_timeline(app))
        return replay->duration * (devices->pointer.x / app->canvas.scale - BAR_MARGIN) /
               (app->canvas.width - 2 * BAR_MARGIN);
    /* As in play, a second of the wall clock is one of the eye's own. */
    double pace = theatre->paused ? 0 : theatre->speed * lc_min(replay->eye.u.t, TOP_PACE);
    return replay->eye.x.t + pace * app->hands.wall_step + steps / replay->play.briefing.tick_rate +
           SEEK_STEP * (devices->repeated[GLFW_KEY_RIGHT] - devices->repeated[GLFW_KEY_LEFT]);
}

static lc_quat orientation_of(const lc_theatre *theatre)
{
    return lc_quat_mul(lc_quat_unit(theatre->replay->eye.orientation), theatre->glance);
}

/* The free camera hovers: it shows the view at its velocity without being carried off by it. */
static void move_free_camera(lc_app *app, lc_vec3 place)
{
    const lc_devices *devices = app->hands.devices;
    lc_replay *replay = app->theatre.replay;
    lc_quat orientation = orientation_of(&app->theatre);
    double stride =
        CAMERA_SPEED * app->hands.wall_step * (lc_is_held(&app->hands, LC_DO_BOOST) ? 4 : 1);
    lc_devices without_space = *devices;
    without_space.down[GLFW_KEY_SPACE] = without_space.pressed[GLFW_KEY_SPACE] = false;
    lc_hands hands = {&without_space, &app->settings, 0};
    lc_vec3 push = lc_push_of(&hands, orientation, replay->play.briefing.arena.dimensions == 2);

    lc_vec3 u = lc_vec4_space(replay->eye.u);
    int step = devices->repeated[GLFW_KEY_EQUAL] - devices->repeated[GLFW_KEY_MINUS];
    double rapidity =
        RAPIDITY_STEP * lc_clamp(round(asinh(lc_vec3_length(u)) / RAPIDITY_STEP) + step, 0, 28);
    if (step != 0)
        u = lc_vec3_scale(step > 0 ? lc_quat_nose(orientation) : lc_vec3_unit(u), sinh(rapidity));
    lc_replay_set_free(replay, lc_vec3_add(place, lc_vec3_scale(push, stride)), u);
}

static bool move_eye(lc_app *app, lc_error *error)
{
    const lc_devices *devices = app->hands.devices;
    lc_theatre *theatre = &app->theatre;
    lc_replay *replay = theatre->replay;
    lc_vec3 place = lc_vec4_space(replay->eye.x);
    if (devices->pressed[GLFW_KEY_V] && !replay->is_free)
        lc_replay_set_free(replay, place, (lc_vec3){0});
    lc_replay_go_to(replay, time_asked(app));
    if (replay->is_free)
        move_free_camera(app, place);

    lc_devices mouse_only = {.motion = devices->motion};
    lc_hands looking = {&mouse_only, &app->settings, 0};
    if (devices->down[LC_MOUSE] && !is_on_timeline(app) &&
        replay->play.briefing.arena.dimensions == 3)
        theatre->glance = lc_look_around(&looking, theatre->glance, true);
    int step = devices->repeated[GLFW_KEY_N] - devices->repeated[GLFW_KEY_B];
    if (step == 0)
        return true;
    theatre->glance = (lc_quat){.w = 1};
    return lc_replay_ride_next(replay, step, error);
}

static void draw_timeline(lc_app *app)
{
    lc_canvas *canvas = &app->canvas;
    const lc_theatre *theatre = &app->theatre;
    const lc_replay *replay = theatre->replay;
    double length = canvas->width - 2 * BAR_MARGIN;
    double y = canvas->height - BAR_HEIGHT + 17;
    double now = BAR_MARGIN + length * lc_clamp(replay->eye.x.t / replay->duration, 0, 1);
    lc_draw_panel(canvas, (lc_point){-8, canvas->height - BAR_HEIGHT}, canvas->width + 16,
                  BAR_HEIGHT + 8, LC_PANEL);
    lc_draw_line(canvas, (lc_point){BAR_MARGIN, y}, (lc_point){BAR_MARGIN + length, y}, 3,
                 lc_faded(LC_GREY, 0.5));
    lc_draw_line(canvas, (lc_point){BAR_MARGIN, y}, (lc_point){now, y}, 3, LC_FRIEND);
    for (int mark = 0; mark < LC_TIMELINE_MARKS; mark++) {
        double x = BAR_MARGIN + length * (mark + 0.5) / LC_TIMELINE_MARKS;
        if (replay->kills[mark])
            lc_draw_line(canvas, (lc_point){x, y - 10}, (lc_point){x, y - 5}, 1.3, LC_FOE);
    }
    lc_draw_circle(canvas, (lc_point){now, y}, 6, 0, LC_WHITE);
    lc_draw_text(canvas, (lc_point){canvas->width / 2, y + 31}, (lc_style){12, LC_GREY, LC_CENTRE},
                 "Space: pause   ←→: seek   ↑↓: speed   R: reverse   , . : step   N B: other body  "
                 " drag: look   %s",
                 replay->is_free ? "thrust keys: move   − +: velocity" : "V: free camera");
    lc_draw_text(canvas, (lc_point){canvas->width / 2, 28}, (lc_style){17, LC_WHITE, LC_CENTRE},
                 "%s   %s ×%g", replay->is_free ? "free camera" : replay->track.info.name,
                 theatre->paused      ? "❚❚"
                 : theatre->speed < 0 ? "◀"
                                      : "▶",
                 fabs(theatre->speed));
}

void lc_theatre_screen(lc_app *app)
{
    lc_replay *replay = app->theatre.replay;
    lc_error error = {0};
    lc_app_switch_effects(app);
    if (app->hands.devices->pressed[GLFW_KEY_ESCAPE] || !move_eye(app, &error) ||
        !lc_replay_look(replay, &error)) {
        close_theatre(app, error.text);
        return;
    }
    lc_hud hud = lc_app_show(app, &replay->play, orientation_of(&app->theatre));
    if (app->settings.effects.plain)
        return;
    hud.floor = BAR_HEIGHT;
    if (app->settings.hud)
        lc_hud_draw(&hud);
    draw_timeline(app);
}
