/* SDL's events as the app's devices. The gamepads are SDL's virtual ones. */
#include "check.h"
#include "gamepads.h"
#include "keymap.h"
#include "peripherals.h"

#include <stdio.h>

static lc_peripherals peripherals;

static const lc_devices *poll(void)
{
    lc_peripherals_poll(&peripherals, NULL, 0);
    return &peripherals.devices;
}

/* These numbers are in players' settings files. */
TEST(keys_have_their_lasting_numbers_and_no_two_share_one)
{
    static const struct {
        const char *name;
        int button;
    } keys[] = {
        {"W", 87},         {"9", 57},
        {"0", 48},         {"/", 47},
        {"Left", 263},     {"Up", 265},
        {"Pause", 284},    {"F12", 301},
        {"F24", 313},      {"Keypad 0", 320},
        {"Keypad 9", 329}, {"Keypad .", 330},
        {"Keypad -", 333}, {"Keypad Enter", 335},
        {"Left GUI", 343}, {"Right Ctrl", 345},
    };
    for (size_t i = 0; i < LC_COUNT(keys); i++)
        assert_int_equal(lc_button_of_key(SDL_GetScancodeFromName(keys[i].name)), keys[i].button);
    int uses[LC_BUTTON_COUNT] = {0};
    for (SDL_Scancode key = 0; key < SDL_NUM_SCANCODES; key++)
        uses[lc_button_of_key(key)]++;
    for (int button = 1; button < UINT8_MAX; button++)
        uses[lc_button_of_mouse(button)]++;
    for (SDL_GameControllerButton button = 0; button < SDL_CONTROLLER_BUTTON_MAX; button++)
        uses[lc_button_of_gamepad(button)]++;
    for (int button = 1; button < LC_BUTTON_COUNT; button++)
        assert_in_range(uses[button], button >= LC_KEY_SHIFT, 1);
    assert_int_equal(lc_button_of_mouse(SDL_BUTTON_RIGHT), LC_MOUSE_RIGHT);
}

static SDL_Joystick *plug_in(SDL_JoystickType type)
{
    SDL_VirtualJoystickDesc description = {.version = SDL_VIRTUAL_JOYSTICK_DESC_VERSION,
                                           .type = (Uint16)type,
                                           .naxes = 6,
                                           .nbuttons = 15,
                                           .vendor_id = 0x1209,
                                           .product_id = 0x7777,
                                           .name = "Next year's gamepad"};
    SDL_Joystick *stick = SDL_JoystickOpen(SDL_JoystickAttachVirtualEx(&description));
    assert_non_null(stick);
    poll();
    return stick;
}

static void unplug(SDL_Joystick *stick)
{
    SDL_JoystickID instance = SDL_JoystickInstanceID(stick);
    SDL_JoystickClose(stick);
    for (int index = 0; index < SDL_NumJoysticks(); index++) {
        if (SDL_JoystickGetDeviceInstanceID(index) == instance)
            SDL_JoystickDetachVirtual(index);
    }
    poll();
}

TEST(gamepad_that_no_list_has_works_from_when_it_is_plugged_in_until_it_is_pulled)
{
    SDL_Joystick *idle = plug_in(SDL_JOYSTICK_TYPE_GAMECONTROLLER);
    SDL_Joystick *held = plug_in(SDL_JOYSTICK_TYPE_GAMECONTROLLER);
    SDL_JoystickSetVirtualButton(held, SDL_CONTROLLER_BUTTON_DPAD_LEFT, 1);
    SDL_JoystickSetVirtualAxis(held, SDL_CONTROLLER_AXIS_RIGHTY, SDL_JOYSTICK_AXIS_MIN);
    SDL_JoystickSetVirtualAxis(held, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MAX);
    const lc_devices *devices = poll();
    assert_true(devices->pressed[LC_PAD_LEFT]);
    assert_close(devices->gamepad.right_stick.down, -1, 1e-9);
    assert_close(devices->gamepad.right_trigger, 1, 1e-9);
    assert_close(devices->gamepad.left_trigger + devices->gamepad.left_stick.down, 0, 0);
    unplug(held);
    assert_true(!devices->down[LC_PAD_LEFT] && devices->gamepad.right_trigger == 0);
    unplug(idle);
}

TEST(mapping_in_the_environment_makes_any_joystick_a_gamepad)
{
    SDL_Joystick *stick = plug_in(SDL_JOYSTICK_TYPE_UNKNOWN);
    SDL_JoystickSetVirtualButton(stick, 7, 1);
    assert_false(poll()->down[LC_PAD_A]);
    char mapping[128];
    SDL_JoystickGetGUIDString(SDL_JoystickGetGUID(stick), mapping, sizeof mapping);
    SDL_strlcat(mapping, ",Mine,a:b7,", sizeof mapping);
    unplug(stick);

    SDL_Quit();
    setenv("SDL_GAMECONTROLLERCONFIG", mapping, 1);
    lc_gamepads_start();
    stick = plug_in(SDL_JOYSTICK_TYPE_UNKNOWN);
    SDL_JoystickSetVirtualButton(stick, 7, 1);
    assert_true(poll()->down[LC_PAD_A]);
    unplug(stick);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_have_their_lasting_numbers_and_no_two_share_one),
        cmocka_unit_test(
            gamepad_that_no_list_has_works_from_when_it_is_plugged_in_until_it_is_pulled),
        cmocka_unit_test(mapping_in_the_environment_makes_any_joystick_a_gamepad),
    };
    setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
    setenv("DBUS_SYSTEM_BUS_ADDRESS", "disabled:", 1);
    lc_gamepads_start();
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    SDL_Quit();
    return failed;
}
