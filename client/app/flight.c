#include "flight.h"

#include "cockpit.h"
#include "hints.h"
#include "rules.h"
#include "scalar.h"

#include <assert.h>
#include <string.h>

static const double SHORTEST_CONTROL_INTERVAL = 1.0 / 75;
static const double LONGEST_CONTROL_INTERVAL = 0.25;
static const double LESSON_SPEEDS[] = {0.01, 0.1, 0.2, 0.3, 0.4,  0.5,
                                       0.6,  0.7, 0.8, 0.9, 0.95, 0.99};

lc_situation lc_flight_situation(const lc_play *play)
{
    return lc_rules_of(play->briefing.game.mode)->rides ? LC_IN_LESSON : LC_IN_FLIGHT;
}

static void notice_new_match(lc_flight *flight, const lc_play *play, lc_effects *effects)
{
    assert(play->under_way);
    if (flight->briefings == play->briefings)
        return;
    const lc_briefing *briefing = &play->briefing;
    bool same_lesson = lc_rules_of(briefing->game.mode)->repeats &&
                       strcmp(flight->guide.scenario, briefing->scenario) == 0;
    lc_quat glance = same_lesson ? flight->controls.orientation : (lc_quat){.w = 1};
    lc_death_replay_free(&flight->death);
    *flight = (lc_flight){
        .briefings = play->briefings,
        .controls.orientation = briefing->spectating ? glance : play->scene.eye.orientation,
        .laps = flight->laps,
        .guide = flight->guide,
        .on_autopilot = flight->on_autopilot,
        .autopilot = lc_aviator_make(LC_BOT_SKILL, play->briefings),
    };
    if (!same_lesson)
        effects->measured = briefing->game.lesson.measured;
}

static void type_chat(lc_flight *flight, lc_link *link, lc_actions actions)
{
    actions.situation = LC_IN_MENU;
    lc_devices_edit(actions.devices, flight->chat, sizeof flight->chat);
    if (lc_is_pressed(&actions, LC_DO_ACCEPT))
        lc_link_chat(link, flight->chat);
    else if (!lc_is_pressed(&actions, LC_DO_CANCEL))
        return;
    flight->chat[0] = '\0';
    flight->typing = false;
}

static void step_lesson_speed(lc_link *link, int step)
{
    double speed = link->play.briefing.game.lesson.speed;
    size_t count = LC_COUNT(LESSON_SPEEDS);
    for (size_t i = 0; i < count; i++) {
        double candidate = LESSON_SPEEDS[step > 0 ? i : count - 1 - i];
        if (step * (candidate - speed) > 1e-6) {
            lc_link_request(link, LC_REQUEST(SPEED), "", candidate);
            return;
        }
    }
}

static void obey_commands(lc_flight *flight, lc_link *link, const lc_actions *actions)
{
    const lc_play *play = &link->play;
    flight->typing = flight->typing || lc_is_pressed(actions, LC_DO_CHAT);
    flight->shows_help ^= lc_is_pressed(actions, LC_DO_HELP);
    if (lc_is_pressed(actions, LC_DO_PAUSE))
        lc_link_request(link, play->lobby.paused ? LC_REQUEST(RESUME) : LC_REQUEST(PAUSE), "", 0);
    if (actions->situation != LC_IN_LESSON)
        return;
    int step = lc_is_pressed(actions, LC_DO_FORWARD) - lc_is_pressed(actions, LC_DO_BACK) +
               lc_is_pressed(actions, LC_DO_UP) - lc_is_pressed(actions, LC_DO_DOWN);
    if (step != 0)
        step_lesson_speed(link, step);
    else if (lc_is_pressed(actions, LC_DO_AGAIN))
        lc_link_request(link, LC_REQUEST(RESTART), "", 0);
}

