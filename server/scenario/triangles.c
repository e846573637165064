#include "triangles.h"

#include "scalar.h"

#include <assimp/cimport.h>
#include <assimp/material.h>

typedef struct aiColor4D colour;

typedef struct placed_node {
    const struct aiNode *node;
    struct aiMatrix4x4 transform; /* from its parent's axes to the scene's */
} placed_node;

typedef struct gatherer {
    const struct aiScene *scene;
    lc_mesh_habits habits;
    lc_shell *shell;
    size_t found; /* which goes on counting once the shell is full */
    bool is_damaged;
} gatherer;

static const colour WHITE = {1, 1, 1, 1};
static const float MADE_UP_GREY = 0.6F; /* Assimp's, for a material that no file gives */

static colour material_colour(const struct aiMaterial *material)
{
    colour found = WHITE;
    aiGetMaterialColor(material, AI_MATKEY_COLOR_DIFFUSE, &found);
    bool is_made_up = found.r == MADE_UP_GREY && found.g == MADE_UP_GREY && found.b == MADE_UP_GREY;
    return is_made_up ? WHITE : found;
}

static uint32_t byte_of(double share, bool is_linear)
{
    share = isnan(share) ? 1 : lc_clamp(share, 0, 1);
    if (is_linear)
        share = share <= 0.0031308 ? 12.92 * share : 1.055 * pow(share, 1 / 2.4) - 0.055;
    return (uint32_t)lround(255 * share);
}

static uint32_t face_colour(const struct aiMesh *mesh, const struct aiFace *face, colour paint,
                            bool is_gltf)
{
    if (mesh->mColors[0]) {
        colour mean = {0};
        for (size_t i = 0; i < 3; i++) {
            colour corner = mesh->mColors[0][face->mIndices[i]];
            mean = (colour){mean.r + corner.r / 3, mean.g + corner.g / 3, mean.b + corner.b / 3, 1};
        }
        paint = is_gltf ? (colour){paint.r * mean.r, paint.g * mean.g, paint.b * mean.b, 1} : mean;
    }
    return byte_of(paint.r, is_gltf) << 16 | byte_of(paint.g, is_gltf) << 8 |
           byte_of(paint.b, is_gltf);
}

static void add_mesh(gatherer *self, const struct aiMesh *mesh, const struct aiMatrix4x4 *transform)
{
    colour paint = material_colour(self->scene->mMaterials[mesh->mMaterialIndex]);
    for (const struct aiFace *face = mesh->mFaces; face < mesh->mFaces + mesh->mNumFaces; face++) {
        if (face->mNumIndices != 3 || ++self->found > LC_TRIANGLE_LIMIT)
            continue;
        for (size_t i = 0; i < 3; i++)
            self->is_damaged = self->is_damaged || face->mIndices[i] >= mesh->mNumVertices;
        if (self->is_damaged)
            return;
        lc_triangle *triangle = &self->shell->items[self->shell->count++];
        triangle->colour = face_colour(mesh, face, paint, self->habits.is_gltf);
        for (size_t i = 0; i < 3; i++) {
            struct aiVector3D at = mesh->mVertices[face->mIndices[i]];
            aiTransformVecByMatrix4(&at, transform);
            triangle->corners[i][0] = at.x;
            triangle->corners[i][1] = self->habits.y_is_up ? -at.z : at.y;
            triangle->corners[i][2] = self->habits.y_is_up ? at.y : at.z;
        }
    }
}

static void add_nodes(gatherer *self)
{
    LC_ARRAY(placed_node) waiting = {0};
    placed_node root = {.node = self->scene->mRootNode};
    aiIdentityMatrix4(&root.transform);
    LC_PUSH(waiting, root);
    for (size_t next = 0; next < waiting.count; next++) {
        placed_node each = waiting.items[next];
        aiMultiplyMatrix4(&each.transform, &each.node->mTransformation);
        for (size_t i = 0; i < each.node->mNumMeshes; i++)
            add_mesh(self, self->scene->mMeshes[each.node->mMeshes[i]], &each.transform);
        for (size_t i = 0; i < each.node->mNumChildren; i++)
            LC_PUSH(waiting, (placed_node){each.node->mChildren[i], each.transform});
    }
    free(waiting.items);
}

static lc_vec3 corner_of(const lc_triangle *triangle, size_t corner)
{
    const float *at = triangle->corners[corner];
    return (lc_vec3){at[0], at[1], at[2]};
}

/* Those with no area would widen the box, and stop nothing. */
static bool keep_those_with_area(lc_shell *shell, lc_error *error)
{
    size_t kept = 0;
    LC_EACH (triangle, *shell) {
        lc_vec3 first = corner_of(triangle, 0);
        double area = lc_vec3_length(lc_vec3_cross(lc_vec3_sub(corner_of(triangle, 1), first),
                                                   lc_vec3_sub(corner_of(triangle, 2), first)));
        if (!isfinite(area))
            return lc_reject(error, "the file is damaged: a vertex is infinite, or not a number.");
        if (area > 0)
            shell->items[kept++] = *triangle;
    }
    shell->count = kept;
    return kept > 0 || lc_reject(error, "it has no faces. Points and lines are not solid.");
}

static bool fit_to_a_cube(lc_shell *shell, lc_error *error)
{
    double centre[3];
    for (size_t axis = 0; axis < 3; axis++) {
        double low = INFINITY;
        double high = -INFINITY;
        LC_EACH (triangle, *shell) {
            for (size_t i = 0; i < 3; i++) {
                low = lc_min(low, triangle->corners[i][axis]);
                high = lc_max(high, triangle->corners[i][axis]);
            }
        }
        centre[axis] = (low + high) / 2;
        shell->size = lc_max(shell->size, high - low);
    }
    shell->centre = (lc_vec3){centre[0], centre[1], centre[2]};
    if (shell->size < LC_THINNEST_SOLID || shell->size > LC_PLACE_LIMIT ||
        lc_vec3_length(shell->centre) > LC_PLACE_LIMIT)
        return lc_reject(error, "its vertices must span at least %g, and lie within %g.",
                         LC_THINNEST_SOLID, LC_PLACE_LIMIT);
    LC_EACH (triangle, *shell) {
        for (size_t i = 0; i < 9; i++) {
            float *number = &triangle->corners[i / 3][i % 3];
            *number = (float)lc_clamp((*number - centre[i % 3]) / shell->size, -0.5, 0.5);
        }
    }
    return true;
}

bool lc_gather_triangles(const struct aiScene *scene, lc_mesh_habits habits, lc_shell *shell,
                         lc_error *error)
{
    gatherer self = {.scene = scene, .habits = habits, .shell = shell};
    if (scene->mRootNode)
        add_nodes(&self);
    if (self.is_damaged)
        return lc_reject(error, "the file is damaged: a face names a vertex that it lacks.");
    if (self.found > LC_TRIANGLE_LIMIT)
        return lc_reject(error,
                         "it has %zu triangles, and the limit is %d. In Blender, the Decimate "
                         "modifier makes fewer.",
                         self.found, LC_TRIANGLE_LIMIT);
    return keep_those_with_area(shell, error) && fit_to_a_cube(shell, error);
}
