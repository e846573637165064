/* SDL's events, gathered into the app's devices. */
#ifndef LC_PERIPHERALS_H
#define LC_PERIPHERALS_H

#include "devices.h"
#include "pointer.h"

#include <SDL.h>

/* Zero is before the first frame. */
typedef struct lc_peripherals {
    lc_devices devices;
    bool asks_to_quit;

    bool is_aiming;
    lc_pointer pointer;
    lc_pointer_sample sample;
} lc_peripherals;

/* Takes all that has happened since the last frame, `wall_step` ago. */
void lc_peripherals_poll(lc_peripherals *peripherals, SDL_Window *window, double wall_step);

/* While the pointer aims, a mouse is hidden and held in the window. With `by_place` it is taken for
 * an absolute pointer from the start. */
void lc_peripherals_set_aiming(lc_peripherals *peripherals, bool aims, bool by_place);

/* Only while this is on does an input method get the keys, as for Chinese. */
void lc_peripherals_set_typing(bool types);

#endif
