#include "pieces.h"

#include "scalar.h"

#include <assert.h>

static lc_mesh_tree index_shell(const lc_shell *shell)
{
    lc_mesh_tree mesh = {.triangles = lc_allocate(shell->count, sizeof *mesh.triangles)};
    lc_bounds *bounds = lc_allocate(shell->count, sizeof *bounds);
    for (size_t i = 0; i < shell->count; i++) {
        mesh.triangles[i] = shell->items[i];
        for (int axis = 0; axis < 3; axis++) {
            double a = shell->items[i].corners[0][axis];
            double b = shell->items[i].corners[1][axis];
            double c = shell->items[i].corners[2][axis];
            bounds[i].sides[0][axis] = lc_min(a, lc_min(b, c)) - 1e-9;
            bounds[i].sides[1][axis] = lc_max(a, lc_max(b, c)) + 1e-9;
        }
    }
    mesh.tree = lc_tree_make(bounds, shell->count);
    free(bounds);
    return mesh;
}

/* For a mesh, the box that holds its shell's box. */
static lc_form outline(const lc_place *place, lc_form form)
{
    if (form.shape != LC_SOLID_MESH)
        return form;
    const double(*sides)[3] = place->shells.items[form.shell].tree.items->bounds.sides;
    form.shape = LC_SOLID_BOX;
    form.size = (lc_vec3){fabs(form.size.x) * lc_max(-sides[0][0], sides[1][0]),
                          fabs(form.size.y) * lc_max(-sides[0][1], sides[1][1]),
                          fabs(form.size.z) * lc_max(-sides[0][2], sides[1][2])};
    form.slack += place->flat ? 1e-6 * lc_vec3_length(form.size) : 0;
    return form;
}

static lc_bounds bounds_of(const lc_form *form)
{
    const lc_vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    lc_bounds bounds;
    for (int i = 0; i < 3; i++) {
        double extent = lc_form_extent(form, axes[i]) + 4 * form->slack;
        bounds.sides[0][i] = lc_vec3_dot(form->centre, axes[i]) - extent;
        bounds.sides[1][i] = lc_vec3_dot(form->centre, axes[i]) + extent;
    }
    return bounds;
}

/* What stands on the plane is cut by it. A floor whose top is the plane is not. */
static bool meets_plane(const lc_form *form, const lc_bounds *bounds)
{
    return bounds->sides[0][2] <= 0 && bounds->sides[1][2] > 8 * form->slack;
}

lc_place *lc_place_create(const lc_layout *layout, int dimensions)
{
    if (layout->solids.count == 0)
        return NULL;
    lc_place *place = lc_allocate(1, sizeof *place);
    place->flat = dimensions == 2;
    LC_EACH (shell, layout->shells)
        LC_PUSH(place->shells, index_shell(shell));
    lc_bounds *bounds = lc_allocate(layout->solids.count, sizeof *bounds);
    LC_EACH (solid, layout->solids) {
        assert(solid->shape != LC_SOLID_MESH || solid->shell < layout->shells.count);
        if (solid->shape == LC_SOLID_MESH && layout->shells.items[solid->shell].count == 0)
            continue;
        lc_form form = lc_form_make(solid);
        form.solid = (uint32_t)(solid - layout->solids.items);
        lc_form outer = outline(place, form);
        bounds[place->forms.count] = bounds_of(&outer);
        if (!place->flat || meets_plane(&outer, &bounds[place->forms.count]))
            LC_PUSH(place->forms, form);
    }
    place->tree = lc_tree_make(bounds, place->forms.count);
    free(bounds);
    return place;
}

void lc_place_destroy(lc_place *place)
{
    if (!place)
        return;
    LC_EACH (mesh, place->shells) {
        free(mesh->triangles);
        free(mesh->tree.items);
    }
    free(place->shells.items);
    free(place->forms.items);
    free(place->tree.items);
    free(place);
}

bool lc_place_cast(const lc_place *place, lc_vec3 from, lc_vec3 to, lc_touch *touch)
{
    if (!place)
        return false;
    lc_search search;
    lc_search_start(&search, place, from, lc_vec3_sub(to, from), 0);
    lc_touch first = {.distance = INFINITY};
    while (lc_search_next(&search)) {
        lc_touch met;
        if (!lc_piece_cast(&search.piece, from, search.along, &met))
            continue;
        lc_keep_nearer(&first, &met);
        search.solids.share = first.distance;
    }
    if (first.distance == INFINITY)
        return false;
    first.distance *= lc_vec3_length(search.along);
    *touch = lc_touch_finished(place, first, search.along);
    return true;
}

bool lc_place_blocks(const lc_place *place, lc_vec3 from, lc_vec3 to)
{
    return lc_place_still_blocks(place, from, to, &(uint16_t){UINT16_MAX});
}

bool lc_place_still_blocks(const lc_place *place, lc_vec3 from, lc_vec3 to, uint16_t *hint)
{
    if (!place)
        return false;
    lc_vec3 along = lc_vec3_sub(to, from);
    const lc_form *last = *hint < place->forms.count ? &place->forms.items[*hint] : NULL;
    lc_touch met;
    if (last && last->shape != LC_SOLID_MESH && lc_form_cast(last, from, along, &met))
        return true;
    lc_search search;
    lc_search_start(&search, place, from, along, 0);
    bool blocked = lc_search_meets(&search);
    *hint = blocked ? (uint16_t)(search.piece.form - place->forms.items) : UINT16_MAX;
    return blocked;
}

bool lc_place_nearest(const lc_place *place, lc_vec3 point, double reach, lc_touch *touch)
{
    if (!place)
        return false;
    lc_search search;
    lc_search_start(&search, place, point, (lc_vec3){0}, reach);
    lc_touch nearest = {.distance = reach};
    while (lc_search_next(&search)) {
        lc_touch near = lc_piece_nearest(&search.piece, point);
        lc_keep_nearer(&nearest, &near);
        search.solids.reach = lc_max(nearest.distance, 0);
    }
    if (nearest.distance == reach)
        return false;
    *touch = lc_touch_finished(place, nearest, (lc_vec3){0});
    return true;
}

double lc_place_clearance(const lc_place *place, lc_vec3 point, double reach)
{
    lc_touch nearest;
    return lc_place_nearest(place, point, reach, &nearest) ? lc_max(nearest.distance, 0) : reach;
}
