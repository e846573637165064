/* Where there is room to be born. */
#include "pieces.h"

#include "scalar.h"

/* None is along an axis or a diagonal, on which meshes have their edges. */
static const lc_vec3 SKEW_WAYS[] = {
    {0.83, 0.47, 0.29},   {-0.41, 0.89, -0.19}, {0.23, -0.37, -0.91},
    {-0.79, -0.53, 0.31}, {0.43, -0.87, 0.17},  {-0.27, 0.21, 0.93},
};

static const double SEARCH_GROWTH = 1.3;

static lc_vec3 in_place(const lc_place *place, lc_vec3 way)
{
    way.z = place->flat ? 0 : way.z;
    return lc_vec3_unit(way);
}

/* Whether every way out crosses the mesh an odd number of times, so that a hall between thick walls
 * is outside, and so is one with a door. */
static bool mesh_encloses(const lc_place *place, const lc_form *mesh, lc_vec3 point)
{
    for (size_t i = 0; i < LC_COUNT(SKEW_WAYS); i++) {
        lc_vec3 out = lc_vec3_scale(in_place(place, SKEW_WAYS[i]), 2 * lc_vec3_length(mesh->size));
        lc_search search;
        lc_search_start(&search, place, point, out, 0);
        bool odd = false;
        while (lc_search_meets(&search))
            odd = odd != (search.piece.form == mesh);
        if (!odd)
            return false;
    }
    return true;
}

bool lc_place_encloses(const lc_place *place, lc_vec3 point)
{
    if (!place || place->shells.count == 0)
        return false;
    lc_walk walk;
    lc_walk_start(&walk, &place->tree, point, (lc_vec3){0}, 0);
    uint32_t item;
    while (lc_walk_next(&walk, &item)) {
        const lc_form *form = &place->forms.items[item];
        if (form->shape == LC_SOLID_MESH && mesh_encloses(place, form, point))
            return true;
    }
    return false;
}

bool lc_place_has_room(const lc_place *place, lc_vec3 centre, double radius)
{
    lc_touch nearest;
    return !lc_place_nearest(place, centre, radius, &nearest) && !lc_place_encloses(place, centre);
}

/* Tries ever further off: first straight out of the nearest solid, and then all round. It ends,
 * because solids do. */
lc_vec3 lc_place_find_room(const lc_place *place, lc_vec3 wanted, double radius)
{
    lc_touch nearest;
    if (!lc_place_nearest(place, wanted, radius, &nearest))
        return wanted;
    double distance = lc_max(radius - nearest.distance, radius / 8) * 1.01 + 1e-9;
    while (distance < INFINITY) {
        for (size_t i = 0; i <= LC_COUNT(SKEW_WAYS); i++) {
            lc_vec3 way = i == 0 ? nearest.normal : in_place(place, SKEW_WAYS[i - 1]);
            lc_vec3 tried = lc_vec3_add(wanted, lc_vec3_scale(way, distance));
            if (lc_place_has_room(place, tried, radius))
                return tried;
        }
        distance *= SEARCH_GROWTH;
    }
    return wanted;
}
