/* An OpenGL 3.3 context and a framebuffer, through EGL, with no display. */
#ifndef LC_OFFSCREEN_H
#define LC_OFFSCREEN_H

#include "failure.h"

typedef struct lc_offscreen {
    void *display;
    void *context;
    unsigned framebuffer;
} lc_offscreen;

/* Makes it current. Close it whatever the result. */
bool lc_offscreen_open(lc_offscreen *offscreen, int width, int height, lc_error *error);
void lc_offscreen_close(lc_offscreen *offscreen);

#endif
