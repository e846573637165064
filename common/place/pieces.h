/* The pieces of a place that are near a segment: whole solids, and single facets of meshes. */
#ifndef LC_PIECES_H
#define LC_PIECES_H

#include "shapes.h"
#include "tree.h"
#include "triangle.h"

typedef struct lc_mesh_tree {
    lc_triangle *triangles;
    lc_tree tree;
} lc_mesh_tree;

struct lc_place {
    bool flat;
    LC_ARRAY(lc_form) forms;
    lc_tree tree;
    LC_ARRAY(lc_mesh_tree) shells;
};

typedef struct lc_piece {
    const lc_form *form;
    lc_facet facet; /* if that is a mesh */
    bool flat;
} lc_piece;

typedef struct lc_search {
    lc_piece piece; /* the one last found */
    const lc_place *place;
    lc_vec3 from;
    lc_vec3 along;
    bool in_mesh;
    lc_walk solids; /* the searcher may lower its `share` and its `reach` */
    lc_walk facets;
} lc_search;

void lc_search_start(lc_search *search, const lc_place *place, lc_vec3 from, lc_vec3 along,
                     double reach);

/* Finds each piece that is within reach of the segment, and some that are not. */
bool lc_search_next(lc_search *search);

/* Finds the next piece that the segment meets. */
bool lc_search_meets(lc_search *search);

/* As lc_form_cast and lc_form_nearest. */
bool lc_piece_cast(const lc_piece *piece, lc_vec3 from, lc_vec3 along, lc_touch *touch);
lc_touch lc_piece_nearest(const lc_piece *piece, lc_vec3 point);

/* Makes `touch` the `best` if it is nearer. A tie goes to the earlier solid. */
static inline void lc_keep_nearer(lc_touch *best, const lc_touch *touch)
{
    if (touch->distance < best->distance ||
        (touch->distance == best->distance && touch->solid < best->solid))
        *best = *touch;
}

/* Gives `touch` a normal of length 1: against `heading`, if it has none of its own. */
lc_touch lc_touch_finished(const lc_place *place, lc_touch touch, lc_vec3 heading);

#endif
