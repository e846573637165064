#include "shaders.h"

#include "array.h"
#include "render_files.h"

#include <assert.h>
#include <stdio.h>

static const struct {
    const char *file;
    const char *defines;
} SOURCES[LC_SHADER_COUNT] = {
    [LC_SHADER_SKY] = {"sky.glsl", ""},
    [LC_SHADER_STARS] = {"stars.glsl", ""},
    [LC_SHADER_GRID] = {"grid.glsl", ""},
    [LC_SHADER_BODY] = {"body.glsl", ""},
    [LC_SHADER_HULL] = {"body.glsl", "#define HULL\n"},
    [LC_SHADER_OUTLINE] = {"body.glsl", "#define HULL\n#define OUTLINE\n"},
    [LC_SHADER_SOLID] = {"solid.glsl", ""},
    [LC_SHADER_DIAL] = {"solid.glsl", "#define DIAL\n"},
    [LC_SHADER_SHADOW] = {"shadow.glsl", ""},
    [LC_SHADER_FENCE] = {"fence.glsl", ""},
    [LC_SHADER_GLOW] = {"glow.glsl", ""},
    [LC_SHADER_TONE] = {"tone.glsl", ""},
    [LC_SHADER_OVERLAY] = {"overlay.glsl", ""},
};

static const char DESKTOP_HEADING[] = "#version 330 core\n";
static const char EMBEDDED_HEADING[] =
    "#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;\n";

static GLuint compile(GLenum stage, lc_shader shader, unsigned variant)
{
    const char *parts[] = {
        epoxy_is_desktop_gl() ? DESKTOP_HEADING : EMBEDDED_HEADING,
        stage == GL_VERTEX_SHADER ? "#define VERTEX\n#define LINK out\n" : "#define LINK in\n",
        variant & LC_VARIANT_PLAIN ? "#define PLAIN\n" : "",
        variant & LC_VARIANT_FLAT ? "#define FLAT\n" : "",
        variant & LC_VARIANT_PAPER ? "#define PAPER\n" : "",
        variant & LC_VARIANT_SCENERY ? "#define SCENERY\n" : "",
        variant & LC_VARIANT_FINE ? "#define FINE\n" : "",
        SOURCES[shader].defines,
        lc_asset_find(lc_render_files, "optics.glsl")->bytes,
        lc_asset_find(lc_render_files, "lights.glsl")->bytes,
        lc_asset_find(lc_render_files, SOURCES[shader].file)->bytes,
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
    fprintf(stderr, "lightcone: error: the graphics driver refused %s:\n%s%s%s\n",
            SOURCES[shader].file, words[0], words[1], words[2]);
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
    glUniform1i(glGetUniformLocation(program, "finishes"), LC_UNIT_FINISHES);
    glUniform1i(glGetUniformLocation(program, "lamplight"), LC_UNIT_LAMPLIGHT);
    glUniform1i(glGetUniformLocation(program, "shadows"), LC_UNIT_SHADOWS);
    return program;
}

GLuint lc_shaders_get(lc_shaders *shaders, lc_shader shader, unsigned variant)
{
    assert(shader < LC_SHADER_COUNT && variant < LC_VARIANT_COUNT);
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
