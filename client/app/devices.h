/* What the keyboard, the mouse and a gamepad have done since the last frame. */
#ifndef LC_DEVICES_H
#define LC_DEVICES_H

#include "camera.h"

#include <GLFW/glfw3.h>
#include <stddef.h>

/* A button is a GLFW key, which names a position by what a US keyboard has there, or one of these.
 */
enum {
    LC_MOUSE = GLFW_KEY_LAST + 1,
    LC_PAD = LC_MOUSE + GLFW_MOUSE_BUTTON_LAST + 1,
    LC_BUTTON_COUNT = LC_PAD + GLFW_GAMEPAD_BUTTON_LAST + 1
};

typedef struct lc_devices {
    bool down[LC_BUTTON_COUNT];
    bool pressed[LC_BUTTON_COUNT];  /* even for a moment */
    bool repeated[LC_BUTTON_COUNT]; /* pressed, or held long enough to repeat */
    int last_pressed;               /* or 0 */
    char typed[128];
    lc_pixel pointer;
    bool pointer_moved;
    lc_pixel motion; /* in the mouse's own counts */
    double wheel;
    double sticks[4];   /* as GLFW numbers the axes, from -1 to 1 */
    double triggers[2]; /* from 0 to 1 */
} lc_devices;

/* Forgets what happened, and keeps what is held. */
void lc_devices_next_frame(lc_devices *devices);

void lc_devices_set_button(lc_devices *devices, int button, bool down);

/* `state` is NULL when there is no gamepad. */
void lc_devices_set_gamepad(lc_devices *devices, const GLFWgamepadstate *state);

/* Adds what was typed to `text`, and obeys the backspace key. */
void lc_devices_edit(const lc_devices *devices, char *text, size_t size);

typedef struct lc_button_name {
    char text[24];
} lc_button_name;

/* The name in a settings file, which is the same on every layout, and back. 0 if there is none. */
lc_button_name lc_button_to_name(int button);
int lc_button_from_name(const char *name);

/* What is printed on it on this keyboard. GLFW must be running. */
lc_button_name lc_button_label(int button);

#endif
