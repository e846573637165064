#include "mesh.h"

#include "floats.h"

#include <assert.h>

void lc_mesh_add_vertex(lc_mesh *mesh, lc_vec3 position, lc_vec3 normal, lc_material material)
{
    lc_mesh_vertex vertex = {.material = material};
    lc_put_vector(vertex.position, position);
    lc_put_vector(vertex.normal, normal);
    LC_PUSH(mesh->vertices, vertex);
}

void lc_mesh_find_swell(lc_mesh *mesh)
{
    LC_EACH (vertex, mesh->vertices) {
        lc_vec3 sum = {0};
        LC_EACH (other, mesh->vertices) {
            if (fabsf(other->position[0] - vertex->position[0]) < 1e-5f &&
                fabsf(other->position[1] - vertex->position[1]) < 1e-5f &&
                fabsf(other->position[2] - vertex->position[2]) < 1e-5f)
                sum = lc_vec3_add(sum, lc_get_vector(other->normal));
        }
        lc_put_vector(vertex->swell, lc_vec3_unit(sum));
    }
}

void lc_mesh_join(lc_mesh *mesh, int rows, int columns)
{
    uint32_t stride = (uint32_t)columns + 1;
    assert(mesh->vertices.count >= ((size_t)rows + 1) * stride);
    uint32_t first = (uint32_t)mesh->vertices.count - ((uint32_t)rows + 1) * stride;
    const uint32_t corners[] = {0, stride, stride + 1, 0, stride + 1, 1};
    for (uint32_t row = 0; row < (uint32_t)rows; row++) {
        for (uint32_t column = 0; column < (uint32_t)columns; column++) {
            for (size_t i = 0; i < LC_COUNT(corners); i++)
                LC_PUSH(mesh->indices, first + row * stride + column + corners[i]);
        }
    }
}
