#include "passes.h"

#include "exposure.h"
#include "scalar.h"
#include "spectra.h"
#include "wall.h"

#include <string.h>

static const double PLAIN_EXPOSURE = 0.62;
static const double COMFORT_SHARE = 0.35;
/* A body that is fewer pixels across is drawn as a point. */
static const double SMALLEST_MESH = 6;
static const double USUAL_FULL_THRUST = 3;
static const double SHRINKS[] = {0.5, 0.7, 1, 1};

/* Where the world's light is gathered, before tone mapping. */
typedef struct film {
    int width;
    int height;
    int samples;
    GLuint texture;
    GLuint resolved; /* the framebuffer of that texture */
    GLuint drawn;    /* the same, unless there are several samples */
    GLuint stores[2];
} film;

struct lc_renderer {
    lc_shaders shaders;
    GLuint spectra;
    GLuint no_vertices;
    film film;
    double exposure;
    double preparing_time;
    lc_backdrop backdrop;
    lc_bodies bodies;
    lc_glows glows;
    lc_overlay overlay;
};

void lc_put_vector(float out[3], lc_vec3 vector)
{
    out[0] = (float)vector.x;
    out[1] = (float)vector.y;
    out[2] = (float)vector.z;
}

void lc_put_motion(float motion[4], lc_vec3 u)
{
    lc_put_vector(motion, lc_vec3_unit(u));
    motion[3] = (float)lc_vec3_length(u);
}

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

static double strength(const lc_effects *effects, bool on)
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
                (float)strength(effects, effects->colour != LC_COLOUR_OFF));
    glUniform1f(glGetUniformLocation(program, "beaming"),
                (float)strength(effects, effects->beaming));
    glUniform1f(glGetUniformLocation(program, "exposure"), (float)pass->exposure);
    return program;
}

static GLuint upload_spectra(void)
{
    lc_spectra *spectra = lc_allocate(1, sizeof *spectra);
    lc_spectra_fill(spectra);
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_SPECTRA);
    GLuint texture = lc_texture_create(GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, LC_SPECTRA_WIDTH, LC_SPECTRA_ROWS, 0, GL_RGBA,
                 GL_FLOAT, spectra->texels);
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_PICTURE);
    free(spectra);
    return texture;
}

lc_renderer *lc_renderer_create(const char *sky, lc_error *error)
{
    lc_renderer *renderer = lc_allocate(1, sizeof *renderer);
    if (!lc_backdrop_create(&renderer->backdrop, sky, error)) {
        free(renderer);
        return NULL;
    }
    renderer->exposure = 1;
    renderer->spectra = upload_spectra();
    glGenVertexArrays(1, &renderer->no_vertices);
    lc_glows_create(&renderer->glows);
    lc_overlay_create(&renderer->overlay);
    glEnable(GL_PROGRAM_POINT_SIZE);
    return renderer;
}

static void free_film(film *old)
{
    glDeleteTextures(1, &old->texture);
    glDeleteFramebuffers(1, &old->resolved);
    if (old->samples > 0)
        glDeleteFramebuffers(1, &old->drawn);
    glDeleteRenderbuffers(2, old->stores);
}

static void attach_store(const film *stock, GLuint store, GLenum format, GLenum attachment)
{
    glBindRenderbuffer(GL_RENDERBUFFER, store);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, stock->samples, format, stock->width,
                                     stock->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, store);
}

static void load_film(film *stock, const lc_camera *camera, lc_quality quality)
{
    film wanted = {.width = (int)ceil(camera->width * SHRINKS[quality]),
                   .height = (int)ceil(camera->height * SHRINKS[quality]),
                   .samples = quality == LC_QUALITY_HIGH ? 4 : 0};
    if (wanted.width == stock->width && wanted.height == stock->height &&
        wanted.samples == stock->samples)
        return;
    free_film(stock);
    *stock = wanted;
    stock->texture = lc_texture_create(SHRINKS[quality] < 1 ? GL_LINEAR : GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, stock->width, stock->height, 0, GL_RGBA, GL_FLOAT,
                 NULL);
    glGenRenderbuffers(2, stock->stores);
    glGenFramebuffers(1, &stock->resolved);
    glBindFramebuffer(GL_FRAMEBUFFER, stock->resolved);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, stock->texture, 0);
    stock->drawn = stock->resolved;
    if (stock->samples > 0) {
        glGenFramebuffers(1, &stock->drawn);
        glBindFramebuffer(GL_FRAMEBUFFER, stock->drawn);
        attach_store(stock, stock->stores[0], GL_RGBA16F, GL_COLOR_ATTACHMENT0);
    }
    attach_store(stock, stock->stores[1], GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
}

static void gather_body(lc_renderer *renderer, const lc_pass *pass, const lc_look *look,
                        const lc_state *seen)
{
    const lc_briefing *rules = &pass->play->briefing;
    double full_thrust = rules->thrust > 0 ? rules->thrust * rules->boost : USUAL_FULL_THRUST;
    lc_bodies_add(&renderer->bodies, pass->camera, look, seen, full_thrust);
    if (!pass->camera->effects.plain)
        lc_glows_add_aura(&renderer->glows, pass, look, seen, full_thrust);
}

