/* A frame of a live match: controls out, and the HUD. */
#include "app.h"

#include <string.h>

static const double SHORTEST_CONTROL_INTERVAL = 1.0 / 75;
static const double LONGEST_CONTROL_INTERVAL = 0.25;
static const double LESSON_SPEEDS[] = {0.01, 0.1, 0.2, 0.3, 0.4,  0.5,
                                       0.6,  0.7, 0.8, 0.9, 0.95, 0.99};

static void begin_match(lc_app *app)
{
    const lc_play *play = &app->link->play;
    lc_flight *flight = &app->flight;
    const lc_briefing *briefing = &play->briefing;
    bool same_lesson = briefing->game.mode == LC_MODE_LESSON &&
                       strcmp(flight->guide.scenario, briefing->scenario) == 0;
    lc_quat glance = same_lesson ? flight->controls.orientation : (lc_quat){.w = 1};
    *flight = (lc_flight){.briefings = play->briefings, .guide = flight->guide};
    flight->controls.orientation = briefing->spectating ? glance : play->scene.eye.orientation;
    if (!same_lesson)
        app->settings.effects.measured = briefing->game.lesson.measured;
    if (app->autopilot)
        app->autopilot->started = false;
}

static void type_chat(lc_app *app)
{
    const lc_devices *devices = app->hands.devices;
    lc_devices_edit(devices, app->chat, sizeof app->chat);
    if (devices->pressed[GLFW_KEY_ENTER] || devices->pressed[GLFW_KEY_KP_ENTER])
        lc_link_chat(app->link, app->chat);
    else if (!devices->pressed[GLFW_KEY_ESCAPE])
        return;
    app->chat[0] = '\0';
    app->flight.typing = false;
}

static void step_lesson_speed(lc_app *app, int step)
{
    double speed = app->link->play.briefing.game.lesson.speed;
    size_t count = LC_COUNT(LESSON_SPEEDS);
    for (size_t i = 0; i < count; i++) {
        double candidate = LESSON_SPEEDS[step > 0 ? i : count - 1 - i];
        if (step * (candidate - speed) > 1e-6) {
            lc_link_request(app->link, LC_REQUEST(SPEED), "", candidate);
            return;
        }
    }
}

static void obey_commands(lc_app *app)
{
    const lc_devices *devices = app->hands.devices;
    const lc_play *play = &app->link->play;
    lc_app_switch_effects(app);
    app->flight.typing = lc_is_pressed(&app->hands, LC_DO_CHAT);
    app->flight.shows_help ^= devices->pressed[GLFW_KEY_F1];
    if (lc_is_pressed(&app->hands, LC_DO_PAUSE))
        lc_link_request(app->link, play->lobby.paused ? LC_REQUEST(RESUME) : LC_REQUEST(PAUSE), "",
                        0);
    if (devices->pressed[GLFW_KEY_ESCAPE] || devices->pressed[LC_PAD + GLFW_GAMEPAD_BUTTON_START])
        lc_app_go(app, LC_SCREEN_MATCH_MENU);
    if (play->briefing.game.mode != LC_MODE_LESSON)
        return;
    int step = lc_is_pressed(&app->hands, LC_DO_FORWARD) - lc_is_pressed(&app->hands, LC_DO_BACK) +
               lc_is_pressed(&app->hands, LC_DO_UP) - lc_is_pressed(&app->hands, LC_DO_DOWN);
    if (step != 0)
        step_lesson_speed(app, step);
    else if (devices->pressed[GLFW_KEY_R])
        lc_link_request(app->link, LC_REQUEST(RESTART), "", 0);
}

/* The server decides what is fired. This only sounds and shows it without waiting. */
static void pull_trigger(lc_app *app)
{
    lc_flight *flight = &app->flight;
    const lc_play *play = &app->link->play;
    const lc_state *eye = &play->scene.eye;
    const lc_gun *gun = &play->briefing.game.weapons[flight->controls.weapon];
    if (!flight->controls.fire || eye->tau < flight->loaded_at || !lc_is_alive(eye) ||
        gun->range == 0 || play->lobby.paused ||
        lc_vec3_length(lc_vec4_space(eye->x)) >= play->briefing.arena.radius)
        return;
    flight->reload = lc_max(gun->reload, 0.05);
    flight->loaded_at = eye->tau + flight->reload;
    lc_sound_fire(app->sound, gun);
}

static void send_controls(lc_app *app)
{
    lc_flight *flight = &app->flight;
    double waited = app->wall - flight->sent_at;
    bool changed = !lc_controls_equal(&flight->controls, &flight->sent);
    if (flight->controls.fire == flight->sent.fire &&
        waited < (changed ? SHORTEST_CONTROL_INTERVAL : LONGEST_CONTROL_INTERVAL))
        return;
    lc_link_steer(app->link, &flight->controls);
    flight->sent = flight->controls;
    flight->sent_at = app->wall;
}

/* Returns the cues that the pilot gives. */
static unsigned take_controls(lc_app *app, bool hands_off)
{
    const lc_play *play = &app->link->play;
    lc_controls *controls = &app->flight.controls;
    unsigned cues = 0;
    if (play->briefing.spectating) {
        if (!hands_off && play->briefing.arena.dimensions == 3)
            controls->orientation = lc_look_around(&app->hands, controls->orientation, true);
        return 0;
    }
    controls->thrust = (lc_vec3){0};
    controls->fire = false;
    if (app->autopilot)
        *controls = lc_autopilot_steer(app->autopilot, play, app->hands.wall_step);
    else if (!hands_off)
        cues =
            lc_steer(&app->hands, play, (lc_pixel){app->width / 2.0, app->height / 2.0}, controls);
    pull_trigger(app);
    send_controls(app);
    return cues;
}

