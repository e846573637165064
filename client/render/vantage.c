#include "vantage.h"

#include "scalar.h"

#include <stddef.h>

lc_vec3 lc_turn_to_screen(const lc_camera *camera, lc_vec4 u, lc_vec3 vector)
{
    lc_vec4 relative = lc_boost(u, camera->lens.u);
    lc_vec4 carried = lc_unboost(u, lc_unboost(relative, lc_vec4_make(0, vector)));
    return lc_camera_turn(camera, lc_vec4_space(lc_boost(camera->lens.u, carried)));
}

static lc_vec3 contracted(lc_vec3 vector, lc_vec4 u)
{
    lc_vec3 motion = lc_vec4_space(u);
    double share = lc_vec3_dot(vector, motion) / (u.t * (u.t + 1));
    return lc_vec3_sub(vector, lc_vec3_scale(motion, share));
}

/* `inward` is the normal of the side's plane, among places. */
static lc_screen_side side_of(const lc_vantage *vantage, lc_vec3 inward)
{
    inward = lc_vec3_unit(inward);
    lc_vec3 normal = {lc_vec3_dot(vantage->turn[0], inward), lc_vec3_dot(vantage->turn[1], inward),
                      lc_vec3_dot(vantage->turn[2], inward)};
    if (vantage->camera->effects.measured)
        return (lc_screen_side){lc_vec3_unit(contracted(normal, vantage->lens_u)), 0, 1};
    lc_vec4 plane = lc_unboost(vantage->lens_u, lc_vec4_make(0, normal));
    double length = lc_vec3_length(lc_vec4_space(plane));
    return (lc_screen_side){lc_vec3_unit(lc_vec4_space(plane)), -plane.t / length, 1 / length};
}

lc_vantage lc_vantage_make(const lc_pass *pass, lc_vec4 origin, lc_vec4 u)
{
    const lc_camera *camera = pass->camera;
    lc_vantage vantage = {
        .camera = camera,
        .eye = lc_vec4_space(lc_boost(u, lc_vec4_sub(camera->eye.x, origin))),
        .eye_u = lc_boost(u, camera->eye.u),
        .lens_u = lc_boost(u, camera->lens.u),
        .turn = {lc_turn_to_screen(camera, u, (lc_vec3){1, 0, 0}),
                 lc_turn_to_screen(camera, u, (lc_vec3){0, 1, 0}),
                 lc_turn_to_screen(camera, u, (lc_vec3){0, 0, 1})},
        .reach = {camera->width / 2 / camera->focal, camera->height / 2 / camera->focal},
        .precision = camera->focal * pass->shrink * (pass->quality == LC_QUALITY_HIGH ? 1 : 0.5),
    };
    vantage.sides[0] = side_of(&vantage, (lc_vec3){1, 0, vantage.reach[0]});
    vantage.sides[1] = side_of(&vantage, (lc_vec3){-1, 0, vantage.reach[0]});
    vantage.sides[2] = side_of(&vantage, (lc_vec3){0, 1, vantage.reach[1]});
    vantage.sides[3] = side_of(&vantage, (lc_vec3){0, -1, vantage.reach[1]});
    return vantage;
}

lc_vec3 lc_vantage_place(const lc_vantage *vantage, lc_vec3 ray, double range)
{
    lc_vec3 shown = vantage->camera->effects.measured
                        ? contracted(ray, vantage->lens_u)
                        : lc_vec4_space(lc_boost(vantage->lens_u, lc_vec4_make(-range, ray)));
    const lc_vec3 *turn = vantage->turn;
    return lc_vec3_add(
        lc_vec3_add(lc_vec3_scale(turn[0], shown.x), lc_vec3_scale(turn[1], shown.y)),
        lc_vec3_scale(turn[2], shown.z));
}

static double factor_for(lc_vec4 u, lc_vec3 ray, double range)
{
    return range > 0 ? lc_max(u.t + lc_vec3_dot(lc_vec4_space(u), ray) / range, 1e-9) : 1;
}

double lc_vantage_doppler(const lc_vantage *vantage, lc_vec3 ray, double range)
{
    return factor_for(vantage->eye_u, ray, range);
}

/* The most by which aberration stretches a length. */
static double most_stretch(const lc_vantage *vantage)
{
    return vantage->lens_u.t + lc_vec3_length(lc_vec4_space(vantage->lens_u));
}

bool lc_vantage_misses(const lc_vantage *vantage, lc_vec3 ray, double radius)
{
    if (vantage->camera->flat) {
        ray.z = 0;
        lc_vec3 place = lc_vantage_place(vantage, ray, lc_vec3_length(ray));
        double margin = radius * most_stretch(vantage);
        return fabs(place.x) > vantage->reach[0] + margin ||
               fabs(place.y) > vantage->reach[1] + margin;
    }
    double squared = lc_vec3_dot(ray, ray);
    for (size_t i = 0; i < 4; i++) {
        const lc_screen_side *side = &vantage->sides[i];
        double along = lc_vec3_dot(ray, side->axis);
        if (sqrt(lc_max(squared - along * along, 0)) * side->cosine - along * side->sine > radius)
            return true;
    }
    return false;
}

double lc_vantage_scale(const lc_vantage *vantage, lc_vec3 ray, double radius)
{
    if (vantage->camera->flat)
        return vantage->precision * sqrt(most_stretch(vantage));
    double range = lc_vec3_length(ray);
    double gap = lc_max(range - radius, 0.1 * radius);
    if (vantage->camera->effects.measured)
        return vantage->precision * sqrt(vantage->lens_u.t) / gap;
    /* The part that is furthest astern is magnified most. */
    lc_vec3 astern = lc_vec3_scale(lc_vec3_unit(lc_vec4_space(vantage->lens_u)), -0.5 * radius);
    ray = lc_vec3_add(ray, astern);
    return vantage->precision / (gap * factor_for(vantage->lens_u, ray, lc_vec3_length(ray)));
}
