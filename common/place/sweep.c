/* A ball advances on a piece by steps that are each proved free. A step ends where the path meets
 * the plane that has the piece behind it, which is a quadratic's root, so a flat face takes one. */
#include "pieces.h"

#include "hyperbola.h"
#include "scalar.h"

/* A ball touches when it is within this share of its distance from the origin. */
static const double SKIN = 1e-12;

/* A ball that has not passed a piece in so many steps touches it. */
enum {
    STEP_LIMIT = 100
};

/* The points x + (u s + accel s^2 / 2) / (1 - pull s^2), for s from 0 to `end`. */
typedef struct path {
    lc_vec3 x;
    lc_vec3 u;
    lc_vec3 accel; /* the spatial part of the four-acceleration */
    double pull;   /* a quarter of the square of the proper acceleration */
    double end;
} path;

/* The same curve, from `s` on. */
static path path_from(const path *whole, double s)
{
    double divisor = 1 - whole->pull * s * s;
    double cosh = (2 - divisor) / divisor;
    double sinh = s / divisor;
    lc_vec3 chord = lc_vec3_add(whole->u, lc_vec3_scale(whole->accel, s / 2));
    return (path){
        .x = lc_vec3_add(whole->x, lc_vec3_scale(chord, sinh)),
        .u = lc_vec3_add(lc_vec3_scale(whole->u, cosh), lc_vec3_scale(whole->accel, sinh)),
        .accel = lc_vec3_add(lc_vec3_scale(whole->accel, cosh),
                             lc_vec3_scale(whole->u, 4 * whole->pull * sinh)),
        .pull = whole->pull,
        .end = (whole->end - s) / (1 - whole->pull * whole->end * s),
    };
}

/* No point of it is further from its start than this times its s. */
static double top_pace(const path *way)
{
    return (lc_vec3_length(way->u) + lc_vec3_length(way->accel) * way->end / 2) /
           (1 - way->pull * way->end * way->end);
}

/* The first s at which a ball that is `gap` from a piece may touch it. */
static double free_step(const path *way, const lc_touch *near, double gap)
{
    double pace = top_pace(way);
    double linear = lc_vec3_dot(near->normal, way->u);
    double square = (lc_vec3_dot(near->normal, way->accel) - near->curvature * pace * pace) / 2 -
                    gap * way->pull;
    double discriminant = linear * linear - 4 * square * gap;
    if (discriminant < 0 || (linear >= 0 && square >= 0))
        return INFINITY;
    double root = sqrt(discriminant);
    double step = linear < 0 ? 2 * gap / (root - linear) : (linear + root) / (-2 * square);
    return lc_max(step, gap / pace);
}

static bool sweep_piece(const lc_piece *piece, const path *whole, double radius, lc_touch *touch)
{
    double skin = SKIN * (lc_vec3_length(whole->x) + radius);
    path way = *whole;
    double s = 0;
    for (int steps = 1;; steps++) {
        *touch = lc_piece_nearest(piece, way.x);
        double gap = touch->distance - radius;
        double step = free_step(&way, touch, lc_max(gap, 0));
        if (!(step <= way.end))
            return false;
        touch->distance = s;
        if ((gap <= skin && lc_vec3_dot(touch->normal, way.u) <= 0) || steps == STEP_LIMIT)
            return true;
        s = (s + step) / (1 + whole->pull * s * step);
        way = path_from(whole, s);
    }
}

static bool sweep(const lc_place *place, const path *way, double radius, lc_touch *touch)
{
    /* The path strays from its chord by at most a quarter of what the acceleration adds to it. */
    double stray = lc_vec3_length(way->accel) * way->end * way->end /
                   (8 * (1 - way->pull * way->end * way->end));
    lc_search search;
    lc_search_start(&search, place, way->x, lc_vec3_sub(path_from(way, way->end).x, way->x),
                    radius + stray);
    lc_touch first = {.distance = INFINITY};
    while (lc_search_next(&search)) {
        lc_touch met;
        if (!sweep_piece(&search.piece, way, radius, &met))
            continue;
        lc_keep_nearer(&first, &met);
        if (way->pull == 0 && way->end > 0)
            search.solids.share = first.distance / way->end;
    }
    if (first.distance == INFINITY)
        return false;
    *touch = lc_touch_finished(place, first, way->u);
    return true;
}

bool lc_place_sweep(const lc_place *place, lc_vec3 from, lc_vec3 to, double radius, lc_touch *touch)
{
    if (!place)
        return false;
    lc_vec3 along = lc_vec3_sub(to, from);
    path way = {.x = from, .u = lc_vec3_unit(along), .end = lc_vec3_length(along)};
    return sweep(place, &way, radius, touch);
}

bool lc_place_sweep_arc(const lc_place *place, const lc_state *knot, double until, double radius,
                        lc_touch *touch)
{
    if (!place)
        return false;
    path way = {
        .x = lc_vec4_space(knot->x),
        .u = lc_vec4_space(knot->u),
        .accel = lc_vec4_space(lc_unboost(knot->u, lc_vec4_make(0, knot->accel))),
        .pull = lc_vec3_dot(knot->accel, knot->accel) / 4,
        .end = lc_hyperbola_at_time(lc_path_of(knot), until),
    };
    return sweep(place, &way, radius, touch);
}
