#include "playback.h"

#include "cockpit.h"
#include "hints.h"
#include "scalar.h"

#include <assert.h>

static const double SEEK_STEP = 5;
static const double CAMERA_SPEED = 3; /* light-seconds for each second: the camera is no body */
static const double RAPIDITY_STEP = 0.25;

void lc_playback_open(lc_playback *playback, lc_replay *replay)
{
    assert(!playback->replay);
    *playback = (lc_playback){.replay = replay, .glance.w = 1, .speed = 1};
}

void lc_playback_close(lc_playback *playback)
{
    lc_replay_close(playback->replay);
    free(playback->eyes.eyes.items);
    *playback = (lc_playback){0};
}

static bool holds(const lc_playback *playback, lc_timeline_part part)
{
    return playback->is_gripped && playback->grip == part;
}

static bool clicks(const lc_playback *playback, const lc_actions *actions, lc_timeline_part part)
{
    return actions->devices->pressed[LC_MOUSE_LEFT] && holds(playback, part);
}

/* A drag stays with what it began on, wherever the pointer then goes. */
static void take_grip(lc_playback *playback, const lc_screen_context *context,
                      const lc_timeline *timeline)
{
    if (!context->actions.devices->pressed[LC_MOUSE_LEFT])
        return;
    playback->is_gripped = true;
    playback->grip = context->settings->effects.plain
                         ? LC_OFF_TIMELINE
                         : lc_timeline_part_at(timeline, lc_pointer_of(context));
}

static void set_pace(lc_playback *playback, const lc_actions *actions)
{
    if (lc_is_pressed(actions, LC_DO_PLAY) || lc_is_pressed(actions, LC_DO_PAUSE) ||
        clicks(playback, actions, LC_TIMELINE_PLAY))
        playback->paused = !playback->paused;
    if (lc_steps(actions, LC_DO_STEP_FORWARD, LC_DO_STEP_BACK) != 0)
        playback->paused = true;
    int doublings = lc_is_pressed(actions, LC_DO_FASTER) - lc_is_pressed(actions, LC_DO_SLOWER);
    double size = lc_clamp(ldexp(fabs(playback->speed), doublings), 1.0 / 32, 32);
    if (clicks(playback, actions, LC_TIMELINE_SPEED))
        size = size < 4 ? 2 * size : 0.25;
    playback->speed =
        copysign(size, playback->speed) * (lc_is_pressed(actions, LC_DO_REVERSE) ? -1 : 1);
}

static void move_in_time(const lc_playback *playback, const lc_screen_context *context,
                         const lc_timeline *timeline)
{
    const lc_actions *actions = &context->actions;
    lc_replay *replay = playback->replay;
    if (holds(playback, LC_TIMELINE_TRACK)) {
        if (actions->devices->pointer_moved || actions->devices->pressed[LC_MOUSE_LEFT])
            lc_replay_wind(replay, lc_timeline_time_at(timeline, replay, lc_pointer_of(context).x),
                           true);
        return;
    }
    lc_reel reel = lc_replay_reel(replay);
    double change = (playback->paused ? 0 : playback->speed * reel.pace * actions->wall_step) +
                    reel.step * lc_steps(actions, LC_DO_STEP_FORWARD, LC_DO_STEP_BACK) +
                    SEEK_STEP * lc_steps(actions, LC_DO_SEEK_FORWARD, LC_DO_SEEK_BACK);
    if (change != 0)
        lc_replay_wind(replay, reel.now + change, false);
}

lc_quat lc_playback_orientation(const lc_playback *playback)
{
    return lc_quat_mul(lc_quat_unit(playback->replay->eye.orientation), playback->glance);
}

/* The free camera hovers: it shows the view at its velocity without being carried off by it. */
static void move_free_camera(lc_playback *playback, const lc_actions *actions, lc_vec3 place)
{
    lc_replay *replay = playback->replay;
    lc_quat orientation = lc_playback_orientation(playback);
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
    if (!holds(playback, LC_OFF_TIMELINE))
        devices.motion = (lc_pixel){0};
    looking.devices = &devices;
    if (playback->replay->play.briefing.arena.dimensions == 3)
        playback->glance = lc_look_around(&looking, playback->glance);
}

bool lc_playback_obey_timeline(lc_playback *playback, const lc_screen_context *context,
                               const lc_timeline *timeline)
{
    take_grip(playback, context, timeline);
    bool clicks_eye = clicks(playback, &context->actions, LC_TIMELINE_EYE);
    set_pace(playback, &context->actions);
    move_in_time(playback, context, timeline);
    glance_around(playback, context);
    playback->is_gripped = playback->is_gripped && context->actions.devices->down[LC_MOUSE_LEFT];
    return clicks_eye;
}

static void set_free(lc_replay *replay)
{
    if (!replay->is_free)
        lc_replay_set_free(replay, lc_vec4_space(replay->eye.x), (lc_vec3){0});
}