/* The server decides what is fired. This only sounds and shows it without waiting. */
static void pull_trigger(lc_flight *flight, const lc_play *play, lc_sounds *sounds)
{
    const lc_state *eye = &play->scene.eye;
    const lc_game *game = &play->briefing.game;
    const lc_gun *gun = &game->weapons[flight->controls.weapon];
    if (!flight->controls.fire || eye->tau < flight->loaded_at || !lc_is_alive(eye) ||
        gun->range == 0 || play->lobby.paused ||
        !lc_kit_can_fire(&play->scene.kit, game, flight->controls.weapon) ||
        lc_vec3_length(lc_vec4_space(eye->x)) >= play->briefing.arena.radius)
        return;
    flight->reload = lc_max(gun->reload, 0.05);
    flight->loaded_at = eye->tau + flight->reload;
    lc_sounds_fire(sounds, gun);
}

static void send_controls(lc_flight *flight, lc_link *link, double wall)
{
    double waited = wall - flight->sent_at;
    bool changed = !lc_controls_equal(&flight->controls, &flight->sent);
    if (flight->controls.fire == flight->sent.fire &&
        flight->controls.detonate == flight->sent.detonate &&
        waited < (changed ? SHORTEST_CONTROL_INTERVAL : LONGEST_CONTROL_INTERVAL))
        return;
    lc_link_steer(link, &flight->controls);
    flight->sent = flight->controls;
    flight->sent_at = wall;
}

static bool swivels(const lc_flight *flight, const lc_play *play, const lc_settings *settings)
{
    return play->briefing.game.fittings.swivel && !play->briefing.spectating &&
           (settings->swivel || flight->on_autopilot);
}

/* Returns the cue that it gives. The aim is sent only with a shot, which keeps a journal small. */
static unsigned swivel_gun(lc_flight *flight, const lc_play *play, const lc_screen_context *context)
{
    lc_controls *controls = &flight->controls;
    lc_camera camera = lc_camera_make(&play->scene.eye, controls->orientation, false,
                                      context->settings->fov, context->settings->effects, 1, 1);
    bool locks = swivels(flight, play, context->settings);
    lc_lock lock = locks ? lc_find_lock(play, &camera, controls, flight->lock.id) : (lc_lock){0};
    if (lock.in_range && !(flight->lock.in_range && flight->lock.id == lock.id))
        lc_sounds_start(context->sounds, LC_TUNE_LOCK, 0.2);
    flight->lock = lock;
    if (!flight->on_autopilot)
        controls->aim = controls->fire ? lock.aim : (lc_vec3){0};
    return !locks ? 1u << LC_CUE_HAND : lock.in_range ? 1u << LC_CUE_LOCK : 0;
}

static void remember(lc_flight *flight, lc_play *play, double wall_step)
{
    if (play->briefing.arena.place)
        lc_contacts_follow(&flight->contacts, &play->scene);
    lc_minefield_follow(&flight->minefield, &play->scene);
    lc_laps_follow(&flight->laps, play);
    lc_death_replay_follow(&flight->death, play, wall_step);
}

/* Returns the cues that the pilot gives. */
static unsigned take_controls(lc_flight *flight, lc_link *link, const lc_screen_context *context)
{
    const lc_play *play = &link->play;
    const lc_display *display = context->display;
    lc_controls *controls = &flight->controls;
    unsigned cues = 0;
    if (play->briefing.spectating) {
        if (play->briefing.arena.dimensions == 3)
            controls->orientation = lc_look_around(&context->actions, controls->orientation);
        return 0;
    }
    lc_pixel middle = {display->width / 2.0, display->height / 2.0};
    remember(flight, &link->play, context->actions.wall_step);
    /* A pilot who is shown its death cannot see where it would be turning. */
    lc_actions actions =
        lc_death_replay_is_on(&flight->death) ? lc_no_actions(&context->actions) : context->actions;
    if (flight->on_autopilot)
        *controls = lc_autopilot_steer(&flight->autopilot, play);
    else
        cues = lc_steer(&actions, play, middle, controls);
    cues |= swivel_gun(flight, play, context);
    pull_trigger(flight, play, context->sounds);
    send_controls(flight, link, display->wall);
    return cues;
}

