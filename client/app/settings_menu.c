#include "settings_menu.h"

#include "hints.h"
#include "scalar.h"
#include "text.h"

#include <stdio.h>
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

lc_screen lc_settings_screen(lc_settings_menu *menu, const lc_screen_context *context)
{
    lc_settings *settings = context->settings;
    lc_effects *effects = &settings->effects;
    lc_ui *ui = lc_begin_menu(context, "Settings");
    lc_ui_field(ui, "Name", settings->name, sizeof settings->name, false);
    offer_number(ui, "Mouse speed", &settings->mouse_speed, (lc_range){0.1, 10}, 0.1, 1);
    lc_ui_switch(ui, "Invert the mouse", &settings->invert);
    lc_ui_switch(ui, "Tablet or remote pointer", &settings->absolute_pointer);
    offer_number(ui, "Field of view", &settings->fov, (lc_range){30, 150}, 5, 1);
    offer_number(ui, "Volume", &settings->volume, (lc_range){0, 1}, 0.1, 100);
    settings->quality = offer_words(ui, "Quality", lc_quality_names, settings->quality);
    lc_ui_switch(ui, "Aberration", &effects->aberration);
    effects->colour = (lc_colour_model)offer_words(ui, "Doppler shift", lc_colour_model_names,
                                                   (int)effects->colour);
    lc_ui_switch(ui, "Beaming", &effects->beaming);
    lc_ui_switch(ui, "Tone those down", &effects->comfort);
    lc_ui_switch(ui, "Grid", &effects->grid);
    lc_ui_switch(ui, "The gun locks on", &settings->swivel);
    bool binds = lc_ui_button(ui, "Keys", "");
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    if (binds)
        return LC_SCREEN_KEYS;
    return leaves ? menu->way_back : LC_SCREEN_SETTINGS;
}

/* Esc calls it off, but for an action whose usual key that is. */
static void take_key(lc_settings_menu *menu, lc_settings *settings, int button)
{
    if (!button)
        return;
    if (button != LC_KEY_ESCAPE || lc_action_table[menu->rebinding].usual_key == button)
        lc_bind(settings->keys, menu->rebinding, button);
    menu->awaits_key = false;
}

static void offer_keys(lc_settings_menu *menu, const lc_screen_context *context)
{
    for (lc_action action = 0; action < LC_ACTION_COUNT; action++) {
        lc_button_name key = lc_button_label(context->platform, context->settings->keys[action]);
        if (lc_rival_of(context->settings->keys, action) >= 0)
            key = (lc_button_name){"none"};
        bool is_awaited = menu->awaits_key && menu->rebinding == action;
        if (lc_ui_button(context->menu, lc_action_table[action].label,
                         is_awaited ? "press a key" : key.text)) {
            menu->awaits_key = true;
            menu->rebinding = action;
        }
    }
}

lc_screen lc_keys_screen(lc_settings_menu *menu, const lc_screen_context *context)
{
    lc_settings *settings = context->settings;
    lc_screen_context listing = *context;
    if (menu->awaits_key) {
        take_key(menu, settings, context->actions.devices->last_pressed);
        listing.actions = lc_no_actions(&context->actions);
    }
    lc_ui *ui = lc_begin_menu(&listing, "Keys");
    offer_keys(menu, context);
    if (lc_ui_button(ui, "Back to the usual keys", ""))
        memcpy(settings->keys, lc_settings_default().keys, sizeof settings->keys);
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    lc_ui_aside(ui, LC_UI_TOP, LC_WHITE,
                "The mouse's left button also fires, and its right one brakes. On a gamepad the "
                "sticks thrust and aim, the triggers boost and fire, the bumpers roll, B brakes "
                "and Y changes weapon. Pressing the left stick, or the wheel, sets off the mines.");
    return leaves ? LC_SCREEN_SETTINGS : LC_SCREEN_KEYS;
}

void lc_settings_menu_close(lc_settings_menu *menu, const lc_platform *platform,
                            lc_settings *settings)
{
    menu->awaits_key = false;
    lc_text_clean(settings->name, sizeof settings->name, settings->name);
    platform->save_settings(&menu->before, settings);
}
