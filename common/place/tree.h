/* A tree of boxes, and a walk through those that a thick segment meets. */
#ifndef LC_TREE_H
#define LC_TREE_H

#include "array.h"

#include <lightcone/vector.h>
#include <stdint.h>

enum {
    LC_TREE_DEPTH = 64
};

typedef struct lc_bounds {
    double sides[2][3]; /* the low corner, and the high one */
} lc_bounds;

typedef struct lc_node {
    lc_bounds bounds;
    uint32_t first; /* a leaf's item, or the first of two children, which is the lower on `axis` */
    uint16_t axis;
    bool leaf;
    double middle; /* between the children, on `axis` */
} lc_node;

/* Zero is empty. Its owner frees `items`. */
typedef LC_ARRAY(lc_node) lc_tree;

/* Over items that are numbered as their `bounds` are. */
lc_tree lc_tree_make(const lc_bounds *bounds, size_t count);

/* The walker may lower `share` and `reach` as it goes. */
typedef struct lc_walk {
    double share;      /* of the segment that matters */
    double reach;      /* from the segment */
    double stretch[3]; /* multiplies `reach` along each axis */
    double from[3];
    double slowness[3];
    const lc_node *nodes;
    size_t waiting;
    uint32_t stack[LC_TREE_DEPTH];
} lc_walk;

void lc_walk_start(lc_walk *walk, const lc_tree *tree, lc_vec3 from, lc_vec3 along, double reach);

/* The next item whose box is met, roughly the nearest first. False when there are no more. */
bool lc_walk_next(lc_walk *walk, uint32_t *item);

#endif
