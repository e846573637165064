#include "bodies.h"

#include "buffers.h"
#include "canvas.h"
#include "floats.h"
#include "lighting.h"
#include "pictures.h"
#include "scalar.h"
#include "vantage.h"

#include <assert.h>

/* No shape reaches further from its centre, for a size of 1. */
static const double REACH = 0.87;
/* Nearer than this many sizes, different parts of a body are aberrated quite differently. */
static const double NEAR = 4;
/* A body that is more pixels across has an outline, if it has a side. In a crowd the rest have only
 * a rim, which takes no more triangles. */
static const double SMALLEST_OUTLINED = 30;
/* In pixels on a screen 720 high: the outline, and the dark one outside it. */
static const double OUTLINE_WIDTHS[] = {1.9, 3.6};

typedef struct lc_instance {
    float eye_and_size[4];
    float lens_motion[4];
    float eye_motion[4];
    float paint_and_kelvin[4];
    float sun_and_pulse[4];
    float turn[3][4];
    float side_and_ghost[4];
} lc_instance;

typedef struct lc_batch {
    lc_buffer mesh; /* made when it is first needed */
    GLuint instance_buffer;
    LC_ARRAY(lc_instance) instances;
    size_t outlined; /* those come first */
} lc_batch;

struct lc_bodies {
    GLuint earth;
    lc_batch batches[LC_MODEL_COUNT][LC_DETAIL_LEVELS];
};

lc_bodies *lc_bodies_create(void)
{
    return lc_allocate(1, sizeof(lc_bodies));
}

uint32_t lc_side_colour(const lc_entity *entity)
{
    return entity->hostile ? LC_FOE >> 8 : entity->friendly ? LC_FRIEND >> 8 : 0;
}

static lc_vec3 on_own_axes(const lc_state *body, lc_vec4 vector)
{
    return lc_quat_rotate(lc_quat_inverse(body->orientation),
                          lc_vec4_space(lc_boost(body->u, vector)));
}

/* The shader boosts from the body's frame straight to the lens's velocity. What is left of the way
 * to the screen is a rotation, which this finds by carrying each axis along it. */
static void find_turn(const lc_camera *camera, const lc_state *body, float turn[3][4])
{
    static const lc_vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (size_t i = 0; i < 3; i++)
        lc_put_vector(turn[i], lc_turn_to_screen(camera, body->u,
                                                 lc_quat_rotate(body->orientation, axes[i])));
}

/* A sphere's outline is a circle at any speed, so the body lies within a cone on the sky. Culling
 * goes by where that cone is seen: aberration brings things from behind into view. */
static bool is_off_screen(const lc_camera *camera, lc_vec3 place, double size)
{
    double corner = hypot(camera->width, camera->height) / 2 / camera->focal;
    double distance = lc_vec3_length(place);
    if (camera->flat)
        return distance > corner + 2 * size * (1 + camera->lens.u.t);
    double off_axis = acos(lc_clamp(lc_vec3_dot(place, camera->forward) / distance, -1, 1));
    return off_axis > atan(corner) + 3 * REACH * size / distance;
}

static int detail_for(const lc_camera *camera, lc_vec3 place, double size, bool near)
{
    double pixels = lc_camera_pixels(camera, place, size);
    return pixels > 160 || (near && !camera->flat) ? 2 : pixels > 20 ? 1 : 0;
}

void lc_bodies_add(lc_bodies *bodies, const lc_pass *pass, const lc_costume *costume,
                   const lc_state *seen)
{
    const lc_camera *camera = pass->camera;
    const lc_look *look = &costume->look;
    lc_model model = costume->model;
    assert(model > LC_SHAPE_NONE && model < LC_MODEL_COUNT);
    lc_vec3 eye = on_own_axes(seen, lc_vec4_sub(camera->eye.x, seen->x));
    lc_vec3 place = lc_camera_place(camera, seen->x, seen->u);
    bool near = lc_vec3_length(eye) < NEAR * look->size;
    if (!near && is_off_screen(camera, place, look->size))
        return;
    /* An eye inside a body, as when twins meet, looks out through it. */
    if (!camera->flat && model != LC_SHAPE_RING && model != LC_MODEL_GOAL &&
        lc_vec3_length(eye) < 0.02 * look->size)
        return;

    lc_instance instance;
    lc_put_vector(instance.eye_and_size, eye);
    instance.eye_and_size[3] = (float)look->size;
    lc_put_motion(instance.lens_motion, on_own_axes(seen, camera->lens.u));
    lc_put_motion(instance.eye_motion, on_own_axes(seen, camera->eye.u));
    lc_put_vector(instance.paint_and_kelvin, lc_linear_colour(look->colour));
    instance.paint_and_kelvin[3] = (float)look->temperature;
    lc_put_vector(instance.sun_and_pulse,
                  lc_quat_rotate(lc_quat_inverse(seen->orientation), lc_light_of(pass).sun));
    instance.sun_and_pulse[3] = (float)lc_blink(look, seen->tau);
    find_turn(camera, seen, instance.turn);
    instance.turn[0][3] = (float)costume->throttle;
    instance.turn[1][3] = instance.turn[2][3] = 0;
    lc_put_vector(instance.side_and_ghost, lc_linear_colour(costume->side));
    instance.side_and_ghost[3] = costume->ghostly;
    lc_batch *batch = &bodies->batches[model][detail_for(camera, place, look->size, near)];
    LC_PUSH(batch->instances, instance);
    if (costume->side && lc_is_lofted(model) && !camera->effects.plain &&
        (costume->outlined || lc_camera_pixels(camera, place, look->size) > SMALLEST_OUTLINED)) {
        batch->instances.items[batch->instances.count - 1] =
            batch->instances.items[batch->outlined];
        batch->instances.items[batch->outlined++] = instance;
    }
}

