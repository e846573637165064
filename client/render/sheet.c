#include "sheet.h"

static void make_indices(lc_buffer *buffer, size_t count)
{
    static const uint32_t corners[] = {0, 1, 2, 0, 2, 3};
    uint32_t *indices = lc_allocate(count, sizeof *indices);
    for (uint32_t i = 0; i < count; i++)
        indices[i] = i / 6 * 4 + corners[i % 6];
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(count * sizeof *indices), indices,
                 GL_STATIC_DRAW);
    buffer->count = (GLsizei)count;
    free(indices);
}

void lc_sheet_draw(lc_sheet *sheet, lc_pass *pass)
{
    lc_buffer *buffer = &sheet->buffer;
    if (!buffer->array) {
        *buffer = lc_buffer_create((const int[]){4, 3, 3, 4, 4, 4, 0}, NULL, 0);
        glGenBuffers(1, &buffer->indices);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer->indices);
    }
    glBindVertexArray(buffer->array);
    glBindBuffer(GL_ARRAY_BUFFER, buffer->vertices);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(sheet->pieces.count * sizeof(lc_surface_vertex)),
                 sheet->pieces.items, GL_STREAM_DRAW);
    size_t count = sheet->pieces.count / 4 * 6;
    if (count > (size_t)buffer->count)
        make_indices(buffer, 2 * count);
    glDrawElements(GL_TRIANGLES, (GLsizei)count, GL_UNSIGNED_INT, NULL);
    sheet->pieces.count = 0;
    pass->draw_calls++;
}

void lc_sheet_free(lc_sheet *sheet)
{
    lc_buffer_free(&sheet->buffer);
    free(sheet->pieces.items);
}
