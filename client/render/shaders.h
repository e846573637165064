/* Shader programs, built when they are first needed. */
#ifndef LC_SHADERS_H
#define LC_SHADERS_H

#include <epoxy/gl.h>

typedef enum lc_shader {
    LC_SHADER_SKY,
    LC_SHADER_STARS,
    LC_SHADER_GRID,
    LC_SHADER_BODY,
    LC_SHADER_HULL,
    LC_SHADER_OUTLINE,
    LC_SHADER_SOLID,
    LC_SHADER_DIAL,
    LC_SHADER_SHADOW,
    LC_SHADER_FENCE,
    LC_SHADER_GLOW,
    LC_SHADER_TONE,
    LC_SHADER_OVERLAY,
    LC_SHADER_COUNT
} lc_shader;

/* Bits. A software renderer runs both sides of a branch, so these are fixed at build time. */
enum {
    LC_VARIANT_PLAIN = 1,
    LC_VARIANT_FLAT = 2,
    LC_VARIANT_PAPER = 4,
    LC_VARIANT_SCENERY = 8,
    LC_VARIANT_FINE = 16,
    LC_VARIANT_COUNT = 32
};

/* Texture units. */
enum {
    LC_UNIT_PICTURE,
    LC_UNIT_PHOTO,
    LC_UNIT_SPECTRA,
    LC_UNIT_FINISHES,
    LC_UNIT_LAMPLIGHT,
    LC_UNIT_SHADOWS
};

typedef struct lc_shaders {
    GLuint programs[LC_SHADER_COUNT][LC_VARIANT_COUNT];
} lc_shaders;

/* A shader that this driver refuses ends the program, with the driver's words. */
GLuint lc_shaders_get(lc_shaders *shaders, lc_shader shader, unsigned variant);
void lc_shaders_free(lc_shaders *shaders);

#endif
