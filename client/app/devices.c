#include "devices.h"

#include "scalar.h"

#include <string.h>

static const double DEAD_ZONE = 0.15;

void lc_devices_next_frame(lc_devices *devices)
{
    memset(devices->pressed, 0, sizeof devices->pressed);
    memset(devices->repeated, 0, sizeof devices->repeated);
    devices->last_pressed = 0;
    devices->typed[0] = '\0';
    devices->pointer_moved = false;
    devices->motion = (lc_pixel){0};
    devices->wheel = 0;
}

void lc_devices_set_button(lc_devices *devices, int button, bool down)
{
    if (button <= 0 || button >= LC_BUTTON_COUNT)
        return;
    if (down && !devices->down[button]) {
        devices->pressed[button] = true;
        devices->last_pressed = button;
    }
    devices->repeated[button] = devices->repeated[button] || down;
    devices->down[button] = down;
}

static double past_dead_zone(double value)
{
    return copysign(lc_max(fabs(value) - DEAD_ZONE, 0) / (1 - DEAD_ZONE), value);
}

static lc_stick stick_past_dead_zone(lc_stick stick)
{
    return (lc_stick){past_dead_zone(stick.right), past_dead_zone(stick.down)};
}

void lc_devices_set_gamepad(lc_devices *devices, const lc_gamepad *gamepad)
{
    for (int button = LC_PAD_A; button < LC_BUTTON_COUNT; button++) {
        bool down = gamepad->buttons[button - LC_PAD_A];
        if (down != devices->down[button])
            lc_devices_set_button(devices, button, down);
    }
    devices->gamepad = *gamepad;
    devices->gamepad.left_stick = stick_past_dead_zone(gamepad->left_stick);
    devices->gamepad.right_stick = stick_past_dead_zone(gamepad->right_stick);
    devices->gamepad.left_trigger = past_dead_zone(gamepad->left_trigger);
    devices->gamepad.right_trigger = past_dead_zone(gamepad->right_trigger);
}

void lc_devices_edit(const lc_devices *devices, char *text, size_t size)
{
    size_t length = strlen(text);
    if (devices->repeated[LC_KEY_BACKSPACE] && length > 0) {
        do
            length--;
        while (length > 0 && (text[length] & 0xc0) == 0x80);
        text[length] = '\0';
    }
    if (length + strlen(devices->typed) < size)
        memcpy(text + length, devices->typed, strlen(devices->typed) + 1);
}
