/* The coloured triangles of a scene that Assimp has read. */
#ifndef LC_TRIANGLES_H
#define LC_TRIANGLES_H

#include "failure.h"
#include "layout.h"

#include <assimp/scene.h>

typedef struct lc_mesh_habits {
    bool y_is_up;
    bool is_ply;
    bool is_gltf; /* so its colours are linear, and a vertex's multiplies its material's */
} lc_mesh_habits;

/* Fills `shell`, which is empty and has room for LC_TRIANGLE_LIMIT. */
bool lc_gather_triangles(const struct aiScene *scene, lc_mesh_habits habits, lc_shell *shell,
                         lc_error *error);

#endif
