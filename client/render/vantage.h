/* The camera, from the frame in which something is at rest. A *ray* leads from the eye to a point
 * at rest there, and its *place* is where that is shown: to the right, up and forward. */
#ifndef LC_VANTAGE_H
#define LC_VANTAGE_H

#include "pass.h"

/* One side of the screen. Aberration keeps circles as circles, so the rays within it are a cone. */
typedef struct lc_screen_side {
    lc_vec3 axis;
    double cosine;
    double sine;
} lc_screen_side;

typedef struct lc_vantage {
    const lc_camera *camera;
    lc_vec3 eye;
    lc_vec4 eye_u;
    lc_vec4 lens_u;
    lc_vec3 turn[3];  /* what the frame's axes are on the screen's, once boosted to the lens */
    double reach[2];  /* the screen's half-width and half-height, as places have them */
    double precision; /* the film's pixels for each unit of those, or fewer at a lower quality */
    lc_screen_side sides[4];
} lc_vantage;

/* For the frame that moves at `u`, with its origin at the event `origin`. */
lc_vantage lc_vantage_make(const lc_pass *pass, lc_vec4 origin, lc_vec4 u);

/* A boost to the frame of `u` and another from there to the lens leave a rotation. This is a
 * vector of that frame after both, on the screen's axes. */
lc_vec3 lc_turn_to_screen(const lc_camera *camera, lc_vec4 u, lc_vec3 vector);

/* `range` is the ray's length. */
lc_vec3 lc_vantage_place(const lc_vantage *vantage, lc_vec3 ray, double range);
double lc_vantage_doppler(const lc_vantage *vantage, lc_vec3 ray, double range);

/* True only if no part of the ball round the end of `ray` is on the screen. */
bool lc_vantage_misses(const lc_vantage *vantage, lc_vec3 ray, double radius);

/* About the most pixels that a unit of length covers anywhere in that ball. */
double lc_vantage_scale(const lc_vantage *vantage, lc_vec3 ray, double radius);

#endif
