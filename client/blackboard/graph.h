/* Rectangles on a canvas, lines that stay inside them, and axes with round numbers. */
#ifndef LC_GRAPH_H
#define LC_GRAPH_H

#include "canvas.h"
#include "game.h"

/* In points. */
typedef struct lc_rect {
    double left;
    double top;
    double right;
    double bottom;
} lc_rect;

/* Sizes of type, for the back of a classroom. */
enum {
    LC_TYPE_SMALL = 18,
    LC_TYPE_USUAL = 21,
    LC_TYPE_LARGE = 25
};

#define LC_SLATE 0x0b1120ffu
#define LC_GREEN 0x7dffb0ffu

static inline double lc_rect_width(lc_rect rect)
{
    return rect.right - rect.left;
}

static inline double lc_rect_height(lc_rect rect)
{
    return rect.bottom - rect.top;
}

static inline lc_point lc_rect_middle(lc_rect rect)
{
    return (lc_point){(rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2};
}

/* A negative `margin` shrinks it. */
static inline lc_rect lc_rect_grown(lc_rect rect, double margin)
{
    return (lc_rect){rect.left - margin, rect.top - margin, rect.right + margin,
                     rect.bottom + margin};
}

static inline lc_rect lc_rect_around(lc_point point, double reach)
{
    return lc_rect_grown((lc_rect){point.x, point.y, point.x, point.y}, reach);
}

static inline bool lc_rect_holds(lc_rect rect, lc_point point)
{
    return point.x >= rect.left && point.x <= rect.right && point.y >= rect.top &&
           point.y <= rect.bottom;
}

void lc_fill_rect(lc_canvas *canvas, lc_rect rect, lc_ink ink);

/* Cuts a line down to its part within `rect`. False if it has none. */
bool lc_clip_line(lc_rect rect, lc_point *from, lc_point *to);
void lc_draw_line_within(lc_canvas *canvas, lc_rect rect, lc_point from, lc_point to, double width,
                         lc_ink ink);

/* One line, in smaller type if it must be, and only then cut short. */
void lc_draw_shrunk(lc_canvas *canvas, lc_point at, lc_style style, double width, const char *text);

/* The largest size, up to `style`'s, at which a paragraph is no higher than `height`. */
double lc_size_to_fit(lc_canvas *canvas, lc_style style, double width, double height,
                      const char *text);

/* The least of 1, 2, 5, 10... and their tenths that is at least `least`. */
double lc_round_step(double least);

/* The numbers at the two ends of an axis. */
typedef struct lc_axis {
    double from;
    double to;
    double scale; /* its marks are labelled with the numbers times this */
    char title[LC_SENTENCE_SIZE];
} lc_axis;

typedef struct lc_graph {
    lc_canvas *canvas;
    lc_rect rect;
    lc_axis across;
    lc_axis up;
} lc_graph;

/* The part of `panel` that is left for a graph, beside its numbers and titles. */
lc_rect lc_graph_rect(lc_rect panel);

lc_point lc_graph_point(const lc_graph *graph, double x, double y);
void lc_draw_axes(const lc_graph *graph);

/* The round numbers on an axis that is `length` points long, at least `gap` points apart. */
typedef struct lc_marks {
    int count;
    double values[32]; /* times the axis's scale */
    double lot;        /* they are labelled in lots of this: 1, or a power of 1,000 */
} lc_marks;

lc_marks lc_marks_of(const lc_axis *axis, double length, double gap);

typedef struct lc_axis_text {
    char text[LC_SENTENCE_SIZE + 32];
} lc_axis_text;

lc_axis_text lc_mark_text(const lc_marks *marks, double value);

/* `title` with any lot before its unit: "x (× 1000 ly)". */
lc_axis_text lc_title_of_marks(const lc_marks *marks, const char *title);

#endif
