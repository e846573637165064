#include "dicer.h"

#include "scalar.h"

enum {
    DEPTH_LIMIT = 40,
    /* Past either, the faces of one picture are drawn whole. */
    VERTEX_LIMIT = 1 << 20,
    CUT_LIMIT = 1 << 19
};

static const double TOLERANCE = 0.5; /* in the film's pixels */
/* The colour shift is worked out at the vertices, so an edge spans little more of it than this. */
static const double MOST_SHIFT = 1.18;
static const double SHORTEST_EDGE = 18; /* in pixels, for that */

typedef struct node {
    lc_vec3 ray;
    double range;
    lc_vec3 place;
    double factor;
    const lc_corner *corner; /* its `point` is not used */
    double height;
} node;

/* A node that a cut has made. */
typedef struct cut {
    node at;
    lc_corner corner;
} cut;

static void locate(const lc_vantage *vantage, node *at)
{
    at->range = lc_vec3_length(at->ray);
    at->place = lc_vantage_place(vantage, at->ray, at->range);
    at->factor = lc_vantage_doppler(vantage, at->ray, at->range);
}

static lc_vec3 blend(lc_vec3 a, double of_a, lc_vec3 b, double of_b)
{
    return lc_vec3_add(lc_vec3_scale(a, of_a), lc_vec3_scale(b, of_b));
}

/* The squares of the pixels between two places, in the middle of the screen. */
static double squared_gap(const lc_vantage *vantage, lc_vec3 a, lc_vec3 b)
{
    double scale = vantage->precision * vantage->precision;
    if (vantage->camera->flat)
        return scale * lc_vec3_dot(lc_vec3_sub(a, b), lc_vec3_sub(a, b));
    return scale * 2 * (1 - lc_vec3_dot(a, b) / sqrt(lc_vec3_dot(a, a) * lc_vec3_dot(b, b)));
}

/* Perspective spreads the edges of the screen. */
static double spread_at(const lc_vantage *vantage, lc_vec3 place)
{
    if (vantage->camera->flat)
        return 1;
    const double *reach = vantage->reach;
    return lc_min(lc_vec3_dot(place, place) / (place.z * place.z + 1e-300),
                  1 + reach[0] * reach[0] + reach[1] * reach[1]);
}

static bool shifts_much(double a, double b)
{
    return a > MOST_SHIFT * b || b > MOST_SHIFT * a;
}

/* Whether the edge must be cut. If so, `middle` is where: it halves the angle at the eye. */
static bool find_cut(const lc_vantage *vantage, const node *a, const node *b, cut *middle)
{
    double length = squared_gap(vantage, a->place, b->place);
    bool is_wide = lc_vec3_dot(a->ray, b->ray) < 0.5 * a->range * b->range;
    if (!(length > (vantage->camera->flat ? 4 : 0)) || (!is_wide && length < 25))
        return false;
    double of_a = lc_max(b->range / (a->range + b->range), 0.02);
    double of_b = lc_max(a->range / (a->range + b->range), 0.02);
    double whole = of_a + of_b;
    of_a /= whole;
    of_b /= whole;
    node *at = &middle->at;
    at->ray = blend(a->ray, of_a, b->ray, of_b);
    locate(vantage, at);
    double stray = squared_gap(vantage, at->place, blend(a->place, of_a, b->place, of_b));
    double spread = spread_at(vantage, at->place);
    bool shifts = length > SHORTEST_EDGE * SHORTEST_EDGE &&
                  (shifts_much(a->factor, at->factor) || shifts_much(b->factor, at->factor));
    if (!is_wide && !shifts && !(stray * spread * spread > TOLERANCE * TOLERANCE))
        return false;
    const lc_corner *from = a->corner;
    const lc_corner *to = b->corner;
    for (size_t i = 0; i < 3; i++)
        middle->corner.normal[i] = (float)(of_a * from->normal[i] + of_b * to->normal[i]);
    for (size_t i = 0; i < 2; i++) {
        middle->corner.pattern[i] = (float)(of_a * from->pattern[i] + of_b * to->pattern[i]);
        middle->corner.across[i] = (float)(of_a * from->across[i] + of_b * to->across[i]);
    }
    at->corner = &middle->corner;
    at->height = of_a * a->height + of_b * b->height;
    return true;
}

/* A bit for each side of the screen that a place is beyond. */
static unsigned sides_passed(const lc_vantage *vantage, lc_vec3 place)
{
    double depth = vantage->camera->flat ? 1 : place.z;
    double wide = depth * vantage->reach[0];
    double high = depth * vantage->reach[1];
    return (unsigned)((place.x > wide) | (place.x < -wide) << 1 | (place.y > high) << 2 |
                      (place.y < -high) << 3);
}

