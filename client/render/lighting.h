/* The light that never changes in a place, worked out once: the sun's shadows, the light of the
 * lamps, and how much of the sky each nook sees. lights.glsl reads it. */
#ifndef LC_LIGHTING_H
#define LC_LIGHTING_H

#include "lamplight.h"
#include "pass.h"

typedef struct lc_lighting {
    lc_light light;
    lc_region region;
    GLuint lamplight;
    GLuint shadows;
    lc_vec3 sun_axes[3]; /* take a step from the region's middle to the shadow map's -1 to 1 */
    double shadow_texel;
} lc_lighting;

/* The layout's own, or else daylight. */
lc_light lc_light_of(const lc_pass *pass);

/* It draws, and leaves another framebuffer bound. */
lc_lighting lc_lighting_make(lc_pass *pass, lc_surfaces *surfaces, const lc_spectra *spectra);
void lc_lighting_free(lc_lighting *lighting);

/* Binds its textures, and sets the uniforms of the current program. */
void lc_lighting_use(const lc_lighting *lighting, const lc_pass *pass, GLuint program);

#endif
