/* A user's mesh as a tree of parts, each of which also has a coarser copy for when it is far. */
#ifndef LC_SHELL_TREE_H
#define LC_SHELL_TREE_H

#include "layout.h"

typedef struct lc_shell_facet {
    lc_triangle triangle;
    float normal[3]; /* as it was before it was made coarse */
} lc_shell_facet;

typedef struct lc_shell_part {
    float centre[3];
    float radius;
    float grain; /* how far its facets' corners may have moved; 0 in a leaf, whose are exact */
    uint32_t first;
    uint32_t count;
    uint32_t children[2];
} lc_shell_part;

/* The first part is the whole. */
typedef struct lc_shell_tree {
    LC_ARRAY(lc_shell_part) parts;
    LC_ARRAY(lc_shell_facet) facets;
} lc_shell_tree;

lc_shell_tree lc_shell_tree_make(const lc_shell *shell);
void lc_shell_tree_free(lc_shell_tree *tree);

#endif
