/* Plots in SVG. */
#ifndef LC_SVG_H
#define LC_SVG_H

#include "chart.h"

#include <stdio.h>

/* People's text, as text in SVG or HTML. */
void lc_put_escaped(FILE *out, const char *text);

/* Writes <a href="ADDRESS">. */
void lc_open_link(FILE *out, const char *address);

/* Any bytes as one part of an address. `size` must allow for three times their number, and a NUL.
 */
void lc_percent_encode(char *out, size_t size, const char *text);

typedef struct lc_span {
    double low;
    double high;
} lc_span;

/* `span`, made to take in `value`; and with the same middle, made `length` long. */
lc_span lc_span_with(lc_span span, double value);
lc_span lc_span_of_length(lc_span span, double length);

typedef struct lc_plot {
    FILE *out;
    const char *name; /* an id, which must differ between the plots of a page */
    lc_span across;
    lc_span up;
    double width; /* of the area inside the axes */
    double height;
} lc_plot;

/* A step of 1, 2 or 5 times a power of ten that cuts `length` into at most `parts`. */
double lc_round_step(double length, int parts);

/* Draws the axes. What follows is clipped to them, until lc_plot_unclip. With no `up_label`
 * it is a plot of rows, which has no scale up its side. */
void lc_plot_open(const lc_plot *plot, const char *title, const char *subtitle,
                  const char *across_label, const char *up_label);
void lc_plot_unclip(const lc_plot *plot);
void lc_plot_close(const lc_plot *plot);

double lc_plot_x(const lc_plot *plot, double across);
double lc_plot_y(const lc_plot *plot, double up);

/* The colours of the featured lines, in turn. The first are Okabe and Ito's, for colour blindness.
 */
const char *lc_plot_colour(size_t index);
void lc_plot_legend(const lc_plot *plot, size_t row, const char *colour, const char *text);

/* Text to the right of the plot, at the height `up`. */
void lc_plot_label(const lc_plot *plot, double up, const char *text);

typedef struct lc_view {
    bool map;
    int axis;
    const char *rider; /* the body whose frame it is, or NULL for the reference frame */
    lc_state frame;
} lc_view;

void lc_draw_chart(FILE *out, const lc_chart *chart, const lc_view *view);

#endif
