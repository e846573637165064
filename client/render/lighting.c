#include "lighting.h"

#include "buffers.h"
#include "floats.h"
#include "scalar.h"

enum {
    SHADOW_SIDE = 1536,
    BATCH_SIZE = 60000 /* vertices */
};

static const lc_light DAYLIGHT = {{-0.48, 0.36, 0.8}, 0xfff4e6, 0x404858};

typedef struct shadow_caster {
    const lc_lighting *lighting;
    const lc_solid *solid;
    LC_ARRAY(float) spots;
} shadow_caster;

lc_light lc_light_of(const lc_pass *pass)
{
    const lc_light *light = pass->play ? &pass->play->briefing.layout.light : &DAYLIGHT;
    return lc_vec3_is_zero(light->sun) ? DAYLIGHT : *light;
}

static lc_vec3 middle_of(const lc_region *region)
{
    return lc_vec3_add(region->low, lc_vec3_scale(region->sides, 0.5));
}

static void aim_at_sun(lc_lighting *lighting)
{
    static const lc_vec3 ways[] = {{0, 1, 0}, {0, 0, 1}, {-1, 0, 0}};
    lc_quat facing = lc_quat_facing(lighting->light.sun);
    lc_vec3 sides = lighting->region.sides;
    for (size_t i = 0; i < 3; i++) {
        lc_vec3 axis = lc_quat_rotate(facing, ways[i]);
        double span = fabs(axis.x) * sides.x + fabs(axis.y) * sides.y + fabs(axis.z) * sides.z;
        lighting->sun_axes[i] = lc_vec3_scale(axis, 2 / span);
        if (i < 2)
            lighting->shadow_texel = lc_max(lighting->shadow_texel, span / SHADOW_SIDE);
    }
}

static void flush(shadow_caster *caster)
{
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(caster->spots.count * sizeof(float)),
                 caster->spots.items, GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)caster->spots.count / 3);
    caster->spots.count = 0;
}

/* A rock's shape changes with its distance, so one that is a little smaller casts its shadow. */
static void cast_face(void *context, const lc_face *face, uint32_t tint)
{
    (void)tint;
    shadow_caster *caster = context;
    const lc_lighting *lighting = caster->lighting;
    const lc_solid *solid = caster->solid;
    if (solid->shape != LC_SOLID_MESH && lc_vec3_dot(face->outward, lighting->light.sun) < 0)
        return;
    bool is_rock = solid->shape == LC_SOLID_BALL && solid->finish == LC_FINISH_ROCK;
    lc_vec3 centre = lc_vec3_sub(solid->position, middle_of(&lighting->region));
    static const int order[] = {0, 1, 2, 0, 2, 3};
    for (int i = 0; i < 3 * (face->count - 2); i++) {
        lc_vec3 point =
            lc_vec3_add(centre, lc_vec3_scale(face->corners[order[i]].point, is_rock ? 0.92 : 1));
        for (size_t axis = 0; axis < 3; axis++)
            LC_PUSH(caster->spots, (float)lc_vec3_dot(point, lighting->sun_axes[axis]));
    }
    if (caster->spots.count >= (size_t)3 * BATCH_SIZE)
        flush(caster);
}

/* Two dimensions have none, and nor does a place with no solids. */
static void draw_shadows(lc_lighting *lighting, lc_pass *pass, lc_surfaces *surfaces)
{
    const lc_layout *layout = &pass->play->briefing.layout;
    size_t count = pass->camera->flat ? 0 : layout->solids.count;
    GLsizei side = count > 0 ? SHADOW_SIDE : 1;
    lighting->shadows = lc_texture_create(GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, side, side, 0, GL_DEPTH_COMPONENT,
                 GL_UNSIGNED_SHORT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glBindTexture(GL_TEXTURE_2D, 0);
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, lighting->shadows,
                           0);
    glDrawBuffers(1, (const GLenum[]){GL_NONE});
    glReadBuffer(GL_NONE);
    glViewport(0, 0, side, side);
    glDepthMask(GL_TRUE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    lc_pass_use(pass, LC_SHADER_SHADOW);
    lc_buffer buffer = lc_buffer_create((const int[]){3, 0}, NULL, 0);
    shadow_caster caster = {.lighting = lighting};
    lc_visitor visitor = {.grain = 8 * lighting->shadow_texel * lc_max((double)count / 2000, 1),
                          .take = cast_face,
                          .context = &caster};
    for (size_t i = 0; i < count; i++) {
        caster.solid = &layout->solids.items[i];
        if (caster.solid->finish != LC_FINISH_LAMP)
            lc_surfaces_visit(surfaces, caster.solid, i, &visitor);
    }
    flush(&caster);
    free(caster.spots.items);
    lc_buffer_free(&buffer);
    glDisable(GL_DEPTH_TEST);
    glDeleteFramebuffers(1, &framebuffer);
}

static GLuint upload_lamplight(const lc_region *region, const uint8_t *texels)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_3D, texture);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, region->cells[0], region->cells[1], region->cells[2],
                 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    return texture;
}

lc_lighting lc_lighting_make(lc_pass *pass, lc_surfaces *surfaces, const lc_spectra *spectra)
{
    const lc_briefing *briefing = &pass->play->briefing;
    lc_lighting lighting = {.light = lc_light_of(pass),
                            .region = lc_region_of(&briefing->layout, &briefing->arena)};
    uint8_t *texels = lc_lamplight_bake(&lighting.region, &briefing->layout, surfaces, spectra);
    lighting.lamplight = upload_lamplight(&lighting.region, texels);
    free(texels);
    aim_at_sun(&lighting);
    draw_shadows(&lighting, pass, surfaces);
    return lighting;
}

void lc_lighting_free(lc_lighting *lighting)
{
    glDeleteTextures(1, &lighting->lamplight);
    glDeleteTextures(1, &lighting->shadows);
}

void lc_lighting_use(const lc_lighting *lighting, const lc_pass *pass, GLuint program)
{
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_LAMPLIGHT);
    glBindTexture(GL_TEXTURE_3D, lighting->lamplight);
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_SHADOWS);
    glBindTexture(GL_TEXTURE_2D, lighting->shadows);
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_PICTURE);

    const lc_region *region = &lighting->region;
    lc_vec3 eye = lc_vec4_space(pass->camera->eye.x);
    lc_set_vector(program, "region_middle", lc_vec3_sub(middle_of(region), eye), region->cell);
    lc_set_vector(program, "region_sides", region->sides, lighting->shadow_texel);
    lc_set_vector(program, "sun", lighting->light.sun, 0);
    lc_set_vector(program, "sunlight", lc_linear_colour(lighting->light.sun_colour), 0);
    lc_set_vector(program, "ambient", lc_linear_colour(lighting->light.ambient), 0);
    float axes[3][3];
    for (size_t i = 0; i < 3; i++)
        lc_put_vector(axes[i], lighting->sun_axes[i]);
    glUniformMatrix3fv(glGetUniformLocation(program, "sun_axes"), 1, GL_FALSE, axes[0]);
}