static lc_hud show_world(const lc_flight *flight, const lc_play *play,
                         const lc_screen_context *context)
{
    lc_quat orientation = flight->controls.orientation;
    if (play->briefing.spectating)
        orientation = lc_quat_mul(lc_quat_unit(play->scene.eye.orientation), orientation);
    return lc_display_show(context->display, context->settings, play, orientation);
}

static lc_hint hint(const lc_screen_context *context, const char *text)
{
    return lc_name_keys(context->platform, &context->actions, text);
}

static void draw_help(const lc_screen_context *context)
{
    static const lc_key_hint rows[] = {
        {"mouse, {look_left} {look_up} {look_down} {look_right}", "aim"},
        {"{forward} {left} {back} {right}", "thrust"},
        {"{up}  {down}", "up, down"},
        {"{roll_left}  {roll_right}", "roll"},
        {"{boost}", "boost"},
        {"{brake}, right click", "brake"},
        {"{fire}, click", "fire"},
        {"{weapon_1} {weapon_2} {weapon_3}, wheel", "weapon"},
        {"{detonate}, middle click", "set off your mines"},
        {"{swivel}", "lock on, or aim by hand"},
        {"{scores}  {chat}  {pause}", "scores, chat, pause"},
        {"{aberration}  {doppler}  {beaming}", "aberration, Doppler, beaming"},
        {"{comfort}", "tone those down"},
        {"{grid}  {measured}", "grid, as measured"},
        {"{full_screen}  {menu}", "full screen, menu"},
    };
    lc_canvas *canvas = &context->display->canvas;
    size_t count = LC_COUNT(rows);
    lc_draw_panel(canvas, (lc_point){10, 10}, 390, 16 + 20 * (double)count, LC_PANEL);
    for (size_t i = 0; i < count; i++) {
        double y = 32 + 20 * (double)i;
        lc_draw_fitted(canvas, (lc_point){22, y}, (lc_style){14, LC_GOLD, LC_LEFT}, 140,
                       hint(context, rows[i].keys).text);
        lc_draw_fitted(canvas, (lc_point){170, y}, (lc_style){14, LC_WHITE, LC_LEFT}, 220,
                       rows[i].does);
    }
}

static void draw_hints(const lc_flight *flight, const lc_screen_context *context)
{
    static const lc_key_hint learning[] = {{"{forward} {back}", "speed"},
                                           {"{measured}", "as seen or as measured"},
                                           {"{pause}", "pause"},
                                           {"{again}", "again"},
                                           {"{next_caption}", "next caption"},
                                           {"{menu}", "menu"}};
    lc_canvas *canvas = &context->display->canvas;
    if (context->actions.situation == LC_IN_LESSON)
        lc_draw_key_bar(canvas, (lc_point){canvas->width / 2 + 30, canvas->height - 12},
                        canvas->width - 360, context->platform, &context->actions, learning,
                        LC_COUNT(learning));
    else if (flight->shows_help)
        draw_help(context);
    else
        lc_draw_tag(canvas, (lc_point){18, 28}, (lc_style){13, LC_GREY, LC_LEFT},
                    hint(context, "{help}: keys").text);
}

static const char *alert_of(const lc_link *link)
{
    const lc_play *play = &link->play;
    if (link->stage == LC_LINK_RECONNECTING)
        return "The connection is lost. Trying again…";
    if (play->lobby.paused)
        return "Paused";
    bool outside = lc_vec3_length(lc_vec4_space(play->scene.eye.x)) > play->briefing.arena.radius;
    return outside && !play->briefing.spectating ? "Outside the arena: your guns are off" : NULL;
}