static void gather_entity(lc_renderer *renderer, const lc_pass *pass, const lc_entity *entity)
{
    const lc_camera *camera = pass->camera;
    bool plain = camera->effects.plain;
    lc_vec3 place = lc_camera_place(camera, entity->x, entity->u);
    if (entity->kind == LC_KIND_SHOT) {
        if (!plain)
            lc_glows_add_shot(&renderer->glows, pass, entity, place);
        return;
    }
    if (entity->look.shape == LC_SHAPE_NONE || !(entity->look.size > 0))
        return;
    double pixels = lc_camera_pixels(camera, place, entity->look.size);
    bool far = camera->eye.x.t - entity->x.t > 4 * entity->look.size;
    if (!plain && far && pixels < SMALLEST_MESH * lc_max(camera->height / 720, 1)) {
        lc_glows_add_far_body(&renderer->glows, pass, entity, place, pixels);
    } else {
        lc_state seen = lc_entity_state(entity, camera->eye.x);
        gather_body(renderer, pass, &entity->look, &seen);
    }
}

static void gather(lc_renderer *renderer, const lc_pass *pass)
{
    const lc_camera *camera = pass->camera;
    const lc_scene *scene = &pass->play->scene;
    LC_EACH (entity, scene->entities) {
        if (entity->visible)
            gather_entity(renderer, pass, entity);
    }
    if (camera->effects.plain)
        return;
    lc_glows_add_explosions(&renderer->glows, pass);
    if (camera->flat && lc_is_alive(&camera->eye) && scene->own.look.shape != LC_SHAPE_NONE &&
        scene->own.look.size > 0)
        gather_body(renderer, pass, &scene->own.look, &camera->eye);
}

static void draw_world(lc_renderer *renderer, lc_pass *pass)
{
    glBindFramebuffer(GL_FRAMEBUFFER, renderer->film.drawn);
    glViewport(0, 0, renderer->film.width, renderer->film.height);
    glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBlendFunc(GL_ONE, GL_ONE);
    lc_backdrop_draw_sky(&renderer->backdrop, pass);
    glEnable(GL_DEPTH_TEST);
    lc_bodies_draw(&renderer->bodies, pass);
    if (!pass->camera->effects.plain) {
        glDepthMask(GL_FALSE);
        glEnable(GL_BLEND);
        lc_backdrop_draw_grid(&renderer->backdrop, pass);
        lc_glows_draw(&renderer->glows, pass);
        glDisable(GL_BLEND);
    }
    glDisable(GL_DEPTH_TEST);
}

static void develop(const lc_renderer *renderer, lc_pass *pass, GLuint framebuffer)
{
    const film *stock = &renderer->film;
    if (stock->samples > 0) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, stock->resolved);
        glBlitFramebuffer(0, 0, stock->width, stock->height, 0, 0, stock->width, stock->height,
                          GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, (GLsizei)pass->camera->width, (GLsizei)pass->camera->height);
    lc_pass_use(pass, LC_SHADER_TONE);
    glBindTexture(GL_TEXTURE_2D, stock->texture);
    glBindVertexArray(renderer->no_vertices);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    pass->draw_calls++;
}

int lc_renderer_draw(lc_renderer *renderer, const lc_picture_order *order)
{
    const lc_camera *camera = order->camera;
    double started = lc_wall_clock();
    renderer->exposure =
        lc_ease_exposure(renderer->exposure, camera,
                         strength(&camera->effects, camera->effects.beaming), order->wall_step);
    lc_pass pass = {
        .camera = camera,
        .play = order->play,
        .shaders = &renderer->shaders,
        .exposure = camera->effects.plain ? PLAIN_EXPOSURE : renderer->exposure,
        .shrink = SHRINKS[order->quality],
    };
    if (order->play)
        gather(renderer, &pass);
    renderer->preparing_time = lc_wall_clock() - started;

    load_film(&renderer->film, camera, order->quality);
    draw_world(renderer, &pass);
    develop(renderer, &pass, order->framebuffer);
    if (order->canvas)
        lc_overlay_draw(&renderer->overlay, &pass, order->canvas);
    return pass.draw_calls;
}

double lc_renderer_preparing_time(const lc_renderer *renderer)
{
    return renderer->preparing_time;
}

bool lc_renderer_is_software(void)
{
    const char *name = (const char *)glGetString(GL_RENDERER);
    return name &&
           (strstr(name, "llvmpipe") || strstr(name, "softpipe") || strstr(name, "SwiftShader"));
}

void lc_renderer_destroy(lc_renderer *renderer)
{
    if (!renderer)
        return;
    lc_overlay_free(&renderer->overlay);
    lc_glows_free(&renderer->glows);
    lc_bodies_free(&renderer->bodies);
    lc_backdrop_free(&renderer->backdrop);
    free_film(&renderer->film);
    glDeleteVertexArrays(1, &renderer->no_vertices);
    glDeleteTextures(1, &renderer->spectra);
    lc_shaders_free(&renderer->shaders);
    free(renderer);
}
