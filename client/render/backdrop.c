#include "backdrop.h"

#include "buffers.h"
#include "floats.h"
#include "pictures.h"
#include "render_files.h"
#include "scalar.h"

#include <string.h>

enum {
    MESH_COLUMNS = 40,
    MESH_ROWS = 24,
    FAN_WEDGES = 120,
    LATTICE_REACH = 4,
    LATTICE_CUTS = 6
};

struct lc_backdrop {
    GLuint sky;
    int sky_width;
    bool is_milky_way;
    lc_buffer screen_mesh;
    lc_buffer screen_fan;
    lc_buffer stars;
    lc_buffer lattice;
};

typedef LC_ARRAY(float) floats;

static void push(floats *list, size_t count, const double *numbers)
{
    for (size_t i = 0; i < count; i++)
        LC_PUSH(*list, (float)numbers[i]);
}

static lc_buffer upload(const int *widths, floats *list, size_t floats_each)
{
    lc_buffer buffer = lc_buffer_create(widths, list->items, list->count / floats_each);
    free(list->items);
    return buffer;
}

static lc_buffer make_screen_mesh(void)
{
    static const int corners[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
    floats list = {0};
    for (int cell = 0; cell < MESH_COLUMNS * MESH_ROWS; cell++) {
        int row = cell / MESH_COLUMNS;
        for (size_t i = 0; i < LC_COUNT(corners); i++) {
            double x = 2.0 * (cell % MESH_COLUMNS + corners[i][0]) / MESH_COLUMNS - 1;
            double y = 2.0 * (row + corners[i][1]) / MESH_ROWS - 1;
            push(&list, 4, (const double[]){x, y, x, y});
        }
    }
    return upload((const int[]){2, 2, 0}, &list, 4);
}

/* From above, the colour shift depends only on the bearing, and so suits wedges. */
static lc_buffer make_screen_fan(void)
{
    floats list = {0};
    for (int wedge = 0; wedge < FAN_WEDGES; wedge++) {
        const double steps[] = {wedge + 0.5, wedge, (wedge + 1) % FAN_WEDGES};
        for (size_t i = 0; i < LC_COUNT(steps); i++) {
            double x = 1.5 * cos(2 * M_PI * steps[i] / FAN_WEDGES);
            double y = 1.5 * sin(2 * M_PI * steps[i] / FAN_WEDGES);
            push(&list, 4, (const double[]){i ? x : 0, i ? y : 0, x, y});
        }
    }
    return upload((const int[]){2, 2, 0}, &list, 4);
}

static lc_buffer make_stars(void)
{
    floats list = {0};
    char *text = strchr(lc_asset_find(lc_render_files, "stars.txt")->bytes, '\n');
    while (text && text[1]) {
        double longitude = strtod(text, &text) * M_PI / 180;
        double latitude = strtod(text, &text) * M_PI / 180;
        double magnitude = strtod(text, &text);
        double kelvin = strtod(text, &text);
        push(&list, 5,
             (const double[]){cos(latitude) * cos(longitude), cos(latitude) * sin(longitude),
                              sin(latitude), magnitude, kelvin});
    }
    return upload((const int[]){3, 2, 0}, &list, 5);
}

/* Lines in short pieces, so that they can curl. Those that would be too faint are left out. */
static void add_lattice_line(floats *list, int axis, int first, int second)
{
    double node[3];
    node[(axis + 1) % 3] = first;
    node[(axis + 2) % 3] = second;
    int cuts = abs(first) <= 1 && abs(second) <= 1 ? 3 * LATTICE_CUTS : LATTICE_CUTS;
    for (int piece = -LATTICE_REACH * cuts; piece < LATTICE_REACH * cuts; piece++) {
        node[axis] = (double)piece / cuts;
        if (lc_vec3_length((lc_vec3){node[0], node[1], node[2]}) > LATTICE_REACH - 0.4)
            continue;
        push(list, 3, node);
        node[axis] = (double)(piece + 1) / cuts;
        push(list, 3, node);
    }
}

static lc_buffer make_lattice(void)
{
    floats list = {0};
    for (int axis = 0; axis < 3; axis++) {
        for (int first = -LATTICE_REACH; first <= LATTICE_REACH; first++) {
            for (int second = -LATTICE_REACH; second <= LATTICE_REACH; second++)
                add_lattice_line(&list, axis, first, second);
        }
    }
    return upload((const int[]){3, 0}, &list, 3);
}

lc_backdrop *lc_backdrop_create(const char *sky, lc_error *error)
{
    lc_backdrop *backdrop = lc_allocate(1, sizeof *backdrop);
    backdrop->is_milky_way = !sky;
    if (sky && !(backdrop->sky = lc_texture_from_file(sky, &backdrop->sky_width, error))) {
        free(backdrop);
        return NULL;
    }
    backdrop->screen_mesh = make_screen_mesh();
    backdrop->screen_fan = make_screen_fan();
    backdrop->stars = make_stars();
    backdrop->lattice = make_lattice();
    return backdrop;
}

/* The sky has no "now", so as measured it is shown as it is from rest. */
static GLuint use(const lc_pass *pass, lc_shader shader, bool is_at_infinity)
{
    const lc_camera *camera = pass->camera;
    GLuint program = lc_pass_use(pass, shader);
    float axes[3][3];
    lc_put_vector(axes[0], camera->right);
    lc_put_vector(axes[1], camera->up);
    lc_put_vector(axes[2], camera->forward);
    glUniformMatrix3fv(glGetUniformLocation(program, "screen_axes"), 1, GL_FALSE, axes[0]);
    float motion[4];
    lc_put_motion(motion, is_at_infinity && camera->effects.measured
                              ? (lc_vec3){0}
                              : lc_vec4_space(camera->lens.u));
    glUniform4fv(glGetUniformLocation(program, "lens_motion"), 1, motion);
    lc_put_motion(motion, lc_vec4_space(camera->eye.u));
    glUniform4fv(glGetUniformLocation(program, "eye_motion"), 1, motion);
    return program;
}

static void draw(lc_pass *pass, const lc_buffer *buffer, GLenum mode)
{
    glBindVertexArray(buffer->array);
    glDrawArrays(mode, 0, buffer->count);
    pass->draw_calls++;
}

static double arena_radius(const lc_pass *pass)
{
    return pass->play ? pass->play->briefing.arena.radius : 20;
}

static double grid_step(const lc_pass *pass)
{
    return pass->camera->flat ? 1 : arena_radius(pass) < 4 ? 1 : 2;
}

void lc_backdrop_draw_sky(lc_backdrop *backdrop, lc_pass *pass, const lc_scenery *scenery)
{
    const lc_camera *camera = pass->camera;
    if (camera->effects.plain && backdrop->is_milky_way)
        return;
    if (!backdrop->sky && !camera->flat)
        backdrop->sky = lc_texture_from_asset("milky-way.jpg", &backdrop->sky_width);
    GLuint program = use(pass, LC_SHADER_SKY, !camera->flat);
    glBindTexture(GL_TEXTURE_2D, backdrop->sky);
    /* A plain picture is for measuring, so it is not blurred where the sky is squeezed. */
    double texels = camera->effects.plain ? 1e-6 : backdrop->sky_width / (2 * M_PI) / camera->focal;
    glUniform1f(glGetUniformLocation(program, "texels_per_pixel"),
                (float)(0.6 * texels / pass->shrink));
    glUniform1f(glGetUniformLocation(program, "is_milky_way"), backdrop->is_milky_way);
    lc_set_vector(program, "plane", (lc_vec3){camera->eye.x.x, camera->eye.x.y, arena_radius(pass)},
                  camera->effects.grid ? grid_step(pass) : 0);
    lc_scenery_light(scenery, pass, program);
    draw(pass, camera->flat ? &backdrop->screen_fan : &backdrop->screen_mesh, GL_TRIANGLES);
    if (camera->flat || !backdrop->is_milky_way)
        return;

    program = use(pass, LC_SHADER_STARS, true);
    glUniform1f(glGetUniformLocation(program, "scale"),
                (float)(pass->shrink * lc_max(camera->height / 720, 0.8)));
    glEnable(GL_BLEND);
    draw(pass, &backdrop->stars, GL_POINTS);
    glDisable(GL_BLEND);
}

/* Its lines lie halfway between whole steps, and so miss the bodies that scenarios put on axes. */
void lc_backdrop_draw_grid(const lc_backdrop *backdrop, lc_pass *pass)
{
    const lc_camera *camera = pass->camera;
    if (!camera->effects.grid || camera->flat)
        return;
    double step = grid_step(pass);
    lc_vec3 eye = lc_vec4_space(camera->eye.x);
    lc_vec3 cell = {floor(eye.x / step) + 0.5, floor(eye.y / step) + 0.5,
                    floor(eye.z / step) + 0.5};
    /* The wall means nothing to a scripted body. */
    bool walled = pass->play && pass->play->scene.own.kind != LC_KIND_SCRIPTED;
    GLuint program = use(pass, LC_SHADER_GRID, false);
    lc_set_vector(program, "lattice", lc_vec3_sub(lc_vec3_scale(cell, step), eye), step);
    lc_set_vector(program, "arena", lc_vec3_scale(eye, -1), walled ? arena_radius(pass) : 1e30);
    /* A place has better things to steer by. */
    glUniform1f(glGetUniformLocation(program, "power"), lc_pass_has_scenery(pass) ? 0.3f : 1);
    draw(pass, &backdrop->lattice, GL_LINES);
}

void lc_backdrop_destroy(lc_backdrop *backdrop)
{
    glDeleteTextures(1, &backdrop->sky);
    lc_buffer_free(&backdrop->screen_mesh);
    lc_buffer_free(&backdrop->screen_fan);
    lc_buffer_free(&backdrop->stars);
    lc_buffer_free(&backdrop->lattice);
    free(backdrop);
}
