#include "exposure.h"

#include "scalar.h"

#include <stddef.h>

static const double EASING_TIME = 1;

double lc_ease_exposure(double exposure, const lc_camera *camera, double beaming, double wall_step)
{
    /* The mean Doppler factor of the sky, over a few spots on the screen. */
    static const double spots[][2] = {{0, 0}, {-0.5, -0.3}, {0.5, -0.3}, {-0.5, 0.3}, {0.5, 0.3}};
    lc_vec4 u = camera->eye.u;
    double mean_log = 0;
    for (size_t i = 0; i < 5; i++) {
        lc_vec3 aside = lc_vec3_add(lc_vec3_scale(camera->right, spots[i][0]),
                                    lc_vec3_scale(camera->up, spots[i][1]));
        lc_vec3 ray = lc_vec3_unit(camera->flat ? aside : lc_vec3_add(aside, camera->forward));
        mean_log -= log(lc_max(u.t - lc_vec3_dot(lc_vec4_space(u), ray), 1e-9)) / 5;
    }
    double wanted = exp(-beaming * lc_clamp(0.9 * mean_log, -0.9, 0.8));
    return lc_mix(wanted, exposure, exp(-wall_step / EASING_TIME));
}
