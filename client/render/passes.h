/* The renderer's parts, in the order in which they draw. */
#ifndef LC_PASSES_H
#define LC_PASSES_H

#include "asset.h"
#include "meshes.h"
#include "renderer.h"
#include "shaders.h"

extern const lc_asset lc_render_files[];

/* What every part needs for one picture. */
typedef struct lc_pass {
    const lc_camera *camera;
    const lc_play *play;
    lc_shaders *shaders;
    double exposure;
    double shrink; /* the world's pixels for each of the screen's */
    int draw_calls;
} lc_pass;

/* Makes a shader current, with the uniforms of optics.glsl set. */
GLuint lc_pass_use(const lc_pass *pass, lc_shader shader);

/* A four-velocity as optics.glsl takes it: its direction and |u|. */
void lc_put_motion(float motion[4], lc_vec3 u);
void lc_put_vector(float out[3], lc_vec3 vector);

/* sRGB as linear light. */
lc_vec3 lc_linear_colour(uint32_t colour);

/* 1, or less while a body that blinks is dark. It goes by the body's own clock, as that is seen. */
double lc_blink(const lc_look *look, double tau);

/* pictures.c: each gives an sRGB texture, or 0 on failure. */
GLuint lc_texture_from_file(const char *path, int *width, lc_error *error);
GLuint lc_texture_from_asset(const char *name, int *width);

/* backdrop.c: the sky, the stars and the grid. */
typedef struct lc_backdrop {
    GLuint sky;
    int sky_width;
    bool is_milky_way;
    lc_buffer screen_mesh;
    lc_buffer screen_fan;
    lc_buffer stars;
    lc_buffer lattice;
} lc_backdrop;

bool lc_backdrop_create(lc_backdrop *backdrop, const char *sky, lc_error *error);
void lc_backdrop_draw_sky(lc_backdrop *backdrop, lc_pass *pass);
void lc_backdrop_draw_grid(const lc_backdrop *backdrop, lc_pass *pass);
void lc_backdrop_free(lc_backdrop *backdrop);

/* bodies.c: all that is near enough to have a shape. */
typedef struct lc_instance {
    float eye_and_size[4];
    float lens_motion[4];
    float eye_motion[4];
    float paint_and_kelvin[4];
    float sun_and_pulse[4];
    float turn[3][4];
} lc_instance;

typedef struct lc_batch {
    lc_buffer mesh; /* made when it is first needed */
    GLuint instance_buffer;
    LC_ARRAY(lc_instance) instances;
} lc_batch;

typedef struct lc_bodies {
    GLuint earth;
    lc_batch batches[LC_SHAPE_COUNT][LC_DETAIL_LEVELS];
} lc_bodies;

/* Adds a body to the coming picture, unless it is off the screen. */
void lc_bodies_add(lc_bodies *bodies, const lc_camera *camera, const lc_look *look,
                   const lc_state *seen, double full_thrust);
void lc_bodies_draw(lc_bodies *bodies, lc_pass *pass);
void lc_bodies_free(lc_bodies *bodies);

/* glows.c: far bodies, shots, flames and explosions. */
typedef struct lc_glow_vertex {
    float spot_and_size[4];
    float shape[3];
    float paint_and_kelvin[4];
    float factor_and_power[2];
} lc_glow_vertex;

typedef struct lc_glows {
    lc_buffer buffer;
    LC_ARRAY(lc_glow_vertex) points;
    LC_ARRAY(lc_glow_vertex) streaks;
} lc_glows;

void lc_glows_create(lc_glows *glows);
void lc_glows_add_far_body(lc_glows *glows, const lc_pass *pass, const lc_entity *entity,
                           lc_vec3 place, double pixels);
void lc_glows_add_shot(lc_glows *glows, const lc_pass *pass, const lc_entity *shot, lc_vec3 place);
void lc_glows_add_aura(lc_glows *glows, const lc_pass *pass, const lc_look *look,
                       const lc_state *seen, double full_thrust);
void lc_glows_add_explosions(lc_glows *glows, const lc_pass *pass);
void lc_glows_draw(lc_glows *glows, lc_pass *pass);
void lc_glows_free(lc_glows *glows);

/* overlay.c: the canvas. */
typedef struct lc_overlay {
    lc_buffer buffer;
    GLuint atlas;
    uint64_t atlas_version;
} lc_overlay;

void lc_overlay_create(lc_overlay *overlay);
void lc_overlay_draw(lc_overlay *overlay, lc_pass *pass, const lc_canvas *canvas);
void lc_overlay_free(lc_overlay *overlay);

#endif
