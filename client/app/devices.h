/* What the keyboard, the mouse and a gamepad have done since the last frame. A platform fills it
 * in. */
#ifndef LC_DEVICES_H
#define LC_DEVICES_H

#include "buttons.h"
#include "camera.h"

#include <stddef.h>

/* Each from -1 to 1. */
typedef struct lc_stick {
    double right;
    double down;
} lc_stick;

/* Zero is at rest. */
typedef struct lc_gamepad {
    bool buttons[LC_BUTTON_COUNT - LC_PAD_A]; /* from LC_PAD_A */
    lc_stick left_stick;
    lc_stick right_stick;
    double left_trigger; /* from 0 to 1 */
    double right_trigger;
} lc_gamepad;

/* Zero is untouched. */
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
    lc_gamepad gamepad; /* past its dead zones */
} lc_devices;

/* Forgets what happened, and keeps what is held. */
void lc_devices_next_frame(lc_devices *devices);

/* Pressing a button that is down repeats it. A number that is no button is ignored. */
void lc_devices_set_button(lc_devices *devices, int button, bool down);

void lc_devices_set_gamepad(lc_devices *devices, const lc_gamepad *gamepad);

/* Adds what was typed to `text`, and obeys the backspace key. */
void lc_devices_edit(const lc_devices *devices, char *text, size_t size);

#endif
