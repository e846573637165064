/* Draws a scene and a canvas with OpenGL 3.3, in whatever context is current. */
#ifndef LC_RENDERER_H
#define LC_RENDERER_H

#include "camera.h"
#include "canvas.h"
#include "failure.h"
#include "play.h"
#include "quality.h"

typedef struct lc_renderer lc_renderer;

typedef struct lc_picture_order {
    const lc_camera *camera;
    const lc_play *play;     /* or NULL, for the sky alone */
    const lc_canvas *canvas; /* or NULL */
    lc_quality quality;
    double wall_step; /* since the last picture, for the exposure; INFINITY for a still */
    unsigned framebuffer;
} lc_picture_order;

/* `sky` is the path of an equirectangular picture, or NULL for the real sky. NULL on failure. */
lc_renderer *lc_renderer_create(const char *sky, lc_error *error);
void lc_renderer_destroy(lc_renderer *renderer);

/* Returns the number of draw calls that it took. */
int lc_renderer_draw(lc_renderer *renderer, const lc_picture_order *order);

/* The CPU time that the last picture took to prepare, outside OpenGL. */
double lc_renderer_preparing_time(const lc_renderer *renderer);

/* Whether the context draws with the CPU. */
bool lc_renderer_is_software(void);

/* The bound framebuffer's pixels, top row first, as RGB. The caller frees them. */
uint8_t *lc_read_pixels(int width, int height);
bool lc_write_png(const char *path, const uint8_t *pixels, int width, int height, lc_error *error);

#endif
