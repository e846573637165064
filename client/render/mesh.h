/* Triangles, as they are built. Their owner frees both arrays. */
#ifndef LC_MESH_H
#define LC_MESH_H

#include "array.h"

#include <lightcone/lightcone.h>
#include <stdint.h>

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
    float swell[3]; /* the way that it moves to make an outline; the faces that meet at it agree */
} lc_mesh_vertex;

typedef struct lc_mesh {
    LC_ARRAY(lc_mesh_vertex) vertices;
    LC_ARRAY(uint32_t) indices;
} lc_mesh;

void lc_mesh_add_vertex(lc_mesh *mesh, lc_vec3 position, lc_vec3 normal, lc_material material);

/* Gives each vertex the mean normal of all that are in its place, as its `swell`. */
void lc_mesh_find_swell(lc_mesh *mesh);

/* Joins the last (`rows` + 1) by (`columns` + 1) vertices into a sheet. */
void lc_mesh_join(lc_mesh *mesh, int rows, int columns);

#endif
