/* Puts names beside things, so that none covers another name, or any of the things. */
#ifndef LC_LABELS_H
#define LC_LABELS_H

#include "graph.h"

enum {
    LC_TAKEN_LIMIT = 128,
    LC_LABEL_LINE_LIMIT = 512
};

/* Set the first two, and the rest to zero. */
typedef struct lc_labels {
    lc_canvas *canvas;
    lc_rect bounds;
    size_t count;
    lc_rect taken[LC_TAKEN_LIMIT];
    size_t line_count;
    lc_point lines[LC_LABEL_LINE_LIMIT][2];
} lc_labels;

/* Keeps later labels off `thing`. */
void lc_labels_avoid(lc_labels *labels, lc_rect thing);

/* Keeps later labels off a line too, wherever they can be. */
void lc_labels_avoid_line(lc_labels *labels, lc_point from, lc_point to);

/* Draws `text` in a free place near `thing`, with a line to it if that is far.
 * With no such place it draws nothing. */
void lc_labels_add(lc_labels *labels, lc_rect thing, lc_ink ink, const char *text);

#endif
