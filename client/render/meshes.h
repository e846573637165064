/* The triangles of each shape, at a size of 1, with its nose along +x. */
#ifndef LC_MESHES_H
#define LC_MESHES_H

#include "body.h"

enum {
    LC_DETAIL_LEVELS = 3
};

/* The shares of the body's own paint and of grey, and how it shines as a lamp and as an engine. */
typedef struct lc_material {
    float paint;
    float grey;
    float lamp;
    float engine;
} lc_material;

typedef struct lc_mesh_vertex {
    float position[3];
    float normal[3];
    lc_material material;
} lc_mesh_vertex;

typedef struct lc_mesh {
    LC_ARRAY(lc_mesh_vertex) vertices;
    LC_ARRAY(uint32_t) indices;
} lc_mesh;

/* A cube and a rod both come as a cube, which the shader fits to their sides. */
lc_mesh lc_mesh_of(lc_shape shape, int detail);

void lc_mesh_add_vertex(lc_mesh *mesh, lc_vec3 position, lc_vec3 normal, lc_material material);

/* Joins the last (`rows` + 1) by (`columns` + 1) vertices into a sheet. */
void lc_mesh_join(lc_mesh *mesh, int rows, int columns);

/* A ship, from a file in ships/. Each part is a line "AXIS MATERIAL SIDES [mirror]", and then its
 * sections in order: a centre's x, y and z, and the two radii of a polygon across the axis. A
 * mirrored part is there on both sides. Each face is cut into `cuts` by `cuts`, so that it bends.
 */
lc_mesh lc_loft(const char *text, int cuts);

#endif
