/* The renderer on drivers that refuse things, and its shaders' arithmetic on this one. */
#include "asset.h"
#include "check.h"
#include "offscreen.h"
#include "renderer.h"

#include <epoxy/gl.h>

enum {
    WIDTH = 96,
    HEIGHT = 64
};

extern const lc_asset lc_render_files[];

static lc_offscreen offscreen;

static GLint colour_attachment(GLenum what)
{
    GLint value;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, what, &value);
    return value;
}

static int refusals;

/* As WebGL is without its extension for floats. A refused framebuffer takes no drawing. */
static GLenum refuse_floats(GLenum target)
{
    if (colour_attachment(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) != GL_FLOAT)
        return GL_FRAMEBUFFER_COMPLETE;
    refusals++;
    glFramebufferRenderbuffer(target, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 0);
    return GL_FRAMEBUFFER_UNSUPPORTED;
}

static double brightness_of_the_sky(void)
{
    lc_renderer *renderer = lc_renderer_create(NULL, &(lc_error){0});
    lc_camera camera = lc_camera_make(&(lc_state){.u.t = 1}, lc_quat_facing(vec(1, 0, 0)), false,
                                      90, (lc_effects){0}, WIDTH, HEIGHT);
    lc_renderer_draw(renderer, &(lc_picture_order){.camera = &camera,
                                                   .quality = LC_QUALITY_HIGH,
                                                   .wall_step = INFINITY,
                                                   .framebuffer = offscreen.framebuffer});
    uint8_t *pixels = lc_read_pixels(WIDTH, HEIGHT);
    double sum = 0;
    for (int i = 0; i < 3 * WIDTH * HEIGHT; i++)
        sum += pixels[i];
    free(pixels);
    lc_renderer_destroy(renderer);
    return sum / (3 * WIDTH * HEIGHT);
}

TEST(sky_is_drawn_where_floating_point_framebuffers_are_refused)
{
    double usual = brightness_of_the_sky();
    PFNGLCHECKFRAMEBUFFERSTATUSPROC check = epoxy_glCheckFramebufferStatus;
    epoxy_glCheckFramebufferStatus = refuse_floats;
    double fallen_back = brightness_of_the_sky();
    epoxy_glCheckFramebufferStatus = check;
    assert_true(usual > 10 && refusals > 0);
    assert_close(fallen_back, usual, 0.1);
}

/* A program that gives `result` for the uniform `x`, with all of optics.glsl. */
static GLuint build_probe(const char *result)
{
    const char *parts[] = {"#version 330 core\n",
                           lc_asset_find(lc_render_files, "optics.glsl")->bytes,
                           "uniform float x; out float y; void main() { y = ", result, "; }"};
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, LC_COUNT(parts), parts, NULL);
    glCompileShader(shader);
    GLuint program = glCreateProgram();
    glAttachShader(program, shader);
    glTransformFeedbackVaryings(program, 1, (const char *[]){"y"}, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}

static void check_function(const char *result, double (*expected)(double), double largest)
{
    GLuint program = build_probe(result);
    for (int step = 0; step < 400; step++) {
        float x = (float)(largest * pow(-0.94, step));
        float y = NAN;
        glUniform1f(glGetUniformLocation(program, "x"), x);
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_POINTS, 0, 1);
        glEndTransformFeedback();
        glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof y, &y);
        assert_close(y / expected(x), 1, 1e-5);
    }
}

static double gamma_less_one(double u)
{
    return 2 * pow(sinh(asinh(u) / 2), 2);
}

TEST(shaders_keep_their_digits_near_zero_and_far_from_it)
{
    GLuint array;
    GLuint buffer;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof(float), NULL, GL_STREAM_READ);
    glEnable(GL_RASTERIZER_DISCARD);
    check_function("fine_asinh(vec3(x)).y", asinh, 2e4);
    check_function("fine_sinh(vec3(x)).y", sinh, 11);
    check_function("gamma_excess(x)", gamma_less_one, 1e3);
    glDisable(GL_RASTERIZER_DISCARD);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sky_is_drawn_where_floating_point_framebuffers_are_refused),
        cmocka_unit_test(shaders_keep_their_digits_near_zero_and_far_from_it),
    };
    lc_error error;
    if (!lc_offscreen_open(&offscreen, WIDTH, HEIGHT, &error))
        fail_msg("%s", error.text);
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lc_offscreen_close(&offscreen);
    return failed;
}
