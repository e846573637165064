#include "camera.h"

#include "measured.h"
#include "scalar.h"

static const double FLAT_HEIGHT = 8;
static const double COMFORT_RAPIDITY = 0.6;

static lc_vec4 lens_velocity(lc_vec4 u, lc_effects effects)
{
    if (effects.measured || (effects.aberration && !effects.comfort))
        return u;
    double share = effects.aberration ? COMFORT_RAPIDITY : 0;
    double speed = sinh(share * asinh(lc_vec3_length(lc_vec4_space(u))));
    return lc_four_velocity(lc_vec3_scale(lc_vec3_unit(lc_vec4_space(u)), speed));
}

lc_camera lc_camera_make(const lc_state *eye, lc_quat orientation, bool flat, double fov,
                         lc_effects effects, int width, int height)
{
    lc_camera camera = {
        .eye = *eye,
        .lens = *eye,
        .effects = effects,
        .flat = flat,
        .right = flat ? (lc_vec3){1, 0, 0} : lc_quat_rotate(orientation, (lc_vec3){0, -1, 0}),
        .up = flat ? (lc_vec3){0, 1, 0} : lc_quat_rotate(orientation, (lc_vec3){0, 0, 1}),
        .forward = flat ? (lc_vec3){0, 0, -1} : lc_quat_nose(orientation),
        .width = width,
        .height = height,
        .focal = width / 2.0 / tan(fov * M_PI / 360) / (flat ? FLAT_HEIGHT : 1),
    };
    /* What lies ahead looks further off at speed, so a flat view draws back to keep it in sight. */
    if (flat && !effects.plain && !effects.measured && effects.aberration)
        camera.focal /= sqrt(lc_min(eye->u.t, 4));
    camera.eye.orientation = orientation;
    camera.lens.u = lens_velocity(eye->u, effects);
    return camera;
}

lc_vec3 lc_camera_turn(const lc_camera *camera, lc_vec3 vector)
{
    return (lc_vec3){lc_vec3_dot(vector, camera->right), lc_vec3_dot(vector, camera->up),
                     lc_vec3_dot(vector, camera->forward)};
}

lc_vec3 lc_camera_place(const lc_camera *camera, lc_vec4 x, lc_vec4 u)
{
    if (camera->effects.measured)
        x = lc_measured_state(&(lc_state){.x = x, .u = u}, &camera->lens).x;
    return lc_vec4_space(lc_boost(camera->lens.u, lc_vec4_sub(x, camera->lens.x)));
}

bool lc_camera_project(const lc_camera *camera, lc_vec3 place, lc_pixel *pixel)
{
    lc_vec3 turned = lc_camera_turn(camera, place);
    double least_depth = 1e-4 * lc_vec3_length(place) + 1e-30;
    double scale = camera->focal / (camera->flat ? 1 : lc_max(turned.z, least_depth));
    *pixel =
        (lc_pixel){camera->width / 2 + turned.x * scale, camera->height / 2 - turned.y * scale};
    return camera->flat || turned.z > least_depth;
}

double lc_camera_pixels(const lc_camera *camera, lc_vec3 place, double length)
{
    return camera->focal * length / (camera->flat ? 1 : lc_max(lc_vec3_length(place), 1e-30));
}
