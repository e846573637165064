/* The flashes whose light is sweeping over the walls. lights.glsl draws them. */
#ifndef LC_ECHOES_H
#define LC_ECHOES_H

#include "pass.h"
#include "vantage.h"

enum {
    LC_ECHO_LIMIT = 16
};

/* The strongest first. */
typedef struct lc_echoes {
    int count;
    double strengths[LC_ECHO_LIMIT];
    float flashes[LC_ECHO_LIMIT][4]; /* the ray to it, and the reference time since */
    float inks[LC_ECHO_LIMIT][4];    /* its light, and 1 over the square of its reach */
} lc_echoes;

/* `vantage` is the reference frame's. */
lc_echoes lc_echoes_find(const lc_pass *pass, const lc_vantage *vantage);

/* Sets the uniforms of the current program. */
void lc_echoes_use(const lc_echoes *echoes, const lc_pass *pass, GLuint program);

#endif
