#include "buffers.h"

size_t lc_describe_attributes(const int *widths, GLuint first, GLuint divisor)
{
    size_t stride = 0;
    for (const int *width = widths; *width; width++)
        stride += (size_t)*width * sizeof(float);
    size_t offset = 0;
    for (GLuint i = 0; widths[i]; i++) {
        glEnableVertexAttribArray(first + i);
        /* NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset as a pointer */
        const void *start = (const void *)offset;
        glVertexAttribPointer(first + i, widths[i], GL_FLOAT, GL_FALSE, (GLsizei)stride, start);
        glVertexAttribDivisor(first + i, divisor);
        offset += (size_t)widths[i] * sizeof(float);
    }
    return stride;
}

lc_buffer lc_buffer_create(const int *widths, const void *floats, size_t vertex_count)
{
    lc_buffer buffer = {.count = (GLsizei)vertex_count};
    glGenVertexArrays(1, &buffer.array);
    glBindVertexArray(buffer.array);
    glGenBuffers(1, &buffer.vertices);
    glBindBuffer(GL_ARRAY_BUFFER, buffer.vertices);
    size_t stride = lc_describe_attributes(widths, 0, 0);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(stride * vertex_count), floats, GL_STATIC_DRAW);
    return buffer;
}

void lc_buffer_free(lc_buffer *buffer)
{
    glDeleteVertexArrays(1, &buffer->array);
    glDeleteBuffers(1, &buffer->vertices);
    glDeleteBuffers(1, &buffer->indices);
}

GLuint lc_texture_create(GLint filter)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
}
