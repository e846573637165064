#include "surfaces.h"

#include "scalar.h"
#include "shell_tree.h"

#include <assert.h>

static const int CUTS[] = {LC_COARSEST_CUTS, 3, 4, 6, 8, 12, 16, 24, LC_FINEST_CUTS};

/* A solid's faces, as they were last asked for. */
typedef struct kept_faces {
    int cuts;
    lc_faces faces;
} kept_faces;

struct lc_surfaces {
    LC_ARRAY(kept_faces) solids;
    LC_ARRAY(lc_shell_tree) shells;
};

lc_surfaces *lc_surfaces_create(const lc_layout *layout)
{
    lc_surfaces *surfaces = lc_allocate(1, sizeof *surfaces);
    for (size_t i = 0; i < layout->solids.count; i++)
        LC_PUSH(surfaces->solids, (kept_faces){0});
    LC_EACH (shell, layout->shells)
        LC_PUSH(surfaces->shells, lc_shell_tree_make(shell));
    return surfaces;
}

void lc_surfaces_destroy(lc_surfaces *surfaces)
{
    if (!surfaces)
        return;
    LC_EACH (kept, surfaces->solids)
        free(kept->faces.items);
    LC_EACH (tree, surfaces->shells)
        lc_shell_tree_free(tree);
    free(surfaces->solids.items);
    free(surfaces->shells.items);
    free(surfaces);
}

static double grain_in(const lc_visitor *visitor, lc_vec3 centre, double radius)
{
    return visitor->grain_in ? visitor->grain_in(visitor->context, centre, radius) : visitor->grain;
}

/* NOLINTNEXTLINE(misc-no-recursion): the tree's depth is bounded */
static void visit_part(const lc_shell_tree *tree, uint32_t index, const lc_mesh_pose *pose,
                       const lc_visitor *visitor)
{
    const lc_shell_part *part = &tree->parts.items[index];
    lc_vec3 size = pose->solid->size;
    double scale = lc_max(lc_max(size.x, size.y), size.z);
    double grain = grain_in(visitor, lc_mesh_point(pose, part->centre), scale * part->radius);
    if (!(grain > 0))
        return;
    if (scale * part->grain > grain) {
        visit_part(tree, part->children[0], pose, visitor);
        visit_part(tree, part->children[1], pose, visitor);
        return;
    }
    for (uint32_t i = 0; i < part->count; i++) {
        const lc_shell_facet *facet = &tree->facets.items[part->first + i];
        lc_face face = lc_mesh_face(pose, facet->triangle.corners, facet->normal);
        visitor->take(visitor->context, &face, facet->triangle.colour);
    }
}

/* A curve then strays from its circle by a tenth of the grain. */
static int cuts_for(const lc_solid *solid, double grain, bool shuns_slivers)
{
    int most = !shuns_slivers ? LC_FINEST_CUTS : solid->shape == LC_SOLID_CYLINDER ? 6 : 12;
    double diameter = lc_solid_sides(solid).y;
    size_t level = 0;
    while (solid->shape != LC_SOLID_BOX && CUTS[level] < most &&
           CUTS[level] * CUTS[level] * grain < 1.5 * diameter)
        level++;
    return CUTS[level];
}

void lc_surfaces_visit(lc_surfaces *surfaces, const lc_solid *solid, size_t index,
                       const lc_visitor *visitor)
{
    if (solid->shape == LC_SOLID_MESH) {
        assert(solid->shell < surfaces->shells.count);
        lc_mesh_pose pose = lc_mesh_pose_of(solid);
        visit_part(&surfaces->shells.items[solid->shell], 0, &pose, visitor);
        return;
    }
    assert(index < surfaces->solids.count);
    double grain = grain_in(visitor, (lc_vec3){0}, lc_solid_bound(solid));
    if (!(grain > 0))
        return;
    kept_faces *kept = &surfaces->solids.items[index];
    int cuts = cuts_for(solid, grain, visitor->shuns_slivers);
    if (kept->cuts != cuts) {
        free(kept->faces.items);
        *kept = (kept_faces){.cuts = cuts};
        lc_faces_of(solid, cuts, &kept->faces);
    }
    LC_EACH (face, kept->faces)
        visitor->take(visitor->context, face, 0xffffff);
}