static void make_batch(lc_batch *batch, lc_model model, int detail)
{
    lc_mesh mesh = lc_mesh_of(model, detail);
    batch->mesh =
        lc_buffer_create((const int[]){3, 3, 4, 3, 0}, mesh.vertices.items, mesh.vertices.count);
    batch->mesh.count = (GLsizei)mesh.indices.count;
    glGenBuffers(1, &batch->mesh.indices);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, batch->mesh.indices);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(mesh.indices.count * sizeof(uint32_t)),
                 mesh.indices.items, GL_STATIC_DRAW);
    glGenBuffers(1, &batch->instance_buffer);
    glBindBuffer(GL_ARRAY_BUFFER, batch->instance_buffer);
    lc_describe_attributes((const int[]){4, 4, 4, 4, 4, 4, 4, 4, 4, 0}, 4, 1);
    free(mesh.vertices.items);
    free(mesh.indices.items);
}

static void draw_instances(lc_pass *pass, const lc_batch *batch, size_t count)
{
    glDrawElementsInstanced(GL_TRIANGLES, batch->mesh.count, GL_UNSIGNED_INT, NULL, (GLsizei)count);
    pass->draw_calls++;
}

/* Each is the model again, swollen and a little further off. */
static void draw_outlines(lc_pass *pass, const lc_batch *batch)
{
    const lc_camera *camera = pass->camera;
    GLuint program = lc_pass_use(pass, LC_SHADER_OUTLINE);
    for (size_t i = 0; i < (pass->quality > LC_QUALITY_LOWEST ? 2u : 1u); i++) {
        double width =
            lc_max(OUTLINE_WIDTHS[i] * camera->height / 720, (1.0 + (double)i) / pass->shrink);
        glUniform3f(glGetUniformLocation(program, "outline"), (float)(2 * width / camera->width),
                    (float)(2 * width / camera->height), (float)i);
        draw_instances(pass, batch, batch->outlined);
    }
}

static void draw_batch(lc_bodies *bodies, lc_pass *pass, lc_model model, int detail)
{
    lc_batch *batch = &bodies->batches[model][detail];
    if (!batch->mesh.array)
        make_batch(batch, model, detail);
    if (model == LC_SHAPE_EARTH && !bodies->earth)
        bodies->earth = lc_texture_from_asset("earth.jpg", &(int){0});
    glBindTexture(GL_TEXTURE_2D, bodies->earth);
    GLuint program = lc_pass_use(pass, lc_is_lofted(model) ? LC_SHADER_HULL : LC_SHADER_BODY);
    glUniform1i(glGetUniformLocation(program, "shape"), model);
    glBindVertexArray(batch->mesh.array);
    glBindBuffer(GL_ARRAY_BUFFER, batch->instance_buffer);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(batch->instances.count * sizeof(lc_instance)),
                 batch->instances.items, GL_STREAM_DRAW);
    draw_instances(pass, batch, batch->instances.count);
    if (batch->outlined > 0)
        draw_outlines(pass, batch);
    batch->instances.count = batch->outlined = 0;
}

void lc_bodies_draw(lc_bodies *bodies, lc_pass *pass)
{
    for (lc_model model = 0; model < LC_MODEL_COUNT; model++) {
        for (int detail = 0; detail < LC_DETAIL_LEVELS; detail++) {
            if (bodies->batches[model][detail].instances.count > 0)
                draw_batch(bodies, pass, model, detail);
        }
    }
}

void lc_bodies_destroy(lc_bodies *bodies)
{
    glDeleteTextures(1, &bodies->earth);
    for (lc_model model = 0; model < LC_MODEL_COUNT; model++) {
        for (int detail = 0; detail < LC_DETAIL_LEVELS; detail++) {
            lc_batch *batch = &bodies->batches[model][detail];
            lc_buffer_free(&batch->mesh);
            glDeleteBuffers(1, &batch->instance_buffer);
            free(batch->instances.items);
        }
    }
    free(bodies);
}
