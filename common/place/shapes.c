#include "shapes.h"

#include "scalar.h"

#include <assert.h>

static const double SLACK = 1e-13;

enum {
    CUT_REFINEMENTS = 6
};

lc_form lc_form_make(const lc_solid *solid)
{
    lc_form form = {
        .shape = solid->shape,
        .shell = solid->shell,
        .centre = solid->position,
        .axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
        .size = lc_vec3_scale(solid->size, solid->shape == LC_SOLID_MESH ? 1 : 0.5),
        .slack = SLACK * (lc_vec3_length(solid->position) + lc_vec3_length(solid->size)),
    };
    for (int i = 0; i < 3; i++)
        form.axes[i] = lc_quat_rotate(solid->orientation, form.axes[i]);
    if (form.shape == LC_SOLID_CYLINDER)
        form.size.z = 0;
    return form;
}

double lc_form_extent(const lc_form *form, lc_vec3 direction)
{
    lc_vec3 own = lc_form_inward(form, direction);
    lc_vec3 size = form->size;
    if (form->shape == LC_SOLID_BALL)
        return size.x;
    if (form->shape == LC_SOLID_CYLINDER || form->shape == LC_SOLID_RING)
        return fabs(own.x) * size.x + sqrt(own.y * own.y + own.z * own.z) * size.y;
    return fabs(own.x) * size.x + fabs(own.y) * size.y + fabs(own.z) * size.z;
}

/* The part of a line that is inside something, and the normal where it enters. */
typedef struct span {
    double enter;
    double leave;
    lc_vec3 normal;
} span;

static const span EVERYWHERE = {-INFINITY, INFINITY, {0, 0, 0}};
static const span NOWHERE = {INFINITY, -INFINITY, {0, 0, 0}};

static span overlap(span a, span b)
{
    span both = a.enter >= b.enter ? a : b;
    both.leave = lc_min(a.leave, b.leave);
    return both;
}

static span in_slab(double from, double along, double half, lc_vec3 axis)
{
    if (along == 0)
        return fabs(from) <= half ? EVERYWHERE : NOWHERE;
    double side = along > 0 ? -1 : 1;
    return (span){(side * half - from) / along, (-side * half - from) / along,
                  lc_vec3_scale(axis, side)};
}

/* Measured from the nearest approach, which does not cancel however far off the line starts. */
static span in_ball(lc_vec3 from, lc_vec3 along, double radius)
{
    double squared = lc_vec3_dot(along, along);
    if (squared == 0)
        return lc_vec3_length(from) <= radius ? EVERYWHERE : NOWHERE;
    double nearest = -lc_vec3_dot(from, along) / squared;
    lc_vec3 miss = lc_vec3_add(from, lc_vec3_scale(along, nearest));
    double depth = radius * radius - lc_vec3_dot(miss, miss);
    if (depth < 0)
        return NOWHERE;
    double half = sqrt(depth / squared);
    return (span){nearest - half, nearest + half, lc_vec3_sub(miss, lc_vec3_scale(along, half))};
}

static span in_tube(const lc_form *form, lc_vec3 from, lc_vec3 along)
{
    span inside = in_slab(from.x, along.x, form->size.x + form->slack, (lc_vec3){1, 0, 0});
    from.x = along.x = 0;
    inside = overlap(inside, in_ball(from, along, form->size.y + form->slack));
    if (form->size.z <= form->slack)
        return inside;
    span hole = in_ball(from, along, form->size.z - form->slack);
    double first = lc_max(inside.enter, 0);
    if (first < hole.enter || first > hole.leave)
        return inside;
    if (hole.leave > 1)
        return NOWHERE;
    lc_vec3 wall = lc_vec3_add(from, lc_vec3_scale(along, hole.leave));
    return (span){hole.leave, inside.leave, lc_vec3_scale(wall, -1)};
}

static span in_box(const lc_form *form, lc_vec3 from, lc_vec3 along)
{
    span x = in_slab(from.x, along.x, form->size.x + form->slack, (lc_vec3){1, 0, 0});
    span y = in_slab(from.y, along.y, form->size.y + form->slack, (lc_vec3){0, 1, 0});
    span z = in_slab(from.z, along.z, form->size.z + form->slack, (lc_vec3){0, 0, 1});
    return overlap(overlap(x, y), z);
}

