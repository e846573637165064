/* Keeps a frame's labels from lying on each other, or on an instrument: the first to ask wins. */
#ifndef LC_LABELS_H
#define LC_LABELS_H

#include "canvas.h"

enum {
    LC_LABEL_LIMIT = 160
};

typedef struct lc_box {
    lc_point corner;
    double width;
    double height;
} lc_box;

/* Zero has claimed nothing. */
typedef struct lc_labels {
    size_t count;
    lc_box taken[LC_LABEL_LIMIT];
} lc_labels;

bool lc_boxes_overlap(lc_box a, lc_box b);

/* Takes a box, whatever else has. */
void lc_labels_reserve(lc_labels *labels, lc_box box);

/* Takes the room of a label whose last baseline has its middle at `foot`, if that is free. */
bool lc_labels_claim(lc_labels *labels, lc_point foot, double width, double height);

#endif
