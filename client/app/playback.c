#include "playback.h"

#include "cockpit.h"
#include "hints.h"
#include "scalar.h"

#include <assert.h>

static const double BAR_HEIGHT = 62;
static const double BAR_MARGIN = 24;
static const double SEEK_STEP = 5;
static const double CAMERA_SPEED = 3; /* light-seconds for each second: the camera is no body */
static const double RAPIDITY_STEP = 0.25;
static const double TOP_PACE = 20;

void lc_playback_open(lc_playback *playback, lc_replay *replay)
{
    assert(!playback->replay);
    *playback = (lc_playback){.replay = replay, .glance.w = 1, .speed = 1};
}

void lc_playback_close(lc_playback *playback)
{
    lc_replay_close(playback->replay);
    playback->replay = NULL;
}

static lc_point pointer_of(const lc_screen_context *context)
{
    lc_pixel pointer = context->actions.devices->pointer;
    double scale = context->display->canvas.scale;
    return (lc_point){pointer.x / scale, pointer.y / scale};
}

static bool is_on_timeline(const lc_screen_context *context)
{
    return pointer_of(context).y > context->display->canvas.height - BAR_HEIGHT;
}

static bool is_dragging(const lc_devices *devices)
{
    return devices->down[LC_MOUSE_LEFT] || devices->pressed[LC_MOUSE_LEFT];
}

static void set_pace(lc_playback *playback, const lc_actions *actions)
{
    if (lc_is_pressed(actions, LC_DO_PLAY) || lc_is_pressed(actions, LC_DO_PAUSE))
        playback->paused = !playback->paused;
    if (lc_steps(actions, LC_DO_STEP_FORWARD, LC_DO_STEP_BACK) != 0)
        playback->paused = true;
    int doublings = lc_is_pressed(actions, LC_DO_FASTER) - lc_is_pressed(actions, LC_DO_SLOWER);
    double size = lc_clamp(ldexp(fabs(playback->speed), doublings), 1.0 / 32, 32);
    playback->speed =
        copysign(size, playback->speed) * (lc_is_pressed(actions, LC_DO_REVERSE) ? -1 : 1);
}

static double time_asked(const lc_playback *playback, const lc_screen_context *context)
{
    const lc_actions *actions = &context->actions;
    const lc_replay *replay = playback->replay;
    if (is_dragging(actions->devices) && is_on_timeline(context))
        return replay->duration * (pointer_of(context).x - BAR_MARGIN) /
               (context->display->canvas.width - 2 * BAR_MARGIN);
    /* As in play, a second of the wall clock is one of the eye's own. */
    double pace = playback->paused ? 0 : playback->speed * lc_min(replay->eye.u.t, TOP_PACE);
    int ticks = lc_steps(actions, LC_DO_STEP_FORWARD, LC_DO_STEP_BACK);
    return replay->eye.x.t + pace * actions->wall_step + ticks / replay->play.briefing.tick_rate +
           SEEK_STEP * lc_steps(actions, LC_DO_SEEK_FORWARD, LC_DO_SEEK_BACK);
}

static lc_quat orientation_of(const lc_playback *playback)
{
    return lc_quat_mul(lc_quat_unit(playback->replay->eye.orientation), playback->glance);
}

/* The free camera hovers: it shows the view at its velocity without being carried off by it. */
static void move_free_camera(lc_playback *playback, const lc_actions *actions, lc_vec3 place)
{
    lc_replay *replay = playback->replay;
    lc_quat orientation = orientation_of(playback);
    double stride = CAMERA_SPEED * actions->wall_step * (lc_is_held(actions, LC_DO_BOOST) ? 4 : 1);
    lc_vec3 push = lc_push_of(actions, orientation, replay->play.briefing.arena.dimensions == 2);

    lc_vec3 u = lc_vec4_space(replay->eye.u);
    int step = lc_steps(actions, LC_DO_CAMERA_FASTER, LC_DO_CAMERA_SLOWER);
    double rapidity =
        RAPIDITY_STEP * lc_clamp(round(asinh(lc_vec3_length(u)) / RAPIDITY_STEP) + step, 0, 28);
    if (step != 0)
        u = lc_vec3_scale(step > 0 ? lc_quat_nose(orientation) : lc_vec3_unit(u), sinh(rapidity));
    lc_replay_set_free(replay, lc_vec3_add(place, lc_vec3_scale(push, stride)), u);
}

