/* The app on a platform that keeps a note of what it is asked, with a clock that the test moves. */
#ifndef PRETEND_PLATFORM_H
#define PRETEND_PLATFORM_H

#include "app.h"
#include "check.h"

#include <stdio.h>
#include <string.h>

typedef struct pretend {
    lc_platform platform;
    lc_app *app;
    lc_devices devices;
    double wall;
    lc_app_output output;

    /* It stands for `connect`. */
    lc_transport *(*way_to)(const lc_destination *destination, lc_error *error);
    lc_destination destination; /* the last */
    lc_transport *transport;    /* while it is connected */
    int connects;
    bool labelled[LC_BUTTON_COUNT]; /* the keys that the last frame named */
    lc_settings saved;
    char token_address[64];
} pretend;

static pretend machine;

/* The left of an AZERTY keyboard, and its M. */
static inline const char *printed_on_azerty(void *context, int button)
{
    static const char *const caps[LC_BUTTON_COUNT] = {
        ['Q'] = "A", ['W'] = "Z", ['A'] = "Q", ['Z'] = "W",
        [';'] = "M", ['M'] = ",", [','] = ";", ['2'] = "é"};
    ((pretend *)context)->labelled[button] = true;
    return caps[button];
}

static inline void note_settings(const lc_settings *before, const lc_settings *after)
{
    (void)before;
    machine.saved = *after;
}

static inline void note_token(const char *address, const uint8_t token[LC_TOKEN_SIZE])
{
    (void)token;
    snprintf(machine.token_address, sizeof machine.token_address, "%s", address);
}

static inline void recall_sevens(const char *address, uint8_t token[LC_TOKEN_SIZE])
{
    (void)address;
    memset(token, 7, LC_TOKEN_SIZE);
}

static inline void list_nothing(lc_kept_journals *journals)
{
    assert_int_equal(journals->count, 0);
}

static inline lc_transport *note_connection(void *context, const lc_destination *destination,
                                            const char *password, lc_error *error)
{
    (void)password;
    pretend *self = context;
    assert_null(self->transport);
    self->destination = *destination;
    self->connects++;
    return self->transport = self->way_to(destination, error);
}

static inline void note_disconnection(void *context)
{
    pretend *self = context;
    assert_non_null(self->transport);
    self->transport = NULL;
}

static inline void start_app(lc_app_start start)
{
    machine = (pretend){.wall = 100};
    machine.platform = (lc_platform){
        .save_settings = note_settings,
        .keep_token = note_token,
        .recall_token = recall_sevens,
        .list_journals = list_nothing,
        .context = &machine,
        .printed_on_key = printed_on_azerty,
        .connect = note_connection,
        .disconnect = note_disconnection,
    };
    machine.app = lc_app_create(&machine.platform, &start);
}

static inline void frame_after(double seconds)
{
    machine.wall += seconds;
    memset(machine.labelled, 0, sizeof machine.labelled);
    machine.output = lc_app_frame(machine.app, &(lc_app_input){&machine.devices, machine.wall, 960,
                                                               640, .quality = LC_QUALITY_LOW});
    lc_devices_next_frame(&machine.devices);
}

static inline void pass_time(double seconds)
{
    for (int i = 0; i < seconds * 20; i++)
        frame_after(0.05);
}

/* And a frame more, to show what came of it. */
static inline void tap(int button)
{
    lc_devices_set_button(&machine.devices, button, true);
    lc_devices_set_button(&machine.devices, button, false);
    frame_after(0.05);
    if (!machine.output.quits)
        frame_after(0.05);
}

static inline void type(const char *text)
{
    snprintf(machine.devices.typed, sizeof machine.devices.typed, "%s", text);
    frame_after(0.05);
}

/* From the first row of a menu. A negative `row` counts back from the last. */
static inline void choose_row(int row)
{
    for (int i = 0; i < abs(row); i++)
        tap(row > 0 ? LC_KEY_DOWN : LC_KEY_UP);
    tap(LC_KEY_ENTER);
}

#endif
