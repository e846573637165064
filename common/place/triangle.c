#include "triangle.h"

#include "scalar.h"

bool lc_facet_cut(lc_facet *facet, double height)
{
    lc_vec3 ends[3];
    int count = 0;
    for (int i = 0; i < 3; i++) {
        lc_vec3 a = facet->corners[i];
        lc_vec3 b = facet->corners[(i + 1) % 3];
        if ((a.z > height) == (b.z > height))
            continue;
        /* Always from below, so that both facets of an edge find the same point. */
        lc_vec3 low = a.z < b.z ? a : b;
        lc_vec3 high = a.z < b.z ? b : a;
        double share = lc_max(-low.z / (high.z - low.z), 0);
        ends[count++] = (lc_vec3){lc_mix(low.x, high.x, share), lc_mix(low.y, high.y, share), 0};
    }
    if (count < 2)
        return false;
    *facet = (lc_facet){{ends[0], ends[1], ends[1]}};
    return true;
}

/* Each corner is put into axes of the line's own, in which z runs along it. A corner then has one
 * place whichever facet asks, and the sign of an edge's area is right or zero. */
static bool weigh_corners(const lc_vec3 offsets[3], bool flat, lc_vec3 along, double weights[3])
{
    lc_vec3 across = flat || fabs(along.z) < fabs(along.x) ? (lc_vec3){-along.y, along.x, 0}
                                                           : (lc_vec3){0, -along.z, along.y};
    lc_vec3 up = lc_vec3_cross(along, across);
    double x[3];
    double y[3];
    for (int i = 0; i < 3; i++) {
        x[i] = lc_vec3_dot(offsets[i], across);
        y[i] = lc_vec3_dot(offsets[i], up);
    }
    weights[0] = flat ? x[1] : x[1] * y[2] - x[2] * y[1];
    weights[1] = flat ? -x[0] : x[2] * y[0] - x[0] * y[2];
    weights[2] = flat ? 0 : x[0] * y[1] - x[1] * y[0];
    double least = lc_min(weights[0], lc_min(weights[1], weights[2]));
    double most = lc_max(weights[0], lc_max(weights[1], weights[2]));
    return (least < 0) != (most > 0);
}

bool lc_facet_cast(const lc_facet *facet, bool flat, lc_vec3 from, lc_vec3 along, lc_touch *touch)
{
    const lc_vec3 *corners = facet->corners;
    lc_vec3 offsets[3];
    for (int i = 0; i < 3; i++)
        offsets[i] = lc_vec3_sub(corners[i], from);
    double weights[3];
    if (!weigh_corners(offsets, flat, along, weights))
        return false;
    double depth = 0;
    for (int i = 0; i < 3; i++)
        depth += weights[i] * lc_vec3_dot(offsets[i], along);
    double share = depth / ((weights[0] + weights[1] + weights[2]) * lc_vec3_dot(along, along));
    if (!(share >= 0 && share <= 1))
        return false;
    lc_vec3 normal = lc_vec3_cross(lc_vec3_sub(corners[1], corners[0]),
                                   flat ? (lc_vec3){0, 0, 1} : lc_vec3_sub(corners[2], corners[0]));
    *touch = (lc_touch){.distance = share,
                        .normal = lc_vec3_scale(normal, lc_vec3_dot(normal, along) > 0 ? -1 : 1)};
    return true;
}

lc_touch lc_facet_nearest(const lc_facet *facet, lc_vec3 point)
{
    const lc_vec3 *corners = facet->corners;
    lc_vec3 normal = lc_vec3_unit(
        lc_vec3_cross(lc_vec3_sub(corners[1], corners[0]), lc_vec3_sub(corners[2], corners[1])));
    bool over_face = !lc_vec3_is_zero(normal);
    lc_vec3 shortest = {INFINITY, 0, 0};
    for (int i = 0; i < 3; i++) {
        lc_vec3 edge = lc_vec3_sub(corners[(i + 1) % 3], corners[i]);
        lc_vec3 offset = lc_vec3_sub(point, corners[i]);
        over_face = over_face && lc_vec3_dot(lc_vec3_cross(edge, offset), normal) > 0;
        double share = lc_clamp(lc_vec3_dot(offset, edge) / lc_vec3_dot(edge, edge), 0, 1);
        offset = lc_vec3_sub(offset, lc_vec3_scale(edge, share));
        if (lc_vec3_dot(offset, offset) < lc_vec3_dot(shortest, shortest))
            shortest = offset;
    }
    if (over_face)
        shortest = lc_vec3_scale(normal, lc_vec3_dot(lc_vec3_sub(point, corners[0]), normal));
    return (lc_touch){.distance = lc_vec3_length(shortest), .normal = lc_vec3_unit(shortest)};
}
