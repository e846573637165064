#include "pass.h"

#include "scalar.h"

static const double COMFORT_SHARE = 0.35;
/* The logarithms of the most by which beaming brightens and dims, in play. What is lit is held
 * close to its brightness at rest, so that one screen can show it both ahead and astern. The sky is
 * dark, and has the whole picture's exposure to follow it. */
static const float LIT_RANGE[] = {0.6f, 0.85f};
static const float DARK_RANGE[] = {3, 1.5f};
static const double NEAREST_SCENERY = 0.008;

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

lc_vec3 lc_tinted(lc_vec3 light, uint32_t tint)
{
    lc_vec3 share = lc_linear_colour(tint);
    return (lc_vec3){light.x * share.x, light.y * share.y, light.z * share.z};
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

void lc_set_vector(GLuint program, const char *name, lc_vec3 vector, double last)
{
    glUniform4f(glGetUniformLocation(program, name), (float)vector.x, (float)vector.y,
                (float)vector.z, (float)last);
}

bool lc_pass_has_scenery(const lc_pass *pass)
{
    const lc_layout *layout = pass->play ? &pass->play->briefing.layout : NULL;
    return layout && layout->solids.count + layout->shells.count > 0;
}

lc_state lc_seen_at_rest(const lc_pass *pass, lc_vec3 place)
{
    lc_vec4 eye = pass->camera->eye.x;
    double t = eye.t - lc_vec3_length(lc_vec3_sub(place, lc_vec4_space(eye)));
    return (lc_state){.x = lc_vec4_make(t, place), .u.t = 1, .tau = t};
}

/* What is astern is shown nearer than it is, and a small place is seen from close by. */
static double nearest_shown(const lc_pass *pass)
{
    if (!lc_pass_has_scenery(pass))
        return 0;
    return lc_min(NEAREST_SCENERY, 1e-3 * pass->play->briefing.arena.radius) /
           sqrt(pass->camera->lens.u.t);
}

static unsigned variant_for(const lc_pass *pass, lc_shader shader)
{
    const lc_camera *camera = pass->camera;
    bool is_places_sky = shader == LC_SHADER_SKY && lc_pass_has_scenery(pass);
    bool has_echoes =
        (is_places_sky && camera->flat) || shader == LC_SHADER_SOLID || shader == LC_SHADER_DIAL;
    return (camera->effects.plain ? LC_VARIANT_PLAIN : 0) | (camera->flat ? LC_VARIANT_FLAT : 0) |
           (camera->effects.colour == LC_COLOUR_PAPER ? LC_VARIANT_PAPER : 0) |
           (is_places_sky ? LC_VARIANT_SCENERY : 0) |
           (has_echoes && pass->quality == LC_QUALITY_HIGH ? LC_VARIANT_FINE : 0);
}

GLuint lc_pass_use(const lc_pass *pass, lc_shader shader)
{
    const lc_camera *camera = pass->camera;
    const lc_effects *effects = &camera->effects;
    bool is_lit = !effects->plain && ((shader >= LC_SHADER_BODY && shader <= LC_SHADER_DIAL) ||
                                      (shader == LC_SHADER_SKY && camera->flat));
    GLuint program = lc_shaders_get(pass->shaders, shader, variant_for(pass, shader));
    glUseProgram(program);
    glUniform2f(glGetUniformLocation(program, "focal"), (float)(2 * camera->focal / camera->width),
                (float)(2 * camera->focal / camera->height));
    glUniform1f(glGetUniformLocation(program, "measured"), effects->measured);
    glUniform1f(glGetUniformLocation(program, "shifting"),
                (float)lc_effect_strength(effects, effects->colour != LC_COLOUR_OFF));
    glUniform1f(glGetUniformLocation(program, "beaming"),
                (float)lc_effect_strength(effects, effects->beaming));
    glUniform1f(glGetUniformLocation(program, "exposure"), is_lit ? 1 : (float)pass->exposure);
    glUniform2fv(glGetUniformLocation(program, "beaming_range"), 1,
                 is_lit ? LIT_RANGE : DARK_RANGE);
    glUniform1f(glGetUniformLocation(program, "nearest_shown"), (float)nearest_shown(pass));
    return program;
}
