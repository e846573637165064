#include "passes.h"

void lc_overlay_create(lc_overlay *overlay)
{
    overlay->buffer = lc_buffer_create((const int[]){4, 4, 4, 0}, NULL, 0);
    overlay->atlas = lc_texture_create(GL_NEAREST);
}

void lc_overlay_draw(lc_overlay *overlay, lc_pass *pass, const lc_canvas *canvas)
{
    if (canvas->vertices.count == 0)
        return;
    const lc_atlas *atlas = lc_font_atlas(canvas->font);
    glBindTexture(GL_TEXTURE_2D, overlay->atlas);
    if (overlay->atlas_version != atlas->version) {
        overlay->atlas_version = atlas->version;
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, LC_ATLAS_WIDTH, atlas->height, 0, GL_RED,
                     GL_UNSIGNED_BYTE, atlas->pixels);
    }
    GLuint program = lc_shaders_get(pass->shaders, LC_SHADER_OVERLAY, 0);
    glUseProgram(program);
    glUniform2f(glGetUniformLocation(program, "screen"), (float)pass->camera->width,
                (float)pass->camera->height);
    glBindVertexArray(overlay->buffer.array);
    glBindBuffer(GL_ARRAY_BUFFER, overlay->buffer.vertices);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(canvas->vertices.count * sizeof(lc_canvas_vertex)),
                 canvas->vertices.items, GL_STREAM_DRAW);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)canvas->vertices.count);
    glDisable(GL_BLEND);
    pass->draw_calls++;
}

void lc_overlay_free(lc_overlay *overlay)
{
    lc_buffer_free(&overlay->buffer);
    glDeleteTextures(1, &overlay->atlas);
}
