/* What each part of the renderer is given for one picture. */
#ifndef LC_PASS_H
#define LC_PASS_H

#include "camera.h"
#include "play.h"
#include "quality.h"
#include "shaders.h"

typedef struct lc_pass {
    const lc_camera *camera;
    const lc_play *play;
    lc_shaders *shaders;
    lc_quality quality;
    double exposure;
    double shrink; /* the world's pixels for each of the screen's */
    int draw_calls;
} lc_pass;

/* Makes a shader current, with the uniforms of optics.glsl set. */
GLuint lc_pass_use(const lc_pass *pass, lc_shader shader);

void lc_set_vector(GLuint program, const char *name, lc_vec3 vector, double last);

/* A point at rest in the reference frame, on the eye's past light cone. */
lc_state lc_seen_at_rest(const lc_pass *pass, lc_vec3 place);

/* Whether the match has any solid or mesh. */
bool lc_pass_has_scenery(const lc_pass *pass);

/* sRGB as linear light. */
lc_vec3 lc_linear_colour(uint32_t colour);
lc_vec3 lc_tinted(lc_vec3 light, uint32_t tint);

/* 1, or less while a body that blinks is dark. It goes by the body's own clock, as that is seen. */
double lc_blink(const lc_look *look, double tau);

/* How much of an effect is shown, from 0 to 1. */
double lc_effect_strength(const lc_effects *effects, bool on);

#endif
