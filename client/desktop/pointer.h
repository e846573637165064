/* Aiming with whatever moves the pointer.
 *
 * A mouse aims by its raw counts, which no edge of the screen stops. A tablet, a virtual machine or
 * a remote desktop gives places instead, and its raw counts are nonsense. That shows when they do
 * not match what the pointer does. The aim then follows the pointer, and keeps turning while that
 * is near the window's edge. */
#ifndef LC_POINTER_H
#define LC_POINTER_H

#include "camera.h"

/* One frame's. Places and sizes are in the desktop's units. */
typedef struct lc_pointer_sample {
    lc_pixel raw;         /* the counts, summed */
    lc_pixel largest_raw; /* those of one report */
    lc_pixel place;       /* of the pointer, in the window */
    lc_pixel origin;      /* of the window, on the desktop */
    lc_pixel size;        /* of the window */
    bool has_left;        /* the window */
    double wall_step;
} lc_pointer_sample;

/* Zero is a mouse, as far as is known. */
typedef struct lc_pointer {
    bool is_absolute;
    int doubts;
    bool has_place;
    lc_pixel place;
} lc_pointer;

/* How far to turn, in a mouse's counts. */
lc_pixel lc_pointer_aim(lc_pointer *pointer, const lc_pointer_sample *sample);

#endif
