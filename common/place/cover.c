/* Whether a ball is hidden from a ball of eyes. Each ball is held in a square that faces the other.
 * A convex solid that stops the segments between all their corners stops every segment between
 * them. Where different solids stop two segments, the seam is searched for a gap. */
#include "pieces.h"

#include "scalar.h"

enum {
    /* A gap between solids is found if it is wider than the balls over 2 to this power. */
    SEAM_HALVINGS = 8,
    /* A mesh is not convex, so it is also tried at so many steps out to each corner. */
    MESH_STEPS = 4
};

typedef struct view {
    const lc_place *place;
    lc_vec3 eye;
    lc_vec3 centre;
    lc_piece middle; /* what stops the segment between those two */
    lc_piece other;  /* what last stopped one that it missed */
} view;

static bool find_stop(const lc_place *place, lc_vec3 from, lc_vec3 to, lc_piece *piece)
{
    lc_search search;
    lc_search_start(&search, place, from, lc_vec3_sub(to, from), 0);
    if (!lc_search_meets(&search))
        return false;
    *piece = search.piece;
    return true;
}

/* The solid that stops the middle segment once its ends have moved by `share` of these shifts, or
 * NULL. Neither an eye nor a body moves through a wall, so one that stops a shift counts too. */
static const lc_form *stop_of(view *from, lc_vec3 eye_shift, lc_vec3 shift, double share)
{
    lc_vec3 eye = lc_vec3_add(from->eye, lc_vec3_scale(eye_shift, share));
    lc_vec3 point = lc_vec3_add(from->centre, lc_vec3_scale(shift, share));
    lc_vec3 along = lc_vec3_sub(point, eye);
    lc_touch met;
    if (lc_piece_cast(&from->middle, eye, along, &met))
        return from->middle.form;
    bool stopped = (from->other.form && lc_piece_cast(&from->other, eye, along, &met)) ||
                   find_stop(from->place, eye, point, &from->other) ||
                   find_stop(from->place, from->eye, eye, &from->other) ||
                   find_stop(from->place, from->centre, point, &from->other);
    return stopped ? from->other.form : NULL;
}

/* Segments that cross over lie among those that do not, so only the latter look for a seam. */
static bool is_covered_out_to(view *from, lc_vec3 eye_shift, lc_vec3 shift, bool crosses)
{
    const lc_form *middle = from->middle.form;
    const lc_form *outermost = stop_of(from, eye_shift, shift, 1);
    if (!outermost)
        return false;
    bool is_convex = middle->shape != LC_SOLID_MESH && middle->shape != LC_SOLID_RING;
    if (outermost == middle ? is_convex : crosses)
        return true;
    for (int i = 1; i < MESH_STEPS; i++) {
        if (!stop_of(from, eye_shift, shift, (double)i / MESH_STEPS))
            return false;
    }
    double inner = 0;
    double outer = 1;
    for (int i = 0; i < SEAM_HALVINGS && outermost != middle; i++) {
        double share = (inner + outer) / 2;
        const lc_form *stop = stop_of(from, eye_shift, shift, share);
        if (!stop)
            return false;
        *(stop == middle ? &inner : &outer) = share;
    }
    return true;
}

bool lc_place_hides(const lc_place *place, lc_vec3 eye, double margin, lc_vec3 centre,
                    double radius)
{
    view from = {.place = place, .eye = eye, .centre = centre};
    if (!place || !find_stop(place, eye, centre, &from.middle))
        return false;
    lc_vec3 along = lc_vec3_sub(centre, eye);
    lc_vec3 left = along.x == 0 && along.y == 0 ? (lc_vec3){1, 0, 0}
                                                : lc_vec3_unit((lc_vec3){-along.y, along.x, 0});
    lc_vec3 up = place->flat ? (lc_vec3){0} : lc_vec3_unit(lc_vec3_cross(along, left));
    /* Segments that cross over graze each ball beyond the square through its centre. */
    double sine = lc_clamp((margin + radius) / lc_vec3_length(along), 0, 0.8);
    double widening = 1 / sqrt(1 - sine * sine);
    lc_vec3 corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = lc_vec3_add(lc_vec3_scale(left, i % 2 ? widening : -widening),
                                 lc_vec3_scale(up, i / 2 ? widening : -widening));
    int count = place->flat ? 2 : 4;
    for (int i = 0; i < count * count; i++) {
        if (!is_covered_out_to(&from, lc_vec3_scale(corners[i % count], margin),
                               lc_vec3_scale(corners[(i + i / count) % count], radius), i >= count))
            return false;
    }
    return true;
}
