/* Lines, boxes and text over the picture, gathered into one list of triangles.
 *
 * Places and sizes are in points, from the top left. The canvas is at least 960 by 640 of them,
 * whatever the window's size and density. */
#ifndef LC_CANVAS_H
#define LC_CANVAS_H

#include "array.h"
#include "asset.h"
#include "failure.h"
#include "font.h"

typedef uint32_t lc_ink; /* 0xRRGGBBAA */

/* Blue and orange stay apart under colour blindness, and each side has a shape of its own too. */
#define LC_WHITE 0xf2f5f8ffu
#define LC_GREY 0x9fabb8ffu
#define LC_FRIEND 0x56c2ffffu
#define LC_FOE 0xff8a3cffu
#define LC_GOLD 0xffd75affu
#define LC_RED 0xff4444ffu
#define LC_GREEN 0x7dffb0ffu
#define LC_VIOLET 0xd9a0ffffu
#define LC_PANEL 0x070b14d8u

typedef struct lc_point {
    double x;
    double y;
} lc_point;

/* `box` is half a box's sides, its corners' radius and its stroke, of which 0 fills. For a sprite
 * it is its first texel, its width, 0 and -1. The picture is a box whose stroke is -2. */
typedef struct lc_canvas_vertex {
    float pixel_and_local[4]; /* local is from a box's middle, or a sprite's top left */
    float box[4];
    float ink[4];
} lc_canvas_vertex;

typedef struct lc_canvas {
    lc_font *font;
    double density; /* may be set, to keep text legible on a phone: 3 for a screen of 3x */
    double scale;   /* pixels for each point */
    double width;
    double height;
    int pixels_across;
    int pixels_down;
    LC_ARRAY(lc_canvas_vertex) vertices;
    const lc_asset *picture; /* or NULL */
} lc_canvas;

typedef enum lc_align {
    LC_LEFT,
    LC_CENTRE,
    LC_RIGHT
} lc_align;

typedef struct lc_style {
    double size;
    lc_ink ink;
    lc_align align;
} lc_style;

/* Empties a canvas, which starts as zero, for a screen of so many pixels. */
void lc_canvas_begin(lc_canvas *canvas, int width, int height);
void lc_canvas_free(lc_canvas *canvas);

lc_ink lc_faded(lc_ink ink, double opacity);

/* A `stroke` of 0 fills the shape. */
void lc_draw_line(lc_canvas *canvas, lc_point from, lc_point to, double width, lc_ink ink);
void lc_draw_circle(lc_canvas *canvas, lc_point centre, double radius, double stroke, lc_ink ink);
void lc_draw_diamond(lc_canvas *canvas, lc_point centre, double radius, double stroke, lc_ink ink);
void lc_draw_panel(lc_canvas *canvas, lc_point corner, double width, double height, lc_ink ink);
/* With sharp corners. On whole pixels, blocks meet with no seam. */
void lc_draw_block(lc_canvas *canvas, lc_point corner, double width, double height, lc_ink ink);

/* A JPEG that lasts for ever, stretched over a panel. A frame has at most one. */
void lc_draw_picture(lc_canvas *canvas, lc_point corner, double width, double height,
                     const lc_asset *picture);

/* A chevron whose tip is at `tip`. `way` has a length of 1. */
void lc_draw_arrow(lc_canvas *canvas, lc_point tip, lc_point way, double size, lc_ink ink);

/* In a format, in place of %s, for what a person typed. Without it, two Arabic names in one line
 * would change places. */
#define LC_TYPED LC_ISOLATE "%s" LC_END_ISOLATE

/* `at` is on the baseline. Returns the width. */
LC_PRINTF(4)
double lc_draw_text(lc_canvas *canvas, lc_point at, lc_style style, const char *format, ...);

/* The same, cut short with an ellipsis if it is wider than `width`. */
double lc_draw_fitted(lc_canvas *canvas, lc_point at, lc_style style, double width,
                      const char *text);

/* Breaks lines between words, and returns the height. With no ink it only measures. */
double lc_draw_paragraph(lc_canvas *canvas, lc_point at, lc_style style, double width,
                         const char *text);

#endif
