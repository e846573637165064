#include "sheet.h"

#include <string.h>

enum {
    RANK_SHIFT = 19, /* leaves a float's exponent and four more bits */
    RANK_COUNT = 1 << (31 - RANK_SHIFT)
};

/* It rises with the depth of a piece's furthest corner, in steps of a few per cent. */
static uint32_t rank_of(const lc_surface_vertex corners[4])
{
    float depth = 0;
    for (size_t i = 0; i < 4; i++)
        depth = corners[i].place_and_factor[2] > depth ? corners[i].place_and_factor[2] : depth;
    uint32_t bits;
    memcpy(&bits, &depth, sizeof bits);
    return bits >> RANK_SHIFT;
}

/* The nearest pieces come first, so that what they hide is never shaded. */
static void list_triangles(lc_sheet *sheet)
{
    static const uint32_t corners[] = {0, 1, 2, 0, 2, 3};
    const lc_pieces *pieces = &sheet->pieces;
    uint32_t starts[RANK_COUNT + 1] = {0};
    for (size_t first = 0; first < pieces->count; first += 4)
        starts[rank_of(&pieces->items[first]) + 1] += LC_COUNT(corners);
    for (size_t rank = 0; rank < RANK_COUNT; rank++)
        starts[rank + 1] += starts[rank];
    sheet->indices.count = starts[RANK_COUNT];
    LC_RESERVE(sheet->indices, sheet->indices.count);
    for (uint32_t first = 0; first < pieces->count; first += 4) {
        uint32_t *next = &starts[rank_of(&pieces->items[first])];
        for (size_t i = 0; i < LC_COUNT(corners); i++)
            sheet->indices.items[(*next)++] = first + corners[i];
    }
}

bool lc_sheet_finish(lc_sheet *sheet)
{
    sheet->pieces.cuts = 0;
    return sheet->pieces.count > 0;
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
    list_triangles(sheet);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(sheet->indices.count * sizeof(uint32_t)),
                 sheet->indices.items, GL_STREAM_DRAW);
    glDrawElements(GL_TRIANGLES, (GLsizei)sheet->indices.count, GL_UNSIGNED_INT, NULL);
    sheet->pieces.count = 0;
    pass->draw_calls++;
}

void lc_sheet_free(lc_sheet *sheet)
{
    lc_buffer_free(&sheet->buffer);
    free(sheet->pieces.items);
    free(sheet->indices.items);
}
