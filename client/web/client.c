#include "client.h"

#include "browser.h"
#include "keys.h"
#include "local.h"
#include "preferences.h"
#include "socket.h"
#include "wall.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

/* A tab's files are in its memory. */
static const double MEGABYTES_KEPT = 200;

/* Between frames. The first is longer than on a phone that saves power by drawing 30 a second. */
static const double SLOW_INTERVAL = 1.0 / 26;
static const double QUICK_INTERVAL = 1.0 / 50;

static const char *printed_on_key(void *context, int button)
{
    lc_button_name *label = &((lc_web_client *)context)->key_label;
    lc_browser_printed_on(lc_code_of_button(button).text, label->text, sizeof label->text);
    return label->text[0] ? label->text : NULL;
}

static lc_transport *open_transport(void *context, const lc_destination *destination,
                                    const char *password, lc_error *error)
{
    (void)password;
    assert(destination->purpose != LC_AS_HOST);
    if (destination->purpose == LC_AS_GUEST)
        return lc_socket_transport(destination->name);
    lc_local_options local = {
        .name = "Play alone",
        .scenario = destination->name,
        .archive = {"/data", .keep_mb = MEGABYTES_KEPT},
        .cores = 1,
        .has_no_threads = true,
        .journal = ((lc_web_client *)context)->journal,
    };
    return lc_local_transport(&local, error);
}

static void disconnect(void *context)
{
    (void)context;
}

static bool save_sheet(const char *name, const char *csv, char where[PATH_MAX], lc_error *error)
{
    (void)error;
    snprintf(where, PATH_MAX, "%s.csv", name);
    lc_browser_save(where, csv, strlen(csv));
    return true;
}

static void load_tunes(void)
{
    for (int tune = 0; tune < LC_TUNE_COUNT; tune++) {
        size_t count;
        int16_t *samples = lc_synthesise((lc_tune)tune, &count);
        lc_browser_load_tune(tune, samples, count, LC_SAMPLE_RATE);
        free(samples);
    }
}

void lc_web_client_open(lc_web_client *client)
{
    assert(!client->app);
    client->platform = (lc_platform){
        .name = "browser",
        .save_settings = lc_preferences_save,
        .keep_token = lc_preferences_keep_token,
        .recall_token = lc_preferences_recall_token,
        .save_sheet = save_sheet,
        .has_menus = true,
        .context = client,
        .printed_on_key = printed_on_key,
        .connect = open_transport,
        .disconnect = disconnect,
    };
    client->app =
        lc_app_create(&client->platform, &(lc_app_start){.settings = lc_preferences_load()});
    load_tunes();
}

void lc_web_client_begin(lc_web_client *client, const lc_app_start *start)
{
    lc_app_begin(client->app, start);
    lc_app_parts_of(client->app).settings->effects.plain = false;
    client->failure = (lc_error){0};
    client->captures_mouse = false;
    client->is_guest = start->connect != NULL;
    client->preparing_times = (lc_histogram){0};
}

void lc_web_client_gain_context(lc_web_client *client, bool is_software)
{
    assert(!client->renderer);
    lc_browser_use_context();
    client->renderer = lc_renderer_create(NULL, &(lc_error){0});
    client->judge = lc_quality_judge_make(is_software ? LC_QUALITY_MEDIUM : LC_QUALITY_HIGH);
}

void lc_web_client_lose_context(lc_web_client *client)
{
    lc_renderer_destroy(client->renderer);
    client->renderer = NULL;
}

static void play_sounds(const lc_sounds *sounds)
{
    lc_browser_hum(LC_TUNE_ENGINE, sounds->engine.gain, sounds->engine.pitch, sounds->volume);
    for (const lc_sound *sound = sounds->started; sound < sounds->started + sounds->count;
         sound++) {
        double distance = lc_vec3_length(sound->from);
        lc_browser_play((int)sound->tune, sound->gain, sound->pitch,
                        distance > 0 ? sound->from.x / distance : 0);
    }
}

/* Keys never reach the client while a menu is up, so these are a gamepad's. */
static void tell_of_menu_buttons(const lc_web_client *client, lc_app_parts app)
{
    lc_actions actions = {&client->devices, app.settings, .situation = app.situation};
    for (lc_action action = LC_DO_MENU_UP; action <= LC_DO_CANCEL; action++) {
        if (lc_is_pressed(&actions, action))
            lc_browser_tell(lc_action_table[action].name);
    }
}

/* A browser hides the time that its GPU takes, which shows only once frames come late. */
static void judge_quality(lc_web_client *client, double started)
{
    double interval = started - client->drawn_at;
    double work = interval > SLOW_INTERVAL    ? interval
                  : interval > QUICK_INTERVAL ? QUICK_INTERVAL
                                              : lc_wall_clock() - started;
    lc_quality_judge_add(&client->judge, started, work);
    client->drawn_at = started;
}

void lc_web_client_receive(lc_web_client *client, const uint8_t *bytes, size_t size)
{
    double started = lc_wall_clock();
    lc_link_receive(lc_web_client_link(client), bytes, size, started);
    client->receiving_time += lc_wall_clock() - started;
}

void lc_web_client_frame(lc_web_client *client, int width, int height, bool draws)
{
    double started = lc_wall_clock();
    lc_devices_set_gamepad(&client->devices, &client->gamepad);
    tell_of_menu_buttons(client, lc_app_parts_of(client->app));
    lc_app_input input = {.devices = &client->devices,
                          .wall = started,
                          .width = width,
                          .height = height,
                          .quality = client->judge.quality,
                          .presentation = client->presentation};
    lc_app_output output = lc_app_frame(client->app, &input);
    lc_devices_next_frame(&client->devices);
    client->captures_mouse = output.captures_mouse;
    if (output.message[0])
        lc_error_set(&client->failure, false, "%s", output.message);
    if (output.opens_chat)
        lc_browser_tell("chat");
    if (output.toggles_full_screen)
        lc_browser_tell("full_screen");
    double receiving_time = client->receiving_time;
    client->receiving_time = 0;
    if (!draws || !client->renderer)
        return;

    play_sounds(output.sounds);
    double prepared = receiving_time + lc_wall_clock() - started;
    lc_renderer_draw(client->renderer, &output.picture);
    judge_quality(client, started);
    if (output.picture.play)
        lc_histogram_add(&client->preparing_times,
                         prepared + lc_renderer_preparing_time(client->renderer));
}

lc_link *lc_web_client_link(const lc_web_client *client)
{
    return lc_app_parts_of(client->app).connection->link;
}
