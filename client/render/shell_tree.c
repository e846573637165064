#include "shell_tree.h"

#include "floats.h"
#include "scalar.h"

enum {
    LEAF_SIZE = 96,
    DEPTH_LIMIT = 40
};

static const double GRAINS_IN_RADIUS = 7;

static float middle_along(const lc_shell_facet *facet, size_t axis)
{
    const float(*corners)[3] = facet->triangle.corners;
    return (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3;
}

/* Gives the part its ball. Returns the axis along which it is longest. */
static size_t bound(const lc_shell_facet *facets, lc_shell_part *part)
{
    float sides[3];
    size_t longest = 0;
    for (size_t axis = 0; axis < 3; axis++) {
        double low = INFINITY;
        double high = -INFINITY;
        for (uint32_t i = 0; i < 3 * part->count; i++) {
            low = lc_min(low, facets[i / 3].triangle.corners[i % 3][axis]);
            high = lc_max(high, facets[i / 3].triangle.corners[i % 3][axis]);
        }
        part->centre[axis] = (float)(low + high) / 2;
        sides[axis] = (float)(high - low);
        longest = sides[axis] > sides[longest] ? axis : longest;
    }
    part->radius = (float)lc_vec3_length(lc_get_vector(sides)) / 2;
    return longest;
}

/* Moves those that are below the mean to the front. Returns how many they are, or else half. */
static uint32_t divide(lc_shell_facet *facets, uint32_t count, size_t axis)
{
    double mean = 0;
    for (uint32_t i = 0; i < count; i++)
        mean += (double)middle_along(&facets[i], axis) / count;
    uint32_t below = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (middle_along(&facets[i], axis) < mean) {
            lc_shell_facet moved = facets[i];
            facets[i] = facets[below];
            facets[below++] = moved;
        }
    }
    return below > count / 16 && count - below > count / 16 ? below : count / 2;
}

static bool is_same(const float a[3], const float b[3])
{
    return a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
}

/* Corners move to a grid, and a facet that is left with no area is dropped. The grid's step is a
 * power of two, so that neighbours mostly share it. */
static void make_coarse(lc_shell_tree *tree, lc_shell_part *part)
{
    float step = exp2f(roundf(log2f((float)lc_max(part->radius / GRAINS_IN_RADIUS, 1e-7))));
    size_t start = tree->facets.count;
    for (uint32_t i = 0; i < part->count; i++) {
        lc_shell_facet facet = tree->facets.items[part->first + i];
        float(*corners)[3] = facet.triangle.corners;
        for (size_t n = 0; n < 9; n++)
            corners[n / 3][n % 3] = step * rintf(corners[n / 3][n % 3] / step);
        if (!is_same(corners[0], corners[1]) && !is_same(corners[1], corners[2]) &&
            !is_same(corners[2], corners[0]))
            LC_PUSH(tree->facets, facet);
    }
    part->grain = step;
    /* One that saves little is never used, and takes no memory. */
    if (tree->facets.count - start > part->count / 2) {
        tree->facets.count = start;
        part->grain = INFINITY;
    }
    part->first = (uint32_t)start;
    part->count = (uint32_t)(tree->facets.count - start);
}

/* NOLINTNEXTLINE(misc-no-recursion): DEPTH_LIMIT bounds it */
static uint32_t add_part(lc_shell_tree *tree, uint32_t first, uint32_t count, int depth)
{
    lc_shell_part part = {.first = first, .count = count};
    size_t axis = bound(tree->facets.items + first, &part);
    uint32_t index = (uint32_t)tree->parts.count;
    LC_PUSH(tree->parts, part);
    if (count <= LEAF_SIZE || depth == DEPTH_LIMIT)
        return index;
    uint32_t below = divide(tree->facets.items + first, count, axis);
    part.children[0] = add_part(tree, first, below, depth + 1);
    part.children[1] = add_part(tree, first + below, count - below, depth + 1);
    make_coarse(tree, &part);
    tree->parts.items[index] = part;
    return index;
}

lc_shell_tree lc_shell_tree_make(const lc_shell *shell)
{
    lc_shell_tree tree = {0};
    LC_EACH (triangle, *shell) {
        lc_vec3 a = lc_get_vector(triangle->corners[0]);
        lc_vec3 normal = lc_vec3_cross(lc_vec3_sub(lc_get_vector(triangle->corners[1]), a),
                                       lc_vec3_sub(lc_get_vector(triangle->corners[2]), a));
        lc_shell_facet facet = {.triangle = *triangle};
        lc_put_vector(facet.normal, lc_vec3_unit(normal));
        if (!lc_vec3_is_zero(normal))
            LC_PUSH(tree.facets, facet);
    }
    if (tree.facets.count > 0)
        add_part(&tree, 0, (uint32_t)tree.facets.count, 0);
    else
        LC_PUSH(tree.parts, (lc_shell_part){0});
    return tree;
}

void lc_shell_tree_free(lc_shell_tree *tree)
{
    free(tree->parts.items);
    free(tree->facets.items);
}
