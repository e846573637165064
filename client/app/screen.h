/* A screen is a function of its own state and of this context, called once for each frame. It
 * returns the screen that the next frame is to have, and never calls another. */
#ifndef LC_SCREEN_H
#define LC_SCREEN_H

#include "display.h"
#include "platform.h"
#include "sounds.h"
#include "ui.h"

typedef enum lc_screen {
    LC_SCREEN_MAIN,
    LC_SCREEN_HOST,
    LC_SCREEN_JOIN,
    LC_SCREEN_PASSWORD,
    LC_SCREEN_REPLAYS,
    LC_SCREEN_SETTINGS,
    LC_SCREEN_KEYS,
    LC_SCREEN_GAME, /* connecting, the lobby or flight, as the link has it */
    LC_SCREEN_MATCH_MENU,
    LC_SCREEN_PLAYBACK,
    LC_SCREEN_LESSONS,
    LC_SCREEN_LESSON,
    LC_SCREEN_NONE /* the player has quit */
} lc_screen;

typedef struct lc_screen_context {
    const lc_platform *platform;
    lc_settings *settings;
    lc_actions actions;
    lc_display *display;
    lc_sounds *sounds;
    lc_ui *menu;         /* this screen's own */
    const char *message; /* why the player is back at this screen, or empty */
    lc_error *failure;   /* the next screen's message, if it is given one */
} lc_screen_context;

static inline lc_ui *lc_begin_menu(const lc_screen_context *context, const char *title)
{
    lc_ui_begin(context->menu, &context->display->canvas, &context->actions, title);
    return context->menu;
}

/* In points. */
static inline lc_point lc_pointer_of(const lc_screen_context *context)
{
    lc_pixel pointer = context->actions.devices->pointer;
    double scale = context->display->canvas.scale;
    return (lc_point){pointer.x / scale, pointer.y / scale};
}

#endif
