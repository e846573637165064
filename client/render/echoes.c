#include "echoes.h"

#include "floats.h"
#include "scalar.h"

#include <string.h>

typedef struct flash {
    lc_vec4 x;
    uint32_t colour;
    double power;
    double reach;
} flash;

/* Each costs every pixel, so there are fewer at a lower quality. lights.glsl has the same numbers.
 */
static int most_echoes(const lc_pass *pass)
{
    return pass->quality == LC_QUALITY_HIGH ? LC_ECHO_LIMIT : 5;
}

static void consider(lc_echoes *echoes, const lc_pass *pass, const lc_vantage *vantage, flash light)
{
    lc_vec4 gap = lc_vec4_sub(light.x, pass->camera->eye.x);
    lc_vec3 ray = lc_vec4_space(gap);
    double range = lc_vec3_length(ray);
    /* No part of its ellipsoid is nearer to it than this. */
    double nearest = lc_max(-gap.t - range, 0) / 2;
    double left = 1 - nearest / light.reach;
    if (!(left > 0) || lc_vantage_misses(vantage, ray, light.reach))
        return;
    double strength = light.power * left * left * light.reach / (light.reach + range);
    int most = most_echoes(pass);
    if (echoes->count == most && strength <= echoes->strengths[most - 1])
        return;
    int rank = echoes->count < most ? echoes->count++ : most - 1;
    for (; rank > 0 && echoes->strengths[rank - 1] < strength; rank--) {
        echoes->strengths[rank] = echoes->strengths[rank - 1];
        memcpy(echoes->flashes[rank], echoes->flashes[rank - 1], sizeof *echoes->flashes);
        memcpy(echoes->inks[rank], echoes->inks[rank - 1], sizeof *echoes->inks);
    }
    echoes->strengths[rank] = strength;
    lc_put_vector(echoes->flashes[rank], ray);
    echoes->flashes[rank][3] = (float)-gap.t;
    lc_put_vector(echoes->inks[rank], lc_vec3_scale(lc_linear_colour(light.colour), light.power));
    echoes->inks[rank][3] = (float)(1 / (light.reach * light.reach));
}

lc_echoes lc_echoes_find(const lc_pass *pass, const lc_vantage *vantage)
{
    lc_echoes echoes = {0};
    const lc_scene *scene = &pass->play->scene;
    LC_EACH (signal, scene->signals) {
        if (!(signal->size > 0))
            continue;
        if (signal->kind == LC_EVENT_DEATH || signal->kind == LC_EVENT_BLAST)
            consider(&echoes, pass, vantage, (flash){signal->x, 0xffd8a8, 16, 8});
        else if (signal->kind == LC_EVENT_HIT)
            consider(&echoes, pass, vantage,
                     (flash){signal->x, 0xffe0c0, 3, signal->body ? 3.5 : 1.5});
    }
    for (size_t i = 0; i < scene->muzzles.count; i++) {
        const lc_muzzle_flash *muzzle = &scene->muzzles.flashes[i];
        consider(&echoes, pass, vantage, (flash){muzzle->x, muzzle->colour, 3.5, 4});
    }
    return echoes;
}

void lc_echoes_use(const lc_echoes *echoes, const lc_pass *pass, GLuint program)
{
    lc_vec4 u = pass->camera->lens.u;
    lc_set_vector(program, "eye_velocity", lc_vec3_scale(lc_vec4_space(u), 1 / u.t), 0);
    glUniform4fv(glGetUniformLocation(program, "flashes"), most_echoes(pass), echoes->flashes[0]);
    glUniform4fv(glGetUniformLocation(program, "flash_inks"), most_echoes(pass), echoes->inks[0]);
}