/* The mouse turns the eye only while it drags. */
static void glance_around(lc_playback *playback, const lc_screen_context *context)
{
    lc_devices devices = *context->actions.devices;
    lc_actions looking = context->actions;
    if (!is_dragging(&devices) || is_on_timeline(context))
        devices.motion = (lc_pixel){0};
    looking.devices = &devices;
    if (playback->replay->play.briefing.arena.dimensions == 3)
        playback->glance = lc_look_around(&looking, playback->glance);
}

static bool move_eye(lc_playback *playback, const lc_screen_context *context)
{
    const lc_actions *actions = &context->actions;
    lc_replay *replay = playback->replay;
    lc_vec3 place = lc_vec4_space(replay->eye.x);
    if (lc_is_pressed(actions, LC_DO_FREE_CAMERA) && !replay->is_free)
        lc_replay_set_free(replay, place, (lc_vec3){0});
    lc_replay_go_to(replay, time_asked(playback, context));
    if (replay->is_free)
        move_free_camera(playback, actions, place);
    glance_around(playback, context);
    int step = lc_steps(actions, LC_DO_NEXT_BODY, LC_DO_PREVIOUS_BODY);
    if (step == 0)
        return true;
    playback->glance = (lc_quat){.w = 1};
    return lc_replay_ride_next(replay, step, context->failure);
}

static void draw_timeline(const lc_playback *playback, lc_canvas *canvas)
{
    const lc_replay *replay = playback->replay;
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
    lc_draw_text(canvas, (lc_point){18, 28}, (lc_style){17, LC_WHITE, LC_LEFT},
                 LC_TYPED "   %s ×%g", replay->is_free ? "free camera" : replay->track.info.name,
                 playback->paused      ? "❚❚"
                 : playback->speed < 0 ? "◀"
                                       : "▶",
                 fabs(playback->speed));
}

static void draw_hints(const lc_playback *playback, const lc_screen_context *context)
{
    bool is_free = playback->replay->is_free;
    const lc_key_hint hints[] = {
        {"{play}", "pause"},
        {"{seek_back} {seek_forward}", "seek"},
        {"{faster} {slower}", "speed"},
        {"{reverse}", "reverse"},
        {"{step_back} {step_forward}", "step"},
        {"{next_body} {previous_body}", "other body"},
        {"drag", "look"},
        is_free ? (lc_key_hint){"{forward} {left} {back} {right} {camera_up} {down}", "move"}
                : (lc_key_hint){"{free_camera}", "free camera"},
        is_free ? (lc_key_hint){"{camera_slower} {camera_faster}", "velocity"}
                : (lc_key_hint){"{scores}", "scores"},
        {"{menu}", "leave"},
    };
    lc_canvas *canvas = &context->display->canvas;
    lc_draw_key_bar(canvas, (lc_point){canvas->width / 2, canvas->height - 14},
                    canvas->width - 2 * BAR_MARGIN, context->platform, &context->actions, hints,
                    LC_COUNT(hints));
}

lc_screen lc_playback_screen(lc_playback *playback, const lc_screen_context *context)
{
    lc_replay *replay = playback->replay;
    const lc_actions *actions = &context->actions;
    lc_settings *settings = context->settings;
    assert(replay);
    lc_display_announce(context->display, lc_switch_effects(actions, &settings->effects));
    set_pace(playback, actions);
    if (lc_is_pressed(actions, LC_DO_MENU) || !move_eye(playback, context) ||
        !lc_replay_look(replay, context->failure)) {
        lc_playback_close(playback);
        return LC_SCREEN_REPLAYS;
    }
    lc_hud hud =
        lc_display_show(context->display, settings, &replay->play, orientation_of(playback));
    if (settings->effects.plain)
        return LC_SCREEN_PLAYBACK;
    hud.floor = BAR_HEIGHT;
    hud.shows_scores = lc_is_held(actions, LC_DO_SCORES);
    if (settings->hud)
        lc_hud_draw(&hud);
    draw_timeline(playback, hud.canvas);
    draw_hints(playback, context);
    return LC_SCREEN_PLAYBACK;
}
