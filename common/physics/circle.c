#include "circle.h"

#include "series.h"

enum {
    STEP_LIMIT = 120
};

/* A light cone, or with `side` 0 the plane of simultaneity of `u`. */
typedef struct surface {
    lc_vec4 event;
    double side;
    lc_vec4 u;
} surface;

static double radius_of(const lc_path *knot)
{
    lc_vec3 u = lc_vec4_space(knot->u);
    return lc_vec3_dot(u, u) / lc_vec3_length(knot->accel);
}

static double rate_of(const lc_path *knot)
{
    return lc_vec3_length(knot->accel) / lc_vec3_length(lc_vec4_space(knot->u));
}

lc_vec3 lc_circle_turning(const lc_path *knot)
{
    lc_vec3 axis = lc_vec3_cross(lc_vec3_unit(lc_vec4_space(knot->u)), lc_vec3_unit(knot->accel));
    return lc_vec3_scale(lc_vec3_unit(axis), rate_of(knot));
}

/* The direction of travel once it has turned by `angle`, and that angle's sine. */
static lc_vec3 heading_after(const lc_path *knot, double angle, double *sine)
{
    double cosine;
    lc_sin_cos(angle, sine, &cosine);
    return lc_vec3_add(lc_vec3_scale(lc_vec3_unit(lc_vec4_space(knot->u)), cosine),
                       lc_vec3_scale(lc_vec3_unit(knot->accel), *sine));
}

/* A chord points where the body does halfway along it. */
lc_vec4 lc_circle_event(const lc_path *knot, double s)
{
    double sine;
    lc_vec3 heading = heading_after(knot, rate_of(knot) * s / 2, &sine);
    lc_vec3 chord = lc_vec3_scale(heading, 2 * radius_of(knot) * sine);
    return lc_vec4_add(knot->x, lc_vec4_make(knot->u.t * s, chord));
}

lc_vec4 lc_circle_velocity(const lc_path *knot, double s)
{
    lc_vec3 heading = lc_vec3_unit(heading_after(knot, rate_of(knot) * s, &(double){0}));
    return lc_four_velocity(lc_vec3_scale(heading, lc_vec3_length(lc_vec4_space(knot->u))));
}

/* How far the body is past the surface at `s`, and the rate at which that grows. */
static double lateness(const lc_path *knot, const surface *cut, double s, double *slope)
{
    lc_vec4 offset = lc_vec4_sub(lc_circle_event(knot, s), cut->event);
    lc_vec4 normal = cut->u;
    if (cut->side != 0)
        normal = lc_vec4_make(1, lc_vec3_scale(lc_vec3_unit(lc_vec4_space(offset)), -cut->side));
    *slope = -lc_vec4_dot(lc_circle_velocity(knot, s), normal);
    return -lc_vec4_dot(offset, normal);
}

/* Newton's method, which bisects whenever it would leave the bracket or is slow. */
static double cross(const lc_path *knot, const surface *cut, double high)
{
    double low = 0;
    double s = high / 2;
    double last_step = high;
    for (int steps = 0; steps < STEP_LIMIT; steps++) {
        double slope;
        double late = lateness(knot, cut, s, &slope);
        *(late < 0 ? &low : &high) = s;
        double next = s - late / slope;
        if (next == s)
            break;
        if (!(next > low && next < high && fabs(next - s) < last_step / 2))
            next = low + (high - low) / 2;
        last_step = fabs(next - s);
        s = next;
        if (last_step <= 2e-16 * s)
            break;
    }
    return s;
}

double lc_circle_on_cone(const lc_path *knot, lc_vec4 apex, double side)
{
    lc_vec4 way = lc_vec4_sub(apex, knot->x);
    double furthest = lc_vec3_length(lc_vec4_space(way)) + 2 * radius_of(knot);
    double latest = side > 0 ? way.t : way.t + furthest;
    return cross(knot, &(surface){apex, .side = side}, latest / knot->u.t);
}

double lc_circle_on_plane(const lc_path *knot, lc_vec4 event, lc_vec4 u)
{
    double latest = -lc_vec4_dot(lc_vec4_sub(event, knot->x), u) / u.t + 2 * radius_of(knot);
    return cross(knot, &(surface){event, .u = u}, latest / knot->u.t);
}
