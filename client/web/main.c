/* The module's exports, which platform/engine.js calls. A string that one of
 * them returns lasts until the next call. */
#include "keys.h"
#include "preferences.h"
#include "state.h"
#include "text.h"
#include "wall.h"

#include <emscripten.h>
#include <string.h>

#pragma clang diagnostic ignored "-Wmissing-prototypes"
#define EXPORT EMSCRIPTEN_KEEPALIVE

/* A tab has one. */
static lc_web_client client;

static const char *as_text(json_t *value)
{
    static char *text;
    free(text);
    text = json_dumps(value, JSON_COMPACT);
    json_decref(value);
    return text;
}

static lc_settings *settings(void)
{
    return lc_app_parts_of(client.app).settings;
}

EXPORT void lc_web_open(void)
{
    lc_web_client_open(&client);
}

EXPORT void lc_web_gain_context(bool is_software)
{
    lc_web_client_gain_context(&client, is_software);
}

EXPORT void lc_web_lose_context(void)
{
    lc_web_client_lose_context(&client);
}

EXPORT void lc_web_frame(int width, int height, double density, bool uses_touch, bool draws)
{
    client.presentation.density = density;
    client.presentation.hides_keys = uses_touch;
    lc_web_client_frame(&client, width, height, draws);
}

EXPORT bool lc_web_captures_mouse(void)
{
    return client.captures_mouse;
}

EXPORT const char *lc_web_screen(void)
{
    return lc_state_screen(&client);
}

EXPORT const char *lc_web_state(void)
{
    return as_text(lc_state_whole(&client));
}

EXPORT const char *lc_web_built_ins(void)
{
    return as_text(lc_state_built_ins());
}

EXPORT const char *lc_web_figures(void)
{
    return as_text(lc_state_figures(&client));
}

EXPORT const char *lc_web_journal(void)
{
    return client.journal;
}

/* ---- Beginning and ending */

EXPORT void lc_web_leave(void)
{
    lc_web_client_begin(&client, &(lc_app_start){0});
}

EXPORT void lc_web_join(const char *url, const char *password, const char *spectate, bool autopilot)
{
    lc_app_start start = {
        .connect = url, .password = password, .spectate = spectate, .autopilot = autopilot};
    lc_web_client_begin(&client, &start);
}

EXPORT void lc_web_play(const char *scenario, bool autopilot)
{
    lc_web_client_begin(&client, &(lc_app_start){.play = scenario, .autopilot = autopilot});
}

/* `eye` may be empty, and `time` NaN. */
EXPORT void lc_web_watch(const char *path, const char *eye, double time, bool paused, bool plain)
{
    lc_error error;
    lc_replay *replay = lc_replay_open(path, eye[0] ? eye : NULL, &error);
    if (replay && isfinite(time))
        lc_replay_go_to(replay, time);
    lc_web_client_begin(&client, &(lc_app_start){.replay = replay});
    if (!replay) {
        client.failure = error;
        return;
    }
    lc_app_parts_of(client.app).playback->paused = paused;
    settings()->effects.plain = plain;
}

/* ---- In a game */

/* It takes over bytes from lc_web_allocate. */
EXPORT void lc_web_receive(uint8_t *bytes, size_t size)
{
    lc_web_client_receive(&client, bytes, size);
    free(bytes);
}

EXPORT void *lc_web_allocate(size_t size)
{
    return lc_allocate(size, 1);
}

/* A browser does not say whether anything listens there. */
EXPORT void lc_web_break(const char *cause)
{
    lc_link_break(lc_web_client_link(&client), cause, false, lc_wall_clock());
}

/* `kind` is as in the protocol: "READY". */
EXPORT void lc_web_request(const char *kind, const char *name)
{
    lc_link *link = lc_web_client_link(&client);
    const ProtobufCEnumValue *known =
        protobuf_c_enum_descriptor_get_value_by_name(&lightcone__request__kind__descriptor, kind);
    if (link && known)
        lc_link_request(link, (Lightcone__Request__Kind)known->value, name, 0);
}

EXPORT void lc_web_say(const char *typed)
{
    lc_link *link = lc_web_client_link(&client);
    char text[LC_CHAT_LIMIT + 1];
    lc_text_clean(text, sizeof text, typed);
    if (link && text[0])
        lc_link_chat(link, text);
}

