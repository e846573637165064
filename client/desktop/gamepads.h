/* Every gamepad that is plugged in, as one.
 *
 * SDL has a list of them, lays out any other that follows Linux's convention, and reads more from
 * SDL_GAMECONTROLLERCONFIG and SDL_GAMECONTROLLERCONFIG_FILE. */
#ifndef LC_GAMEPADS_H
#define LC_GAMEPADS_H

#include "devices.h"

/* Where it fails, there are none. SDL_Quit ends it. */
void lc_gamepads_start(void);

/* Opens or closes the one that an SDL_CONTROLLERDEVICEADDED or REMOVED event names. */
void lc_gamepads_add(int index);
void lc_gamepads_remove(int instance);

/* A button is down if it is on any, and each axis is that which is pushed furthest. */
lc_gamepad lc_gamepads_read(void);

#endif