/* A caption may name a key as {action}, so that it is right on any keyboard. */
static void name_keys(const lc_app *app, const char *text, char *out, size_t size)
{
    size_t used = 0;
    while (*text && used + sizeof(lc_button_name) < size) {
        char word[16] = "";
        int length = 0;
        sscanf(text, "{%15[a-z_]}%n", word, &length);
        int action = length > 0 ? lc_word_index(lc_action_names, word) : -1;
        if (action < 0) {
            out[used++] = *text++;
        } else {
            used += (size_t)snprintf(out + used, size - used, "%s",
                                     lc_button_label(app->settings.keys[action]).text);
            text += length;
        }
    }
    out[used] = '\0';
}

static void draw_help(lc_app *app)
{
    static const char *const rows[][2] = {
        {"mouse", "aim"},
        {"{forward} {left} {back} {right}", "thrust"},
        {"{up}  {down}", "up, down"},
        {"{roll_left}  {roll_right}", "roll"},
        {"{boost}", "boost"},
        {"{brake}, right click", "brake"},
        {"{fire}, click", "fire"},
        {"1 2 3, wheel", "weapon"},
        {"{scores}  {chat}  {pause}", "scores, chat, pause"},
        {"{aberration}  {doppler}  {beaming}", "aberration, Doppler, beaming"},
        {"{comfort}", "tone those down"},
        {"{grid}  {measured}", "grid, as measured"},
        {"F11  Esc", "full screen, menu"},
    };
    lc_canvas *canvas = &app->canvas;
    size_t count = LC_COUNT(rows);
    lc_draw_panel(canvas, (lc_point){10, 10}, 370, 16 + 20 * (double)count, LC_PANEL);
    for (size_t i = 0; i < count; i++) {
        char keys[LC_SENTENCE_SIZE];
        double y = 32 + 20 * (double)i;
        name_keys(app, rows[i][0], keys, sizeof keys);
        lc_draw_fitted(canvas, (lc_point){22, y}, (lc_style){14, LC_GOLD, LC_LEFT}, 120, keys);
        lc_draw_fitted(canvas, (lc_point){150, y}, (lc_style){14, LC_WHITE, LC_LEFT}, 220,
                       rows[i][1]);
    }
}

static void draw_hints(lc_app *app)
{
    static const char learning[] =
        "{forward} {back}: speed    {measured}: as seen or as measured    "
        "{pause}: pause    R: again    Enter: next caption    Esc: menu";
    lc_canvas *canvas = &app->canvas;
    char text[LC_SENTENCE_SIZE];
    if (app->link->play.briefing.game.mode == LC_MODE_LESSON) {
        name_keys(app, learning, text, sizeof text);
        lc_draw_text(canvas, (lc_point){canvas->width / 2 + 30, canvas->height - 12},
                     (lc_style){12, LC_GREY, LC_CENTRE}, "%s", text);
    } else if (app->flight.shows_help) {
        draw_help(app);
    } else {
        lc_draw_text(canvas, (lc_point){18, 28}, (lc_style){13, LC_GREY, LC_LEFT}, "F1: keys");
    }
}

static const char *alert_of(const lc_app *app)
{
    const lc_play *play = &app->link->play;
    if (app->link->stage == LC_LINK_RECONNECTING)
        return "The connection is lost. Trying again…";
    if (play->lobby.paused)
        return "Paused";
    bool outside = lc_vec3_length(lc_vec4_space(play->scene.eye.x)) > play->briefing.arena.radius;
    return outside && !play->briefing.spectating ? "Outside the arena: your guns are off" : NULL;
}

static void draw_hud(lc_app *app, lc_hud hud)
{
    const lc_flight *flight = &app->flight;
    const lc_caption *caption = lc_guide_caption(&flight->guide, &hud.play->briefing.game);
    char text[2 * LC_SENTENCE_SIZE];
    if (caption) {
        name_keys(app, caption->text, text, sizeof text);
        hud.caption = text;
    }
    hud.weapon = flight->controls.weapon;
    hud.loading = lc_clamp((flight->loaded_at - hud.camera->eye.tau) / flight->reload, 0, 1);
    hud.shows_scores = !flight->typing && lc_is_held(&app->hands, LC_DO_SCORES);
    hud.typing = flight->typing ? app->chat : NULL;
    hud.alert = hud.alert ? hud.alert : alert_of(app);
    lc_hud_draw(&hud);
    draw_hints(app);
}

void lc_fly(lc_app *app, bool hands_off)
{
    const lc_play *play = &app->link->play;
    lc_flight *flight = &app->flight;
    if (flight->briefings != play->briefings)
        begin_match(app);
    bool was_typing = flight->typing;
    if (!hands_off && was_typing)
        type_chat(app);
    else if (!hands_off)
        obey_commands(app);
    unsigned cues = take_controls(app, hands_off || was_typing);

    lc_quat orientation = flight->controls.orientation;
    if (play->briefing.spectating)
        orientation = lc_quat_mul(lc_quat_unit(play->scene.eye.orientation), orientation);
    lc_hud hud = lc_app_show(app, play, orientation);
    if (hands_off)
        return;
    lc_guide_follow(&flight->guide, play, cues,
                    !was_typing && app->hands.devices->pressed[GLFW_KEY_ENTER],
                    play->lobby.paused ? 0 : app->hands.wall_step);
    app->captures_mouse = !app->camera.flat;
    if (app->settings.hud && !app->settings.effects.plain)
        draw_hud(app, hud);
}
