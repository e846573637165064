/* How one [solid] section becomes many solids: rows, circles and random fields of them. */
#ifndef LC_COPIES_H
#define LC_COPIES_H

#include "layout.h"

enum {
    LC_COPYING_LIMIT = 8,
    LC_CLEARING_LIMIT = 32
};

typedef enum lc_copying_kind {
    LC_COPY_IN_ROW,
    LC_COPY_AROUND,
    LC_COPY_SCATTERED
} lc_copying_kind;

/* Makes `count` of everything that the section has so far. */
typedef struct lc_copying {
    lc_copying_kind kind;
    int32_t count;
    lc_vec3 step;   /* a row's shift; a circle's turn, in radians; a field's half-widths */
    lc_vec3 centre; /* of a circle */
} lc_copying;

typedef struct lc_clearing {
    lc_vec3 centre;
    double radius;
} lc_clearing;

typedef struct lc_copies {
    lc_copying copyings[LC_COPYING_LIMIT];
    size_t copying_count;
    lc_clearing clearings[LC_CLEARING_LIMIT]; /* no copy has its centre in one */
    size_t clearing_count;
    lc_vec3 jitter; /* the most that each is moved along each axis */
    double vary;    /* the most that each is scaled, as a share of its size */
    bool tumble;
    uint64_t seed;
} lc_copies;

/* How many solids there are before any is cleared. */
double lc_copies_count(const lc_copies *copies);

/* Adds `first` and its copies to `layout`. They depend only on the arguments. */
void lc_copies_make(const lc_copies *copies, lc_solid first, int dimensions, lc_layout *layout);

#endif
