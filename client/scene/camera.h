/* How the eye's surroundings map to the screen. The renderer and the HUD share it, so they agree.
 */
#ifndef LC_CAMERA_H
#define LC_CAMERA_H

#include <lightcone/lightcone.h>

typedef enum lc_colour_model {
    LC_COLOUR_SPECTRAL,
    LC_COLOUR_PAPER,
    LC_COLOUR_OFF
} lc_colour_model;

/* Which effects are shown. */
typedef struct lc_effects {
    bool aberration;
    lc_colour_model colour;
    bool beaming;
    bool comfort;  /* tones all three down */
    bool measured; /* bodies are where they are now in the eye's frame, and not where they are seen
                    */
    bool grid;
    bool plain; /* only the other bodies, unlit, at a fixed exposure */
} lc_effects;

/* In pixels from the top left. */
typedef struct lc_pixel {
    double x;
    double y;
} lc_pixel;

typedef struct lc_camera {
    lc_state eye;
    lc_state lens; /* the eye, at the speed at which aberration is shown */
    lc_effects effects;
    bool flat; /* two dimensions, from above */
    /* The screen's axes, in the rest frame. */
    lc_vec3 right;
    lc_vec3 up;
    lc_vec3 forward;
    double width; /* in pixels */
    double height;
    lc_pixel corner; /* of the picture on the canvas, if it does not fill that; whole numbers */
    double focal;    /* pixels for each unit of tangent, or when flat for each light-second */
} lc_camera;

/* `fov` is horizontal, in degrees. A flat view is as if from 8 light-seconds above. */
lc_camera lc_camera_make(const lc_state *eye, lc_quat orientation, bool flat, double fov,
                         lc_effects effects, int width, int height);

/* A direction in the rest frame, as its parts to the right, up and forward. */
lc_vec3 lc_camera_turn(const lc_camera *camera, lc_vec3 vector);

/* Where a body that is seen at `x`, with the four-velocity `u`, is shown in the rest frame. */
lc_vec3 lc_camera_place(const lc_camera *camera, lc_vec4 x, lc_vec4 u);

/* False for a place behind the camera, whose pixel then only gives the way to turn. */
bool lc_camera_project(const lc_camera *camera, lc_vec3 place, lc_pixel *pixel);

/* The pixels that a small `length` covers at `place`. */
double lc_camera_pixels(const lc_camera *camera, lc_vec3 place, double length);

#endif
