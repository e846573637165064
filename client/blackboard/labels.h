/* Puts names beside things, so that none covers another name, or any of the things. */
#ifndef LC_LABELS_H
#define LC_LABELS_H

#include "graph.h"

enum {
    LC_TAKEN_LIMIT = 128
};

/* Set the first two, and the rest to zero. */
typedef struct lc_labels {
    lc_canvas *canvas;
    lc_rect bounds;
    size_t count;
    lc_rect taken[LC_TAKEN_LIMIT];
} lc_labels;

/* Keeps later labels off `thing`. */
void lc_labels_avoid(lc_labels *labels, lc_rect thing);

/* Gives up the places that were taken while `count` rose from `from` to `to`. */
void lc_labels_release(lc_labels *labels, size_t from, size_t to);

/* Draws `text` in the nearest free place around `thing`, with a line to it if that is far. With no
 * such place it draws nothing. */
void lc_labels_add(lc_labels *labels, lc_rect thing, lc_ink ink, const char *text);

#endif
