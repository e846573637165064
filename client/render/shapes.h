/* The triangles of each shape, at a size of 1, with its nose along +x. */
#ifndef LC_SHAPES_H
#define LC_SHAPES_H

#include "body.h"
#include "mesh.h"

enum {
    LC_DETAIL_LEVELS = 3
};

/* A cube and a rod both come as a cube, which the shader fits to their sides. */
lc_mesh lc_mesh_of(lc_shape shape, int detail);

#endif
