#include "overlay.h"

#include "buffers.h"
#include "pictures.h"

#include <assert.h>

static_assert(LC_ATLAS_SIDE == 2048, "overlay.glsl knows the length of the atlas's rows");

struct lc_overlay {
    lc_buffer buffer;
    GLuint atlas;
    lc_atlas_page copied[LC_ATLAS_PAGES];
    const lc_asset *decoded;
    GLuint picture; /* of that */
};

lc_overlay *lc_overlay_create(void)
{
    lc_overlay *overlay = lc_allocate(1, sizeof *overlay);
    overlay->buffer = lc_buffer_create((const int[]){4, 4, 4, 0}, NULL, 0);
    overlay->atlas = lc_texture_create(GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, LC_ATLAS_SIDE, LC_ATLAS_SIDE, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, NULL);
    return overlay;
}

/* Only the rows that have changed. */
static void copy_page(lc_atlas_page *copied, const lc_atlas_page *page, const lc_texel *texels)
{
    size_t from = copied->edition == page->edition ? copied->end : page->start;
    *copied = *page;
    if (from >= page->end)
        return;
    size_t first_row = from / LC_ATLAS_SIDE;
    size_t rows = (page->end - 1) / LC_ATLAS_SIDE + 1 - first_row;
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, (GLint)first_row, LC_ATLAS_SIDE, (GLsizei)rows, GL_RGBA,
                    GL_UNSIGNED_BYTE, texels + first_row * LC_ATLAS_SIDE);
}

/* With no picture the atlas stands in, since WebGL wants a texture for each sampler. */
static void bind_picture(lc_overlay *overlay, GLuint program, const lc_asset *picture)
{
    glUniform1i(glGetUniformLocation(program, "photo"), picture ? LC_UNIT_PHOTO : LC_UNIT_PICTURE);
    if (!picture)
        return;
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_PHOTO);
    if (picture != overlay->decoded) {
        glDeleteTextures(1, &overlay->picture);
        overlay->picture = lc_texture_of(picture);
        overlay->decoded = picture;
    }
    glBindTexture(GL_TEXTURE_2D, overlay->picture);
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_PICTURE);
}

void lc_overlay_draw(lc_overlay *overlay, lc_pass *pass, const lc_canvas *canvas)
{
    if (canvas->vertices.count == 0)
        return;
    const lc_atlas *atlas = lc_font_atlas(canvas->font);
    glBindTexture(GL_TEXTURE_2D, overlay->atlas);
    for (size_t page = 0; page < LC_ATLAS_PAGES; page++)
        copy_page(&overlay->copied[page], &atlas->pages[page], atlas->texels);
    GLuint program = lc_shaders_get(pass->shaders, LC_SHADER_OVERLAY, 0);
    glUseProgram(program);
    bind_picture(overlay, program, canvas->picture);
    glUniform2f(glGetUniformLocation(program, "screen"), (float)canvas->pixels_across,
                (float)canvas->pixels_down);
    glViewport(0, 0, canvas->pixels_across, canvas->pixels_down);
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

void lc_overlay_destroy(lc_overlay *overlay)
{
    lc_buffer_free(&overlay->buffer);
    glDeleteTextures(1, &overlay->atlas);
    glDeleteTextures(1, &overlay->picture);
    free(overlay);
}
