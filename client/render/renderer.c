#include "renderer.h"

#include "backdrop.h"
#include "bodies.h"
#include "buffers.h"
#include "exposure.h"
#include "fence.h"
#include "film.h"
#include "glows.h"
#include "laps.h"
#include "overlay.h"
#include "props.h"
#include "scalar.h"
#include "scenery.h"
#include "wall.h"

#include <assert.h>
#include <string.h>

static const double PLAIN_EXPOSURE = 0.62;
/* A body that is fewer pixels across is drawn as a point. */
static const double SMALLEST_MESH = 6;
static const double USUAL_FULL_THRUST = 3;
static const uint32_t OWN_SIDE = 0xffffff;
static const double SHRINKS[] = {0.5, 0.7, 1, 1};

struct lc_renderer {
    lc_shaders shaders;
    lc_spectra spectra;
    GLuint spectra_texture;
    double exposure;
    double preparing_time;
    lc_film *film;
    lc_backdrop *backdrop;
    lc_bodies *bodies;
    lc_scenery *scenery;
    lc_fence fence;
    lc_glows *glows;
    lc_overlay *overlay;
};

static GLuint upload_spectra(const lc_spectra *spectra)
{
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_SPECTRA);
    GLuint texture = lc_texture_create(GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, LC_SPECTRA_WIDTH, LC_SPECTRA_ROWS, 0, GL_RGBA,
                 GL_FLOAT, spectra->texels);
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_PICTURE);
    return texture;
}

lc_renderer *lc_renderer_create(const char *sky, lc_error *error)
{
    lc_backdrop *backdrop = lc_backdrop_create(sky, error);
    if (!backdrop)
        return NULL;
    lc_renderer *renderer = lc_allocate(1, sizeof *renderer);
    renderer->exposure = 1;
    lc_spectra_fill(&renderer->spectra);
    renderer->spectra_texture = upload_spectra(&renderer->spectra);
    renderer->film = lc_film_create();
    renderer->backdrop = backdrop;
    renderer->bodies = lc_bodies_create();
    renderer->scenery = lc_scenery_create();
    renderer->glows = lc_glows_create();
    renderer->overlay = lc_overlay_create();
    if (epoxy_is_desktop_gl())
        glEnable(GL_PROGRAM_POINT_SIZE);
    return renderer;
}

/* `costume` lacks its throttle. */
static void gather_body(lc_renderer *renderer, const lc_pass *pass, lc_costume costume,
                        const lc_state *seen)
{
    const lc_briefing *rules = &pass->play->briefing;
    double full_thrust = rules->thrust > 0 ? rules->thrust * rules->boost : USUAL_FULL_THRUST;
    bool has_engine = !(seen->flags & LC_CIRCLING) && costume.model != LC_SHAPE_ROD;
    costume.throttle = has_engine ? lc_min(lc_vec3_length(seen->thrust) / full_thrust, 1) : 0;
    if (costume.model == LC_SHAPE_MESH)
        lc_scenery_add_worn(renderer->scenery, pass, &costume.look, seen);
    else
        lc_bodies_add(renderer->bodies, pass, &costume, seen);
    if (!pass->camera->effects.plain)
        lc_glows_add_aura(renderer->glows, pass, &costume.look, seen, costume.throttle);
}

static void gather_entity(lc_renderer *renderer, const lc_pass *pass, const lc_entity *entity)
{
    const lc_camera *camera = pass->camera;
    bool plain = camera->effects.plain;
    if (!plain && lc_props_add(renderer->bodies, renderer->glows, pass, entity))
        return;
    lc_vec3 place = lc_camera_place(camera, entity->x, entity->u);
    if (entity->kind == LC_KIND_SHOT) {
        if (!plain)
            lc_glows_add_shot(renderer->glows, pass, entity, place);
        return;
    }
    if (entity->look.shape == LC_SHAPE_NONE || !(entity->look.size > 0))
        return;
    double pixels = lc_camera_pixels(camera, place, entity->look.size);
    bool far = camera->eye.x.t - entity->x.t > 4 * entity->look.size;
    if (!plain && far && pixels < SMALLEST_MESH * lc_max(camera->height / 720, 1)) {
        lc_glows_add_far_body(renderer->glows, pass, entity, place, pixels);
    } else {
        lc_state seen = lc_entity_state(entity, camera->eye.x);
        lc_costume costume = {(lc_model)entity->look.shape, entity->look,
                              .side = lc_side_colour(entity), .outlined = entity->info->seated,
                              .ghostly = entity->id == LC_GHOST_ID};
        gather_body(renderer, pass, costume, &seen);
    }
}

