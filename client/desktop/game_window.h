/* The window and its OpenGL 3.3 context, on X11 or Wayland. */
#ifndef LC_GAME_WINDOW_H
#define LC_GAME_WINDOW_H

#include "failure.h"

#include <SDL.h>

/* It starts SDL, and its context is current. NULL on failure. Close it whatever the result. */
SDL_Window *lc_game_window_open(int width, int height, lc_error *error);
void lc_game_window_close(SDL_Window *window);

/* Whether it is minimised, or otherwise taken off the screen. Wayland does not tell, but there a
 * swap gives up after ten refreshes, so that a hidden window draws little and stays connected. */
bool lc_game_window_is_hidden(SDL_Window *window);

/* Of the monitor that it is on, and no less than 60. */
double lc_game_window_refresh_rate(SDL_Window *window);

/* It fills the monitor that it is on, in that monitor's own mode. */
void lc_game_window_toggle_full_screen(SDL_Window *window);

#endif
