#include "pieces.h"

/* A mesh is cut this share of its size above z = 0, so that a floor which lies in that plane to
 * within a float's rounding is under it. */
static const double CUT_HEIGHT = 1e-6;

void lc_search_start(lc_search *search, const lc_place *place, lc_vec3 from, lc_vec3 along,
                     double reach)
{
    search->piece.flat = place->flat;
    search->place = place;
    search->from = from;
    search->along = along;
    search->in_mesh = false;
    lc_walk_start(&search->solids, &place->tree, from, along, reach);
}

static lc_vec3 into_shell(const lc_form *form, lc_vec3 v)
{
    v = lc_form_inward(form, v);
    return (lc_vec3){v.x / form->size.x, v.y / form->size.y, v.z / form->size.z};
}

static void enter_mesh(lc_search *search)
{
    const lc_form *form = search->piece.form;
    lc_walk_start(&search->facets, &search->place->shells.items[form->shell].tree,
                  into_shell(form, lc_vec3_sub(search->from, form->centre)),
                  into_shell(form, search->along), 0);
    const double scales[] = {form->size.x, form->size.y, form->size.z};
    for (int axis = 0; axis < 3; axis++)
        search->facets.stretch[axis] = 1 / fabs(scales[axis]);
    search->in_mesh = true;
}

static bool next_facet(lc_search *search)
{
    const lc_form *form = search->piece.form;
    double height = search->piece.flat ? CUT_HEIGHT * lc_vec3_length(form->size) : 0;
    search->facets.share = search->solids.share;
    search->facets.reach = search->solids.reach + form->slack + height;
    uint32_t item;
    while (lc_walk_next(&search->facets, &item)) {
        const lc_triangle *triangle = &search->place->shells.items[form->shell].triangles[item];
        for (int i = 0; i < 3; i++) {
            const float *corner = triangle->corners[i];
            lc_vec3 scaled = {corner[0] * form->size.x, corner[1] * form->size.y,
                              corner[2] * form->size.z};
            search->piece.facet.corners[i] =
                lc_vec3_add(form->centre, lc_form_outward(form, scaled));
        }
        if (!search->piece.flat || lc_facet_cut(&search->piece.facet, height))
            return true;
    }
    search->in_mesh = false;
    return false;
}

bool lc_search_next(lc_search *search)
{
    while (!search->in_mesh || !next_facet(search)) {
        uint32_t item;
        if (!lc_walk_next(&search->solids, &item))
            return false;
        search->piece.form = &search->place->forms.items[item];
        if (search->piece.form->shape != LC_SOLID_MESH)
            break;
        enter_mesh(search);
    }
    return true;
}

bool lc_piece_cast(const lc_piece *piece, lc_vec3 from, lc_vec3 along, lc_touch *touch)
{
    if (piece->form->shape != LC_SOLID_MESH)
        return lc_form_cast(piece->form, from, along, touch);
    bool met = lc_facet_cast(&piece->facet, piece->flat, from, along, touch);
    touch->solid = piece->form->solid;
    return met;
}

bool lc_search_meets(lc_search *search)
{
    lc_touch met;
    while (lc_search_next(search)) {
        if (lc_piece_cast(&search->piece, search->from, search->along, &met))
            return true;
    }
    return false;
}

lc_touch lc_piece_nearest(const lc_piece *piece, lc_vec3 point)
{
    if (piece->form->shape != LC_SOLID_MESH)
        return lc_form_nearest(piece->form, point, piece->flat);
    lc_touch near = lc_facet_nearest(&piece->facet, point);
    near.solid = piece->form->solid;
    return near;
}

lc_touch lc_touch_finished(const lc_place *place, lc_touch touch, lc_vec3 heading)
{
    if (place->flat)
        touch.normal.z = 0;
    touch.normal = lc_vec3_unit(touch.normal);
    if (lc_vec3_is_zero(touch.normal))
        touch.normal = lc_vec3_unit(lc_vec3_scale(heading, -1));
    if (lc_vec3_is_zero(touch.normal))
        touch.normal.x = 1;
    return touch;
}