bool lc_form_cast(const lc_form *form, lc_vec3 from, lc_vec3 along, lc_touch *touch)
{
    assert(form->shape != LC_SOLID_MESH);
    from = lc_form_inward(form, lc_vec3_sub(from, form->centre));
    along = lc_form_inward(form, along);
    span inside = form->shape == LC_SOLID_BOX    ? in_box(form, from, along)
                  : form->shape == LC_SOLID_BALL ? in_ball(from, along, form->size.x + form->slack)
                                                 : in_tube(form, from, along);
    double share = lc_max(inside.enter, 0);
    if (!(share <= lc_min(inside.leave, 1)))
        return false;
    *touch = (lc_touch){share, lc_form_outward(form, inside.normal), 0, form->solid};
    return true;
}

static lc_vec3 unit_or(lc_vec3 v, lc_vec3 otherwise)
{
    return lc_vec3_length(v) > 0 ? lc_vec3_unit(v) : otherwise;
}

static lc_touch nearest_of_box(lc_vec3 half, lc_vec3 point)
{
    lc_vec3 past = {fabs(point.x) - half.x, fabs(point.y) - half.y, fabs(point.z) - half.z};
    lc_vec3 out = {lc_max(past.x, 0), lc_max(past.y, 0), lc_max(past.z, 0)};
    lc_touch near = {.distance = lc_vec3_length(out)};
    if (near.distance > 0) {
        out = lc_vec3_scale(out, 1 / near.distance);
    } else {
        near.distance = lc_max(past.x, lc_max(past.y, past.z));
        out = past.x == near.distance   ? (lc_vec3){1, 0, 0}
              : past.y == near.distance ? (lc_vec3){0, 1, 0}
                                        : (lc_vec3){0, 0, 1};
    }
    near.normal =
        (lc_vec3){copysign(out.x, point.x), copysign(out.y, point.y), copysign(out.z, point.z)};
    return near;
}

/* A tube is a rectangle that is turned about x. */
static lc_touch nearest_of_tube(lc_vec3 size, lc_vec3 point)
{
    lc_vec3 outward = {0, point.y, point.z};
    double from_axis = lc_vec3_length(outward);
    outward = unit_or(outward, (lc_vec3){0, 1, 0});
    double middle = size.z > 0 ? (size.y + size.z) / 2 : 0;
    lc_touch near = nearest_of_box((lc_vec3){size.x, size.y - middle, INFINITY},
                                   (lc_vec3){point.x, from_axis - middle, 0});
    if (near.normal.y < 0)
        near.curvature = -near.normal.y / lc_max(from_axis, size.z * 1e-9);
    near.normal = (lc_vec3){near.normal.x, outward.y * near.normal.y, outward.z * near.normal.y};
    return near;
}

static lc_touch nearest_in_space(const lc_form *form, lc_vec3 point)
{
    point = lc_form_inward(form, lc_vec3_sub(point, form->centre));
    lc_touch near;
    if (form->shape == LC_SOLID_BOX)
        near = nearest_of_box(form->size, point);
    else if (form->shape == LC_SOLID_BALL)
        near = (lc_touch){.distance = lc_vec3_length(point) - form->size.x,
                          .normal = unit_or(point, (lc_vec3){1, 0, 0})};
    else
        near = nearest_of_tube(form->size, point);
    near.normal = lc_form_outward(form, near.normal);
    near.solid = form->solid;
    return near;
}

/* A plane that has a convex solid behind it meets z = 0 in a line that has its cut behind it.
 * Each refinement takes the plane that is nearest to the foot of the last such line. */
static lc_touch nearest_in_plane(const lc_form *form, lc_vec3 point, lc_touch near)
{
    lc_touch best = near;
    best.normal.z = 0;
    lc_vec3 probe = point;
    for (int i = 0; i < CUT_REFINEMENTS && near.curvature == 0 && near.distance > 0; i++) {
        near.normal.z = 0;
        double level = lc_vec3_length(near.normal);
        if (level < 1e-9)
            break;
        near.normal = lc_vec3_scale(near.normal, 1 / level);
        near.distance = near.distance / level + lc_vec3_dot(lc_vec3_sub(point, probe), near.normal);
        if (near.distance < best.distance)
            break;
        best = near;
        probe = lc_vec3_sub(point, lc_vec3_scale(near.normal, near.distance));
        near = nearest_in_space(form, probe);
    }
    return best;
}

lc_touch lc_form_nearest(const lc_form *form, lc_vec3 point, bool flat)
{
    assert(form->shape != LC_SOLID_MESH);
    lc_touch near = nearest_in_space(form, point);
    return flat && near.normal.z != 0 ? nearest_in_plane(form, point, near) : near;
}