static void draw_hud(const lc_flight *flight, const lc_link *link, const lc_screen_context *context,
                     lc_hud hud)
{
    const lc_caption *caption = lc_guide_caption(&flight->guide, &hud.play->briefing.game);
    lc_hint named = hint(context, caption ? caption->text : "");
    hud.caption = caption ? named.text : NULL;
    bool names_keys = !context->display->presentation.hides_keys;
    lc_button_name keys[LC_WEAPON_LIMIT];
    for (unsigned i = 0; i < LC_WEAPON_LIMIT; i++) {
        keys[i] = lc_key_label(context->platform, &context->actions, LC_DO_WEAPON_1 + i);
        hud.weapon_keys[i] = names_keys ? keys[i].text : NULL;
    }
    lc_button_name detonate = lc_key_label(context->platform, &context->actions, LC_DO_DETONATE);
    hud.detonate_key = names_keys ? detonate.text : NULL;
    hud.swivels = swivels(flight, hud.play, context->settings);
    hud.seeks_weapon = caption && caption->until == LC_CUE_TAKE;
    hud.lock = flight->lock;
    hud.contacts = &flight->contacts;
    hud.minefield = &flight->minefield;
    hud.laps = &flight->laps;
    hud.weapon = flight->controls.weapon;
    hud.loading = lc_clamp((flight->loaded_at - hud.camera->eye.tau) / flight->reload, 0, 1);
    hud.shows_scores = lc_is_held(&context->actions, LC_DO_SCORES);
    hud.typing = flight->typing ? flight->chat : NULL;
    hud.alert = hud.alert ? hud.alert : alert_of(link);
    lc_hud_draw(&hud);
    if (names_keys)
        draw_hints(flight, context);
}

static const char *switch_aim(const lc_play *play, lc_settings *settings)
{
    if (!play->briefing.game.fittings.swivel)
        return "In this match you aim by hand";
    settings->swivel = !settings->swivel;
    return settings->swivel ? "The gun locks on" : "Aim by hand, at the gold ring";
}

lc_screen lc_flight_screen(lc_flight *flight, lc_link *link, const lc_screen_context *context)
{
    const lc_play *play = &link->play;
    lc_settings *settings = context->settings;
    lc_screen_context flying = *context;
    const lc_actions *actions = &flying.actions;
    notice_new_match(flight, play, &settings->effects);
    if (flight->typing) {
        type_chat(flight, link, context->actions);
        flying.actions = lc_no_actions(actions);
    }
    lc_display_announce(context->display, lc_switch_effects(actions, &settings->effects));
    obey_commands(flight, link, actions);
    if (lc_is_pressed(actions, LC_DO_SWIVEL))
        lc_display_announce(context->display, switch_aim(play, settings));
    unsigned cues = take_controls(flight, link, &flying);
    lc_guide_follow(&flight->guide, play, cues, lc_is_pressed(actions, LC_DO_NEXT_CAPTION),
                    play->lobby.paused ? 0 : actions->wall_step);

    lc_hud hud = show_world(flight, play, context);
    context->display->captures_mouse = !hud.camera->flat;
    bool has_hud = settings->hud && !settings->effects.plain;
    if (has_hud && lc_death_replay_is_on(&flight->death) && !flight->typing &&
        !play->lobby.paused && !lc_is_held(actions, LC_DO_SCORES))
        lc_death_replay_show(&flight->death, play, &flying);
    else if (has_hud)
        draw_hud(flight, link, &flying, hud);
    return lc_is_pressed(actions, LC_DO_MENU) ? LC_SCREEN_MATCH_MENU : LC_SCREEN_GAME;
}

void lc_flight_coast(lc_flight *flight, lc_link *link, const lc_screen_context *context)
{
    lc_screen_context coasting = *context;
    coasting.actions = lc_no_actions(&context->actions);
    notice_new_match(flight, &link->play, &context->settings->effects);
    take_controls(flight, link, &coasting);
    show_world(flight, &link->play, context);
}

void lc_flight_forget(lc_flight *flight)
{
    lc_death_replay_free(&flight->death);
    flight->laps.briefings = 0;
    *flight = (lc_flight){.laps = flight->laps, .on_autopilot = flight->on_autopilot};
}

void lc_flight_free(lc_flight *flight)
{
    lc_death_replay_free(&flight->death);
    lc_laps_free(&flight->laps);
}
