#include "devices.h"

#include "array.h"
#include "scalar.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const double DEAD_ZONE = 0.15;

static const struct {
    int button;
    const char *name;
} NAMES[] = {
    {GLFW_KEY_SPACE, "Space"},
    {GLFW_KEY_ENTER, "Enter"},
    {GLFW_KEY_TAB, "Tab"},
    {GLFW_KEY_BACKSPACE, "Backspace"},
    {GLFW_KEY_LEFT, "Left"},
    {GLFW_KEY_RIGHT, "Right"},
    {GLFW_KEY_UP, "Up"},
    {GLFW_KEY_DOWN, "Down"},
    {GLFW_KEY_LEFT_SHIFT, "Shift"},
    {GLFW_KEY_RIGHT_SHIFT, "RightShift"},
    {GLFW_KEY_LEFT_CONTROL, "Ctrl"},
    {GLFW_KEY_RIGHT_CONTROL, "RightCtrl"},
    {GLFW_KEY_LEFT_ALT, "Alt"},
    {GLFW_KEY_RIGHT_ALT, "RightAlt"},
    {GLFW_KEY_CAPS_LOCK, "CapsLock"},
    {GLFW_KEY_SEMICOLON, "Semicolon"},
    {GLFW_KEY_APOSTROPHE, "Apostrophe"},
    {GLFW_KEY_PAGE_UP, "PageUp"},
    {GLFW_KEY_PAGE_DOWN, "PageDown"},
    {LC_MOUSE, "LeftClick"},
    {LC_MOUSE + 1, "RightClick"},
    {LC_MOUSE + 2, "MiddleClick"},
};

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

void lc_devices_set_gamepad(lc_devices *devices, const GLFWgamepadstate *state)
{
    for (int button = 0; button <= GLFW_GAMEPAD_BUTTON_LAST; button++) {
        bool down = state && state->buttons[button];
        if (down != devices->down[LC_PAD + button])
            lc_devices_set_button(devices, LC_PAD + button, down);
    }
    for (size_t axis = 0; axis < LC_COUNT(devices->sticks); axis++)
        devices->sticks[axis] = state ? past_dead_zone(state->axes[axis]) : 0;
    for (size_t side = 0; side < LC_COUNT(devices->triggers); side++)
        devices->triggers[side] =
            state ? past_dead_zone((state->axes[GLFW_GAMEPAD_AXIS_LEFT_TRIGGER + side] + 1) / 2)
                  : 0;
}

void lc_devices_edit(const lc_devices *devices, char *text, size_t size)
{
    size_t length = strlen(text);
    if (devices->repeated[GLFW_KEY_BACKSPACE] && length > 0) {
        do
            length--;
        while (length > 0 && (text[length] & 0xc0) == 0x80);
        text[length] = '\0';
    }
    if (length + strlen(devices->typed) < size)
        memcpy(text + length, devices->typed, strlen(devices->typed) + 1);
}

lc_button_name lc_button_to_name(int button)
{
    lc_button_name name;
    if (button > ' ' && button < 127)
        snprintf(name.text, sizeof name.text, "%c", button);
    else if (button >= GLFW_KEY_F1 && button <= GLFW_KEY_F25)
        snprintf(name.text, sizeof name.text, "F%d", button - GLFW_KEY_F1 + 1);
    else
        snprintf(name.text, sizeof name.text, "Button%d", button);
    for (size_t i = 0; i < LC_COUNT(NAMES); i++) {
        if (NAMES[i].button == button)
            snprintf(name.text, sizeof name.text, "%s", NAMES[i].name);
    }
    return name;
}

int lc_button_from_name(const char *name)
{
    for (int button = GLFW_KEY_SPACE; button < LC_BUTTON_COUNT; button++) {
        if (strcasecmp(lc_button_to_name(button).text, name) == 0)
            return button;
    }
    return 0;
}

lc_button_name lc_button_label(int button)
{
    lc_button_name label = lc_button_to_name(button);
    const char *printed =
        button > ' ' && button <= GLFW_KEY_GRAVE_ACCENT ? glfwGetKeyName(button, 0) : NULL;
    if (printed) {
        snprintf(label.text, sizeof label.text, "%s", printed);
        label.text[0] = (char)toupper((unsigned char)label.text[0]);
    }
    return label;
}