static bool move_eye(lc_playback *playback, const lc_screen_context *context,
                     const lc_timeline *timeline)
{
    const lc_actions *actions = &context->actions;
    lc_replay *replay = playback->replay;
    lc_vec3 place = lc_vec4_space(replay->eye.x);
    if (lc_is_pressed(actions, LC_DO_FREE_CAMERA))
        set_free(replay);
    bool clicks_eye = lc_playback_obey_timeline(playback, context, timeline);
    if (!context->settings->effects.plain && (clicks_eye || lc_is_pressed(actions, LC_DO_EYES)))
        lc_eye_list_open(&playback->eyes, replay);
    if (replay->is_free)
        move_free_camera(playback, actions, place);
    int step = lc_steps(actions, LC_DO_NEXT_BODY, LC_DO_PREVIOUS_BODY);
    if (step == 0)
        return true;
    playback->glance = (lc_quat){.w = 1};
    return lc_replay_ride_next(replay, step, context->failure);
}

static bool use_eye_list(lc_playback *playback, const lc_screen_context *context,
                         const lc_timeline *timeline)
{
    lc_eye_list *list = &playback->eyes;
    lc_eye_list_box box = lc_lay_out_eye_list(list, &context->display->canvas, timeline->top);
    if (!lc_eye_list_obey(list, &box, &context->actions, lc_pointer_of(context)))
        return true;
    const lc_body_info *choice = lc_eye_list_choice(list);
    if (!choice) {
        set_free(playback->replay);
        return true;
    }
    playback->glance = (lc_quat){.w = 1};
    return lc_replay_ride(playback->replay, choice, context->failure);
}

/* False when the player leaves, or the journal is bad. An open list takes all that they do. */
static bool obey(lc_playback *playback, const lc_screen_context *context,
                 const lc_timeline *timeline)
{
    lc_screen_context rest = *context;
    const lc_actions *actions = &rest.actions;
    if (playback->eyes.is_open) {
        rest.actions = lc_no_actions(actions);
        if (!use_eye_list(playback, context, timeline))
            return false;
    }
    lc_display_announce(context->display, lc_switch_effects(actions, &context->settings->effects));
    return !lc_is_pressed(actions, LC_DO_MENU) && move_eye(playback, &rest, timeline);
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
        {"{eyes} {next_body} {previous_body}", "eyes"},
        {"drag", "look"},
        is_free ? (lc_key_hint){"{forward} {left} {back} {right} {camera_up} {down}", "move"}
                : (lc_key_hint){"{free_camera}", "free camera"},
        is_free ? (lc_key_hint){"{camera_slower} {camera_faster}", "velocity"}
                : (lc_key_hint){"{scores}", "scores"},
        {"{menu}", "leave"},
    };
    lc_canvas *canvas = &context->display->canvas;
    lc_draw_key_bar(canvas, (lc_point){canvas->width / 2, canvas->height - 9}, canvas->width - 32,
                    context->platform, &context->actions, hints, LC_COUNT(hints));
}

void lc_playback_draw_timeline(const lc_playback *playback, const lc_screen_context *context,
                               const lc_timeline *timeline)
{
    bool has_keys = !context->display->presentation.hides_keys;
    lc_canvas *canvas = &context->display->canvas;
    const lc_eye_list *list = &playback->eyes;
    lc_point pointer = lc_pointer_of(context);
    /* A finger that has lifted points at nothing. */
    lc_timeline_part pointed_at = list->is_open          ? LC_TIMELINE_EYE
                                  : playback->is_gripped ? playback->grip
                                  : has_keys             ? lc_timeline_part_at(timeline, pointer)
                                                         : LC_OFF_TIMELINE;
    lc_draw_timeline(timeline, canvas, playback->replay,
                     (lc_timeline_state){playback->speed, playback->paused, pointed_at, pointer.x});
}

static void draw_controls(const lc_playback *playback, const lc_screen_context *context,
                          const lc_timeline *timeline, bool has_keys)
{
    lc_canvas *canvas = &context->display->canvas;
    const lc_eye_list *list = &playback->eyes;
    lc_playback_draw_timeline(playback, context, timeline);
    if (has_keys)
        draw_hints(playback, context);
    if (!list->is_open)
        return;
    lc_eye_list_box box = lc_lay_out_eye_list(list, canvas, timeline->top);
    lc_draw_eye_list(list, &box, canvas, playback->replay);
}

lc_screen lc_playback_screen(lc_playback *playback, const lc_screen_context *context)
{
    lc_replay *replay = playback->replay;
    const lc_settings *settings = context->settings;
    assert(replay);
    bool has_keys = !context->display->presentation.hides_keys;
    lc_timeline timeline = lc_lay_out_timeline(&context->display->canvas, has_keys);
    if (!obey(playback, context, &timeline) || !lc_replay_look(replay, context->failure)) {
        lc_playback_close(playback);
        return LC_SCREEN_REPLAYS;
    }
    lc_hud hud = lc_display_show(context->display, settings, &replay->play,
                                 lc_playback_orientation(playback));
    if (settings->effects.plain)
        return LC_SCREEN_PLAYBACK;
    hud.floor = hud.canvas->height - timeline.top;
    hud.shows_scores = !playback->eyes.is_open && lc_is_held(&context->actions, LC_DO_SCORES);
    if (settings->hud)
        lc_hud_draw(&hud);
    draw_controls(playback, context, &timeline, has_keys);
    return LC_SCREEN_PLAYBACK;
}
