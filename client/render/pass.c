#include "pass.h"

static const double COMFORT_SHARE = 0.35;

static double linear_channel(uint32_t code)
{
    /* Thousands of points ask for these in every frame. */
    static double known[256];
    if (known[code] == 0 && code > 0)
        known[code] = code <= 10 ? code / 255.0 / 12.92 : pow((code / 255.0 + 0.055) / 1.055, 2.4);
    return known[code];
}

lc_vec3 lc_linear_colour(uint32_t colour)
{
    return (lc_vec3){linear_channel(colour >> 16 & 255), linear_channel(colour >> 8 & 255),
                     linear_channel(colour & 255)};
}

double lc_blink(const lc_look *look, double tau)
{
    double cycles = tau * look->blink;
    return cycles - floor(cycles) < 0.5 ? 1 : 0.03;
}

double lc_effect_strength(const lc_effects *effects, bool on)
{
    return !on || effects->measured ? 0 : effects->comfort ? COMFORT_SHARE : 1;
}

GLuint lc_pass_use(const lc_pass *pass, lc_shader shader)
{
    const lc_camera *camera = pass->camera;
    const lc_effects *effects = &camera->effects;
    unsigned variant = (effects->plain ? LC_VARIANT_PLAIN : 0) |
                       (camera->flat ? LC_VARIANT_FLAT : 0) |
                       (effects->colour == LC_COLOUR_PAPER ? LC_VARIANT_PAPER : 0);
    GLuint program = lc_shaders_get(pass->shaders, shader, variant);
    glUseProgram(program);
    glUniform2f(glGetUniformLocation(program, "focal"), (float)(2 * camera->focal / camera->width),
                (float)(2 * camera->focal / camera->height));
    glUniform1f(glGetUniformLocation(program, "measured"), effects->measured);
    glUniform1f(glGetUniformLocation(program, "shifting"),
                (float)lc_effect_strength(effects, effects->colour != LC_COLOUR_OFF));
    glUniform1f(glGetUniformLocation(program, "beaming"),
                (float)lc_effect_strength(effects, effects->beaming));
    glUniform1f(glGetUniformLocation(program, "exposure"), (float)pass->exposure);
    return program;
}
