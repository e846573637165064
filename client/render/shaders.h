/* Shader programs, built when they are first needed, and the buffers that feed them. */
#ifndef LC_SHADERS_H
#define LC_SHADERS_H

#include <epoxy/gl.h>
#include <stddef.h>

typedef enum lc_shader {
    LC_SHADER_SKY,
    LC_SHADER_STARS,
    LC_SHADER_GRID,
    LC_SHADER_BODY,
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
    LC_VARIANT_COUNT = 8
};

/* Texture units. */
enum {
    LC_UNIT_PICTURE,
    LC_UNIT_SPECTRA
};

typedef struct lc_shaders {
    GLuint programs[LC_SHADER_COUNT][LC_VARIANT_COUNT];
} lc_shaders;

/* A shader that this driver refuses ends the program, with the driver's words. */
GLuint lc_shaders_get(lc_shaders *shaders, lc_shader shader, unsigned variant);
void lc_shaders_free(lc_shaders *shaders);

typedef struct lc_buffer {
    GLuint array;
    GLuint vertices;
    GLuint indices; /* or 0 */
    GLsizei count;  /* of the indices, or else of the vertices */
} lc_buffer;

/* `widths` is the floats in each attribute, ending in 0. The buffer is left bound. */
lc_buffer lc_buffer_create(const int *widths, const void *floats, size_t vertex_count);

/* Describes the bound buffer's floats as attributes from `first` on. Returns a vertex's bytes. */
size_t lc_describe_attributes(const int *widths, GLuint first, GLuint divisor);

void lc_buffer_free(lc_buffer *buffer);

/* A texture that is left bound, and is clamped at its edges. */
GLuint lc_texture_create(GLint filter);

#endif
