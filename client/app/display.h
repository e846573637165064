/* What is shown in a frame: a world through a camera, and a canvas over it. */
#ifndef LC_DISPLAY_H
#define LC_DISPLAY_H

#include "hud.h"
#include "renderer.h"
#include "settings.h"

/* What a platform wants of the HUD. Zero suits a desktop. */
typedef struct lc_presentation {
    bool hides_words; /* the platform shows captions and chat itself */
    bool hides_keys;  /* the player has no keyboard */
    double density;   /* the screen's pixels for each of those that its text is sized in */
} lc_presentation;

/* Zero is before the first frame. */
typedef struct lc_display {
    int width;
    int height;
    double wall;
    lc_canvas canvas;
    lc_camera camera;
    const lc_play *world; /* or NULL, for the sky alone */
    bool captures_mouse;
    lc_presentation presentation;

    const char *news;
    double news_until;
} lc_display;

/* Empties it, and points the camera at the sky that is behind the menus. */
void lc_display_begin(lc_display *display, const lc_settings *settings, int width, int height,
                      double wall);

/* Shows `play` from its own eye, and returns a HUD for it. */
lc_hud lc_display_show(lc_display *display, const lc_settings *settings, const lc_play *play,
                       lc_quat orientation);

/* Puts a string that lasts for ever on the HUD for a moment. NULL does nothing. */
void lc_display_announce(lc_display *display, const char *news);

/* It is of the quality `automatic` unless the player has chosen one. */
lc_picture_order lc_display_order(const lc_display *display, const lc_settings *settings,
                                  lc_quality automatic);

void lc_display_free(lc_display *display);

#endif
