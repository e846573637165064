/* The menus for the settings and the keys. */
#include "app.h"

#include "text.h"

#include <string.h>

static void offer_number(lc_ui *ui, const char *label, double *number, lc_range range, double step,
                         double shown_scale)
{
    char value[32];
    snprintf(value, sizeof value, "%.3g", *number * shown_scale);
    int steps = lc_ui_choice(ui, label, value);
    if (steps != 0)
        *number = lc_clamp((round(*number / step) + steps) * step, range.low, range.high);
}

static int offer_words(lc_ui *ui, const char *label, const char *const *words, int index)
{
    int count = 1;
    while (words[count])
        count++;
    return (index + count + lc_ui_choice(ui, label, words[index])) % count;
}

/* What is in force when the player leaves the menu is what is kept. */
static void keep(lc_app *app)
{
    lc_text_clean(app->settings.name, sizeof app->settings.name, app->settings.name);
    memcpy(app->settings.address, app->stored.address, sizeof app->stored.address);
    app->stored = app->settings;
    lc_app_save_settings(app);
}

void lc_settings_screen(lc_app *app)
{
    lc_settings *settings = &app->settings;
    lc_effects *effects = &settings->effects;
    lc_ui *ui = lc_app_menu(app, "Settings");
    lc_ui_field(ui, "Name", settings->name, sizeof settings->name, false);
    offer_number(ui, "Mouse speed", &settings->mouse_speed, (lc_range){0.1, 10}, 0.1, 1);
    lc_ui_switch(ui, "Invert the mouse", &settings->invert);
    offer_number(ui, "Field of view", &settings->fov, (lc_range){30, 150}, 5, 1);
    offer_number(ui, "Volume", &settings->volume, (lc_range){0, 1}, 0.1, 100);
    settings->quality = offer_words(ui, "Quality", lc_quality_names, settings->quality);
    lc_ui_switch(ui, "Aberration", &effects->aberration);
    effects->colour = (lc_colour_model)offer_words(ui, "Doppler shift", lc_colour_model_names,
                                                   (int)effects->colour);
    lc_ui_switch(ui, "Beaming", &effects->beaming);
    lc_ui_switch(ui, "Tone those down", &effects->comfort);
    lc_ui_switch(ui, "Grid", &effects->grid);
    bool binds = lc_ui_button(ui, "Keys", "");
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    if (binds) {
        lc_app_go(app, LC_SCREEN_KEYS);
    } else if (leaves) {
        keep(app);
        lc_app_go(app, app->link ? LC_SCREEN_MATCH_MENU : LC_SCREEN_MAIN);
    }
}

/* An action that had the key gets the old one in exchange. */
static void give_key(lc_settings *settings, int action, int button)
{
    for (int other = 0; other < LC_ACTION_COUNT; other++) {
        if (settings->keys[other] == button)
            settings->keys[other] = settings->keys[action];
    }
    settings->keys[action] = button;
}

void lc_keys_screen(lc_app *app)
{
    static const lc_devices untouched;
    int button = app->hands.devices->last_pressed;
    if (app->rebinding) {
        app->hands.devices = &untouched;
        if (button && button != GLFW_KEY_ESCAPE)
            give_key(&app->settings, app->rebinding - 1, button);
        app->rebinding = button ? 0 : app->rebinding;
    }
    lc_ui *ui = lc_app_menu(app, "Keys");
    for (int action = 0; action < LC_ACTION_COUNT; action++) {
        char label[32];
        snprintf(label, sizeof label, "%s", lc_action_names[action]);
        if (strchr(label, '_'))
            *strchr(label, '_') = ' ';
        lc_button_name key = lc_button_label(app->settings.keys[action]);
        if (lc_ui_button(ui, label, app->rebinding == action + 1 ? "press a key" : key.text))
            app->rebinding = action + 1;
    }
    if (lc_ui_button(ui, "Back to the usual keys", ""))
        memcpy(app->settings.keys, lc_settings_default().keys, sizeof app->settings.keys);
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    lc_ui_aside(
        ui, LC_UI_TOP, LC_WHITE,
        "The mouse's left button also fires, and its right one brakes. On a gamepad the sticks "
        "thrust and "
        "aim, the triggers boost and fire, the bumpers roll, B brakes and Y changes weapon.");
    if (leaves)
        lc_app_go(app, LC_SCREEN_SETTINGS);
}
