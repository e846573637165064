#include "game_window.h"

#include "scalar.h"

/* Wayland scales a window for a dense monitor. On X11 that is left to the program. */
static int x11_scale(int width, int height)
{
    float dots_per_inch;
    SDL_Rect room;
    if (strcmp(SDL_GetCurrentVideoDriver(), "x11") != 0 ||
        SDL_GetDisplayDPI(0, NULL, &dots_per_inch, NULL) != 0 ||
        SDL_GetDisplayUsableBounds(0, &room) != 0)
        return 1;
    double fits = lc_min((double)room.w / width, (double)room.h / height);
    return (int)lc_max(lc_min(dots_per_inch / 96.0 + 0.35, fits), 1);
}

SDL_Window *lc_game_window_open(int width, int height, lc_error *error)
{
    /* Left to choose, SDL would end by drawing where nobody can see. */
    SDL_SetHint(SDL_HINT_VIDEODRIVER, getenv("WAYLAND_DISPLAY") ? "x11,wayland" : "x11");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_APP_NAME, "Lightcone");
    if (SDL_Init(SDL_INIT_VIDEO) != 0) {
        lc_error_set(error, false,
                     "there is no display to open a window on (%s). --screenshot needs none.",
                     SDL_GetError());
        return NULL;
    }
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_GREEN_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_BLUE_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
    int scale = x11_scale(width, height);
    SDL_Window *window = SDL_CreateWindow(
        "Lightcone", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, scale * width,
        scale * height, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (!window || !SDL_GL_CreateContext(window)) {
        lc_error_set(error, false, "the graphics driver does not offer OpenGL 3.3 (%s).",
                     SDL_GetError());
        SDL_DestroyWindow(window);
        return NULL;
    }
    SDL_GL_SetSwapInterval(1);
    return window;
}

void lc_game_window_close(SDL_Window *window)
{
    if (window) {
        SDL_GL_DeleteContext(SDL_GL_GetCurrentContext());
        SDL_DestroyWindow(window);
    }
    SDL_Quit();
}

bool lc_game_window_is_hidden(SDL_Window *window)
{
    return SDL_GetWindowFlags(window) & (SDL_WINDOW_HIDDEN | SDL_WINDOW_MINIMIZED);
}

double lc_game_window_refresh_rate(SDL_Window *window)
{
    SDL_DisplayMode mode = {0};
    SDL_GetDesktopDisplayMode(SDL_GetWindowDisplayIndex(window), &mode);
    return lc_max(mode.refresh_rate, 60);
}

void lc_game_window_toggle_full_screen(SDL_Window *window)
{
    bool is_full = SDL_GetWindowFlags(window) & SDL_WINDOW_FULLSCREEN;
    SDL_SetWindowFullscreen(window, is_full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}
