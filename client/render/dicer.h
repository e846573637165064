/* Cuts faces at rest into pieces that are straight on the screen, to a part of a pixel.
 * Whether and where an edge is cut depends only on its ends, so neighbours leave no crack. */
#ifndef LC_DICER_H
#define LC_DICER_H

#include "faces.h"
#include "vantage.h"

/* What is the same all over a face. */
typedef struct lc_coat {
    float paint[3];
    float kelvin;
    float finish;
    float time; /* that a dial shows */
    float edges[2];
} lc_coat;

typedef struct lc_surface_vertex {
    float place_and_factor[4];
    float ray[3];
    float normal[3];
    float pattern_and_across[4];
    lc_coat coat;
} lc_surface_vertex;

/* Four vertices for each piece. A triangle has its last twice. */
typedef struct lc_pieces {
    lc_surface_vertex *items;
    size_t count;
    size_t capacity;
    size_t cuts; /* that were made for them, with those whose pieces were off the screen */
} lc_pieces;

typedef struct lc_dicer {
    const lc_vantage *vantage;
    lc_vec3 centre; /* the ray to the solid's */
    /* Settles which of two faces in one plane is seen: in three dimensions the share of its
     * distance by which this is drawn nearer, and in two its depth, less `rise` for its height. */
    double lift;
    double rise;
    lc_coat coat;
    lc_pieces *pieces;
} lc_dicer;

/* Adds those pieces of `face` that are on the screen. */
void lc_dice_face(const lc_dicer *dicer, const lc_face *face);

#endif
