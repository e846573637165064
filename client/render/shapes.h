/* The triangles of each shape, at a size of 1, with its nose along +x. */
#ifndef LC_SHAPES_H
#define LC_SHAPES_H

#include "body.h"
#include "mesh.h"

enum {
    LC_DETAIL_LEVELS = 3
};

/* Each lc_shape is a model, and these come after them. */
typedef int lc_model;
enum {
    LC_MODEL_GOAL = LC_SHAPE_COUNT,
    LC_MODEL_DOCK,
    LC_MODEL_REPAIR,
    LC_MODEL_BOOST,
    LC_MODEL_WEAPON,
    LC_MODEL_MUON,
    LC_MODEL_MINE,
    LC_MODEL_BEACON,
    LC_MODEL_COUNT
};

/* Whether it comes from a file in ships/. */
bool lc_is_lofted(lc_model model);

/* A cube and a rod both come as a cube, which the shader fits to their sides. */
lc_mesh lc_mesh_of(lc_model model, int detail);

#endif
