/* What each part of the renderer is given for one picture. */
#ifndef LC_PASS_H
#define LC_PASS_H

#include "camera.h"
#include "play.h"
#include "shaders.h"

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

/* sRGB as linear light. */
lc_vec3 lc_linear_colour(uint32_t colour);

/* 1, or less while a body that blinks is dark. It goes by the body's own clock, as that is seen. */
double lc_blink(const lc_look *look, double tau);

/* How much of an effect is shown, from 0 to 1. */
double lc_effect_strength(const lc_effects *effects, bool on);

#endif
