#include "gamepads.h"

#include "keymap.h"
#include "scalar.h"

void lc_gamepads_start(void)
{
    /* Buttons go by their places, as keys do. */
    SDL_SetHint(SDL_HINT_GAMECONTROLLER_USE_BUTTON_LABELS, "0");
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
}

void lc_gamepads_add(int index)
{
    if (!SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(index)))
        SDL_GameControllerOpen(index);
}

void lc_gamepads_remove(int instance)
{
    SDL_GameControllerClose(SDL_GameControllerFromInstanceID(instance));
}

static void add_axis(double *furthest, SDL_GameController *one, SDL_GameControllerAxis axis)
{
    double push = lc_max(SDL_GameControllerGetAxis(one, axis) / (double)SDL_JOYSTICK_AXIS_MAX, -1);
    *furthest = fabs(push) > fabs(*furthest) ? push : *furthest;
}

static void add_gamepad(lc_gamepad *all, SDL_GameController *one)
{
    add_axis(&all->left_stick.right, one, SDL_CONTROLLER_AXIS_LEFTX);
    add_axis(&all->left_stick.down, one, SDL_CONTROLLER_AXIS_LEFTY);
    add_axis(&all->right_stick.right, one, SDL_CONTROLLER_AXIS_RIGHTX);
    add_axis(&all->right_stick.down, one, SDL_CONTROLLER_AXIS_RIGHTY);
    add_axis(&all->left_trigger, one, SDL_CONTROLLER_AXIS_TRIGGERLEFT);
    add_axis(&all->right_trigger, one, SDL_CONTROLLER_AXIS_TRIGGERRIGHT);
    for (SDL_GameControllerButton each = 0; each < SDL_CONTROLLER_BUTTON_MAX; each++) {
        int button = lc_button_of_gamepad(each);
        if (button && SDL_GameControllerGetButton(one, each))
            all->buttons[button - LC_PAD_A] = true;
    }
}

lc_gamepad lc_gamepads_read(void)
{
    lc_gamepad all = {0};
    for (int index = 0; index < SDL_NumJoysticks(); index++) {
        SDL_GameController *one =
            SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(index));
        if (one)
            add_gamepad(&all, one);
    }
    return all;
}
