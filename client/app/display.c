#include "display.h"

#include <assert.h>

static const double NEWS_TIME = 2;

/* The sky from a ship that slowly speeds up and slows down. */
static lc_camera backdrop_camera(const lc_display *display, lc_effects effects)
{
    double rapidity = 0.55 - 0.5 * cos(display->wall / 7);
    lc_state eye = {.u = lc_four_velocity((lc_vec3){sinh(rapidity), 0, 0})};
    effects.grid = false;
    effects.measured = false;
    lc_quat tilted =
        lc_quat_mul(lc_quat_facing((lc_vec3){1, 0.33, 0.05}), lc_quat_turn((lc_vec3){0.45, 0, 0}));
    return lc_camera_make(&eye, tilted, false, 80, effects, display->width, display->height);
}

void lc_display_begin(lc_display *display, const lc_settings *settings, int width, int height,
                      double wall)
{
    assert(width > 0 && height > 0);
    display->width = width;
    display->height = height;
    display->wall = wall;
    display->world = NULL;
    display->captures_mouse = false;
    display->camera = backdrop_camera(display, settings->effects);
    display->canvas.density = display->presentation.density;
    lc_canvas_begin(&display->canvas, width, height);
}

lc_hud lc_display_show(lc_display *display, const lc_settings *settings, const lc_play *play,
                       lc_quat orientation)
{
    display->world = play;
    display->camera =
        lc_camera_make(&play->scene.eye, orientation, play->briefing.arena.dimensions == 2,
                       settings->fov, settings->effects, display->width, display->height);
    return (lc_hud){
        .canvas = &display->canvas,
        .camera = &display->camera,
        .play = play,
        .wall = display->wall,
        .is_compact = display->presentation.hides_keys,
        .hides_words = display->presentation.hides_words,
        .alert = display->wall < display->news_until ? display->news : NULL,
    };
}

void lc_display_announce(lc_display *display, const char *news)
{
    if (!news)
        return;
    display->news = news;
    display->news_until = display->wall + NEWS_TIME;
}

lc_picture_order lc_display_order(const lc_display *display, const lc_settings *settings,
                                  lc_quality automatic)
{
    return (lc_picture_order){
        .camera = &display->camera,
        .play = display->world,
        .canvas = &display->canvas,
        .quality = settings->quality ? (lc_quality)(settings->quality - 1) : automatic,
        .wall_step = INFINITY,
    };
}

void lc_display_free(lc_display *display)
{
    lc_canvas_free(&display->canvas);
}
