/* Vertices and textures, in OpenGL's memory. */
#ifndef LC_BUFFERS_H
#define LC_BUFFERS_H

#include <epoxy/gl.h>
#include <stddef.h>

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