static void gather(lc_renderer *renderer, const lc_pass *pass)
{
    const lc_camera *camera = pass->camera;
    const lc_scene *scene = &pass->play->scene;
    lc_scenery_add_solids(renderer->scenery, pass);
    LC_EACH (entity, scene->entities) {
        if (entity->visible)
            gather_entity(renderer, pass, entity);
    }
    if (camera->effects.plain)
        return;
    lc_props_add_docks(renderer->bodies, pass);
    lc_glows_add_lamps(renderer->glows, pass);
    lc_glows_add_explosions(renderer->glows, pass);
    if (camera->flat && lc_is_alive(&camera->eye) && scene->own.look.shape != LC_SHAPE_NONE &&
        scene->own.look.size > 0)
        gather_body(renderer, pass,
                    (lc_costume){(lc_model)scene->own.look.shape, scene->own.look, .side = OWN_SIDE,
                                 .outlined = true},
                    &camera->eye);
}

/* The sky comes after all that can cover it, since a pixel of it is costly in software. */
static void draw_world(lc_renderer *renderer, lc_pass *pass)
{
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    lc_bodies_draw(renderer->bodies, pass);
    lc_scenery_draw(renderer->scenery, pass);
    glDepthMask(GL_FALSE);
    lc_backdrop_draw_sky(renderer->backdrop, pass, renderer->scenery);
    if (!pass->camera->effects.plain) {
        glEnable(GL_BLEND);
        lc_fence_draw(&renderer->fence, pass);
        lc_backdrop_draw_grid(renderer->backdrop, pass);
        lc_glows_draw(renderer->glows, pass);
        glDisable(GL_BLEND);
    }
    glDisable(GL_DEPTH_TEST);
}

int lc_renderer_draw(lc_renderer *renderer, const lc_picture_order *order)
{
    const lc_camera *camera = order->camera;
    assert(order->quality <= LC_QUALITY_HIGH);
    lc_film_order film = {(int)camera->width, (int)camera->height, SHRINKS[order->quality],
                          order->quality == LC_QUALITY_HIGH};
    renderer->exposure = lc_ease_exposure(
        renderer->exposure, camera, lc_effect_strength(&camera->effects, camera->effects.beaming),
        order->wall_step);
    lc_pass pass = {
        .camera = camera,
        .play = order->play,
        .shaders = &renderer->shaders,
        .exposure = camera->effects.plain ? PLAIN_EXPOSURE : renderer->exposure,
        .quality = order->quality,
    };
    /* Astern, the sky must stay darker than the walls before it. */
    if (lc_pass_has_scenery(&pass))
        pass.exposure = lc_min(pass.exposure, 1);
    if (order->play)
        lc_scenery_follow(renderer->scenery, &pass, &renderer->spectra);
    pass.shrink = lc_film_load(renderer->film, film);

    double started = lc_wall_clock();
    if (order->play)
        gather(renderer, &pass);
    renderer->preparing_time = lc_wall_clock() - started;

    draw_world(renderer, &pass);
    lc_film_develop(renderer->film, &pass, order->framebuffer,
                    order->canvas ? order->canvas->pixels_down : film.height);
    if (order->canvas)
        lc_overlay_draw(renderer->overlay, &pass, order->canvas);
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
    lc_overlay_destroy(renderer->overlay);
    lc_glows_destroy(renderer->glows);
    lc_fence_free(&renderer->fence);
    lc_scenery_destroy(renderer->scenery);
    lc_bodies_destroy(renderer->bodies);
    lc_backdrop_destroy(renderer->backdrop);
    lc_film_destroy(renderer->film);
    glDeleteTextures(1, &renderer->spectra_texture);
    lc_shaders_free(&renderer->shaders);
    free(renderer);
}
