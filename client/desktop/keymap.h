/* SDL's keys and buttons as the app's. Each gives 0 for one that the app does not know. */
#ifndef LC_KEYMAP_H
#define LC_KEYMAP_H

#include <SDL.h>

int lc_button_of_key(SDL_Scancode key);
int lc_button_of_mouse(int sdl_button);
int lc_button_of_gamepad(SDL_GameControllerButton sdl_button);

/* As in lc_platform. SDL's video must be running. */
const char *lc_printed_on_key(int button);

#endif
