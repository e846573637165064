#include "actions.h"

#include "array.h"

static bool types_a_character(int button)
{
    return button <= LC_KEY_WORLD_2 || (button >= LC_KEY_KEYPAD_0 && button < LC_KEY_KEYPAD_ENTER);
}

static bool is_on(const lc_actions *actions, lc_action action, const bool *buttons)
{
    const int *keys = actions->settings->keys;
    const int *spares = lc_action_table[action].spares;
    const int candidates[] = {keys[action], spares[0], spares[1]};
    for (size_t i = 0; i < LC_COUNT(candidates); i++) {
        int button = candidates[i];
        if (buttons[button] && !(actions->typing && types_a_character(button)) &&
            lc_action_of(keys, actions->situation, button) == (int)action)
            return true;
    }
    return false;
}

bool lc_is_pressed(const lc_actions *actions, lc_action action)
{
    return is_on(actions, action, actions->devices->pressed);
}

bool lc_is_held(const lc_actions *actions, lc_action action)
{
    return is_on(actions, action, actions->devices->down) || lc_is_pressed(actions, action);
}

int lc_steps(const lc_actions *actions, lc_action more, lc_action less)
{
    const bool *repeated = actions->devices->repeated;
    return is_on(actions, more, repeated) - is_on(actions, less, repeated);
}

lc_actions lc_no_actions(const lc_actions *actions)
{
    static const lc_devices untouched;
    lc_actions none = *actions;
    none.devices = &untouched;
    return none;
}
