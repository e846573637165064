#include "passes.h"

#include <stdio.h>

static const char *const FILES[LC_SHADER_COUNT] = {
    "sky.glsl", "stars.glsl", "grid.glsl", "body.glsl", "glow.glsl", "tone.glsl", "overlay.glsl"};

static GLuint compile(GLenum stage, lc_shader shader, unsigned variant)
{
    const char *parts[] = {
        "#version 330 core\n",
        stage == GL_VERTEX_SHADER ? "#define VERTEX\n#define LINK out\n" : "#define LINK in\n",
        variant & LC_VARIANT_PLAIN ? "#define PLAIN\n" : "",
        variant & LC_VARIANT_FLAT ? "#define FLAT\n" : "",
        variant & LC_VARIANT_PAPER ? "#define PAPER\n" : "",
        lc_asset_find(lc_render_files, "optics.glsl")->bytes,
        lc_asset_find(lc_render_files, FILES[shader])->bytes,
    };
    GLuint compiled = glCreateShader(stage);
    glShaderSource(compiled, LC_COUNT(parts), parts, NULL);
    glCompileShader(compiled);
    return compiled;
}

static _Noreturn void give_up(lc_shader shader, GLuint program, const GLuint stages[2])
{
    char words[3][2048] = {""};
    glGetShaderInfoLog(stages[0], sizeof words[0], NULL, words[0]);
    glGetShaderInfoLog(stages[1], sizeof words[1], NULL, words[1]);
    glGetProgramInfoLog(program, sizeof words[2], NULL, words[2]);
    fprintf(stderr, "lightcone: error: the graphics driver refused %s:\n%s%s%s\n", FILES[shader],
            words[0], words[1], words[2]);
    exit(1);
}

static GLuint build(lc_shader shader, unsigned variant)
{
    const GLuint stages[] = {compile(GL_VERTEX_SHADER, shader, variant),
                             compile(GL_FRAGMENT_SHADER, shader, variant)};
    GLuint program = glCreateProgram();
    glAttachShader(program, stages[0]);
    glAttachShader(program, stages[1]);
    glLinkProgram(program);
    GLint linked;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked)
        give_up(shader, program, stages);
    glDeleteShader(stages[0]);
    glDeleteShader(stages[1]);
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "spectra"), LC_UNIT_SPECTRA);
    return program;
}

GLuint lc_shaders_get(lc_shaders *shaders, lc_shader shader, unsigned variant)
{
    GLuint *program = &shaders->programs[shader][variant];
    if (!*program)
        *program = build(shader, variant);
    return *program;
}

void lc_shaders_free(lc_shaders *shaders)
{
    for (size_t shader = 0; shader < LC_SHADER_COUNT; shader++) {
        for (size_t variant = 0; variant < LC_VARIANT_COUNT; variant++)
            glDeleteProgram(shaders->programs[shader][variant]);
    }
}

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