static void add_piece(const lc_dicer *dicer, const node *const *nodes, int count)
{
    unsigned passed = ~0u;
    for (int i = 0; i < count; i++)
        passed &= sides_passed(dicer->vantage, nodes[i]->place);
    if (passed)
        return;
    lc_pieces *pieces = dicer->pieces;
    if (pieces->count + 4 > pieces->capacity)
        LC_RESERVE(*pieces, pieces->count + 4);
    for (int i = 0; i < 4; i++) {
        const node *at = nodes[i < count ? i : count - 1];
        const lc_corner *corner = at->corner;
        lc_surface_vertex *vertex = &pieces->items[pieces->count++];
        lc_vec3 place = lc_vec3_scale(at->place, 1 - dicer->lift);
        if (dicer->vantage->camera->flat)
            place = (lc_vec3){at->place.x, at->place.y, dicer->lift - dicer->rise * at->height};
        *vertex = (lc_surface_vertex){
            {(float)place.x, (float)place.y, (float)place.z, (float)at->factor},
            {(float)at->ray.x, (float)at->ray.y, (float)at->ray.z},
            {corner->normal[0], corner->normal[1], corner->normal[2]},
            {corner->pattern[0], corner->pattern[1], corner->across[0], corner->across[1]},
            dicer->coat};
    }
}

static bool is_off_screen(const lc_vantage *vantage, const node *const *nodes, int count)
{
    lc_vec3 middle = {0};
    for (int i = 0; i < count; i++)
        middle = blend(middle, 1, nodes[i]->ray, 1.0 / count);
    double squared = 0;
    for (int i = 0; i < count; i++) {
        lc_vec3 out = lc_vec3_sub(nodes[i]->ray, middle);
        squared = lc_max(squared, lc_vec3_dot(out, out));
    }
    return lc_vantage_misses(vantage, middle, sqrt(squared));
}

/* Two edges are cut at once wherever they can be, so that a strip stays a row of quadrilaterals. */
/* NOLINTNEXTLINE(misc-no-recursion): DEPTH_LIMIT bounds it */
static void dice(const lc_dicer *dicer, const node *const *nodes, int count, int depth)
{
    cut cuts[4];
    bool needs[4] = {0};
    int first = -1;
    bool may_cut = depth < DEPTH_LIMIT && dicer->pieces->count < VERTEX_LIMIT &&
                   dicer->pieces->cuts < CUT_LIMIT;
    for (int i = 0; i < count && may_cut; i++) {
        needs[i] = find_cut(dicer->vantage, nodes[i], nodes[(i + 1) % count], &cuts[i]);
        first = needs[i] ? i : first;
    }
    if (first < 0) {
        add_piece(dicer, nodes, count);
        return;
    }
    if (is_off_screen(dicer->vantage, nodes, count))
        return;
    dicer->pieces->cuts++;
    /* The other edge is two further on: opposite in a quadrilateral, and before in a triangle. */
    bool is_pair = false;
    for (int i = 0; i < count; i++) {
        if (needs[i] && needs[(i + 2) % count] && (!is_pair || depth % 2)) {
            first = i;
            is_pair = true;
        }
    }
    const node *a = nodes[first];
    const node *b = nodes[(first + 1) % count];
    const node *c = nodes[(first + 2) % count];
    const node *last = nodes[(first + count - 1) % count];
    const node *middle = &cuts[first].at;
    const node *other = &cuts[(first + 2) % count].at;
    if (is_pair) {
        dice(dicer, (const node *[]){a, middle, other, last}, count, depth + 1);
        dice(dicer, (const node *[]){middle, b, c, other}, 4, depth + 1);
        return;
    }
    dice(dicer, (const node *[]){a, middle, last}, 3, depth + 1);
    dice(dicer, (const node *[]){middle, b, c}, 3, depth + 1);
    if (count == 4)
        dice(dicer, (const node *[]){middle, c, last}, 3, depth + 1);
}

void lc_dice_face(const lc_dicer *dicer, const lc_face *face)
{
    const lc_vantage *vantage = dicer->vantage;
    node nodes[4];
    for (int i = 0; i < face->count; i++) {
        nodes[i].corner = &face->corners[i];
        nodes[i].ray = lc_vec3_add(dicer->centre, face->corners[i].point);
        nodes[i].height = face->corners[i].point.z;
        if (vantage->camera->flat)
            nodes[i].ray.z = 0;
        locate(vantage, &nodes[i]);
    }
    bool bends = !vantage->camera->effects.measured && vantage->eye_u.t > 1 + 1e-9;
    dice(dicer, (const node *[]){&nodes[0], &nodes[1], &nodes[2], &nodes[3]}, face->count,
         bends ? 0 : DEPTH_LIMIT);
}
