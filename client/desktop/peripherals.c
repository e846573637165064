#include "peripherals.h"

#include "gamepads.h"
#include "keymap.h"
#include "scalar.h"
#include "text.h"

#include <string.h>

static void take_key(lc_devices *devices, const SDL_KeyboardEvent *key)
{
    int button = lc_button_of_key(key->keysym.scancode);
    bool down = key->state == SDL_PRESSED;
    lc_devices_set_button(devices, button, down);
    bool is_v = button == 'V' || key->keysym.sym == SDLK_v;
    if (is_v && down && !key->repeat && (key->keysym.mod & KMOD_CTRL)) {
        char *pasted = SDL_GetClipboardText();
        lc_text_clean(devices->typed, sizeof devices->typed, pasted);
        SDL_free(pasted);
    }
}

static void take_text(lc_devices *devices, const char *text)
{
    size_t length = strlen(devices->typed);
    if (length + strlen(text) < sizeof devices->typed)
        memcpy(devices->typed + length, text, strlen(text) + 1);
}

static void take_motion(lc_peripherals *peripherals, SDL_Window *window,
                        const SDL_MouseMotionEvent *motion)
{
    lc_pointer_sample *sample = &peripherals->sample;
    sample->raw.x += motion->xrel;
    sample->raw.y += motion->yrel;
    if (hypot(motion->xrel, motion->yrel) > hypot(sample->largest_raw.x, sample->largest_raw.y))
        sample->largest_raw = (lc_pixel){motion->xrel, motion->yrel};
    int units;
    int pixels;
    SDL_GetWindowSize(window, &units, NULL);
    SDL_GL_GetDrawableSize(window, &pixels, NULL);
    double density = pixels / lc_max(units, 1);
    peripherals->devices.pointer = (lc_pixel){motion->x * density, motion->y * density};
    peripherals->devices.pointer_moved = true;
}

static void take_event(lc_peripherals *peripherals, SDL_Window *window, const SDL_Event *event)
{
    lc_devices *devices = &peripherals->devices;
    switch (event->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        take_key(devices, &event->key);
        break;
    case SDL_TEXTINPUT:
        take_text(devices, event->text.text);
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        lc_devices_set_button(devices, lc_button_of_mouse(event->button.button),
                              event->button.state == SDL_PRESSED);
        break;
    case SDL_MOUSEWHEEL:
        devices->wheel += event->wheel.y;
        break;
    case SDL_MOUSEMOTION:
        take_motion(peripherals, window, &event->motion);
        break;
    case SDL_CONTROLLERDEVICEADDED:
        lc_gamepads_add(event->cdevice.which);
        break;
    case SDL_CONTROLLERDEVICEREMOVED:
        lc_gamepads_remove(event->cdevice.which);
        break;
    case SDL_QUIT:
        peripherals->asks_to_quit = true;
        break;
    default:
        break;
    }
}

/* While SDL holds a mouse, the place in its events is only the sum of the counts. X11 can be asked
 * for the true one. */
static void locate_pointer(lc_pointer_sample *sample, SDL_Window *window)
{
    SDL_Point place;
    SDL_Point origin = {0};
    SDL_Point size;
    SDL_GetWindowSize(window, &size.x, &size.y);
    if (strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0) {
        SDL_GetGlobalMouseState(&place.x, &place.y);
        SDL_GetWindowPosition(window, &origin.x, &origin.y);
    } else {
        SDL_GetMouseState(&place.x, &place.y);
    }
    sample->place = (lc_pixel){place.x - origin.x, place.y - origin.y};
    sample->origin = (lc_pixel){origin.x, origin.y};
    sample->size = (lc_pixel){size.x, size.y};
    sample->has_left = SDL_GetMouseFocus() != window;
}

void lc_peripherals_poll(lc_peripherals *peripherals, SDL_Window *window, double wall_step)
{
    lc_devices_next_frame(&peripherals->devices);
    peripherals->sample = (lc_pointer_sample){.wall_step = wall_step};
    for (SDL_Event event; SDL_PollEvent(&event);)
        take_event(peripherals, window, &event);
    lc_gamepad gamepad = lc_gamepads_read();
    lc_devices_set_gamepad(&peripherals->devices, &gamepad);

    peripherals->devices.motion = peripherals->sample.raw;
    if (peripherals->is_aiming && SDL_GetKeyboardFocus() == window) {
        locate_pointer(&peripherals->sample, window);
        peripherals->devices.motion = lc_pointer_aim(&peripherals->pointer, &peripherals->sample);
    } else if (peripherals->is_aiming) {
        peripherals->devices.motion = (lc_pixel){0};
        peripherals->pointer.has_place = false;
    }
}

void lc_peripherals_set_aiming(lc_peripherals *peripherals, bool aims, bool by_place)
{
    if (aims != peripherals->is_aiming)
        peripherals->pointer = (lc_pointer){.is_absolute = by_place};
    peripherals->is_aiming = aims;
    const lc_pointer *pointer = &peripherals->pointer;
    bool was_held = SDL_GetRelativeMouseMode();
    SDL_SetRelativeMouseMode(aims && !pointer->is_absolute);
    /* As SDL lets go, it moves the pointer to the sum of the counts, which here are nonsense. */
    if (was_held && aims && pointer->is_absolute)
        SDL_WarpMouseInWindow(NULL, (int)pointer->place.x, (int)pointer->place.y);
}

void lc_peripherals_set_typing(bool types)
{
    if (types && !SDL_IsTextInputActive())
        SDL_StartTextInput();
    else if (!types && SDL_IsTextInputActive())
        SDL_StopTextInput();
}