EXPORT void lc_web_show_menu(bool shown)
{
    lc_app_show_menu(client.app, shown);
}

EXPORT void lc_web_show_best_kill(bool shown)
{
    lc_best_kill *replay = lc_app_parts_of(client.app).best_kill;
    const lc_link *link = lc_web_client_link(&client);
    if (shown && link)
        lc_best_kill_begin(replay, &link->play);
    else
        lc_best_kill_stop(replay);
}

EXPORT void lc_web_show_captions(bool shown)
{
    client.presentation.hides_words = !shown;
}

/* ---- In a lesson */

/* Returns why it is no answer, or an empty string. */
EXPORT const char *lc_web_answer(const char *typed, bool skips)
{
    static lc_error error;
    lc_study *study = lc_app_parts_of(client.app).lesson->study;
    bool is_taken =
        !study || !lc_study_question(study) || lc_study_answer(study, skips ? NULL : typed, &error);
    return is_taken ? "" : error.text;
}

/* ---- Devices */

/* Returns whether the key does anything where the player is. */
EXPORT bool lc_web_key(const char *code, bool down)
{
    int button = lc_button_of_code(code);
    lc_devices_set_button(&client.devices, button, down);
    return lc_action_of(settings()->keys, lc_app_parts_of(client.app).situation, button) >= 0;
}

/* 0 is the left one, 1 the right one, and 2 the middle one. */
EXPORT void lc_web_mouse_button(int number, bool down)
{
    if (LC_MOUSE_LEFT + number < LC_PAD_A && client.devices.down[LC_MOUSE_LEFT + number] != down)
        lc_devices_set_button(&client.devices, LC_MOUSE_LEFT + number, down);
}

EXPORT void lc_web_point(double x, double y)
{
    client.devices.pointer = (lc_pixel){x, y};
    client.devices.pointer_moved = true;
}

EXPORT void lc_web_move(double right, double down, double wheel)
{
    client.devices.motion.x += right;
    client.devices.motion.y += down;
    client.devices.wheel += wheel;
}

/* `buttons` has a bit for each from LC_PAD_A on. */
EXPORT void lc_web_gamepad(unsigned buttons, double thrust_right, double thrust_down,
                           double aim_right, double aim_down, double boost, double fire)
{
    client.gamepad = (lc_gamepad){.left_stick = {thrust_right, thrust_down},
                                  .right_stick = {aim_right, aim_down},
                                  .left_trigger = boost,
                                  .right_trigger = fire};
    for (size_t i = 0; i < LC_COUNT(client.gamepad.buttons); i++)
        client.gamepad.buttons[i] = buttons >> i & 1;
}

EXPORT void lc_web_hold(const char *name, bool down)
{
    int action = lc_action_named(name);
    if (action >= 0)
        lc_devices_set_button(&client.devices, settings()->keys[action], down);
}

EXPORT void lc_web_let_go(void)
{
    memset(client.devices.down, 0, LC_PAD_A * sizeof client.devices.down[0]);
}

/* ---- Settings */

EXPORT const char *lc_web_settings(void)
{
    return as_text(lc_state_settings(&client));
}

EXPORT const char *lc_web_actions(void)
{
    return as_text(lc_state_actions(&client));
}

/* Returns why it cannot be set, or an empty string. */
EXPORT const char *lc_web_set(const char *key, const char *text)
{
    static lc_error error;
    lc_settings before = *settings();
    if (!lc_settings_set(settings(), key, text, &(lc_warnings){0}, &error))
        return error.text + strspn(error.text, "-");
    lc_preferences_save(&before, settings());
    return "";
}

EXPORT bool lc_web_bind(const char *name, const char *code)
{
    int action = lc_action_named(name);
    int button = lc_button_of_code(code);
    if (action < 0 || !button)
        return false;
    lc_settings before = *settings();
    lc_bind(settings()->keys, (lc_action)action, button);
    lc_preferences_save(&before, settings());
    return true;
}

EXPORT void lc_web_reset_keys(void)
{
    lc_settings before = *settings();
    lc_usual_browser_keys(settings()->keys);
    lc_preferences_save(&before, settings());
}
