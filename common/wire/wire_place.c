#include "wire_place.h"

#include "scalar.h"
#include "scratch.h"

#include <assert.h>
#include <string.h>

enum {
    TRIANGLES_IN_A_PIECE = 400,
    SOLIDS_IN_A_PIECE = 128
};

static size_t pieces_for(size_t count, size_t in_a_piece)
{
    return (count + in_a_piece - 1) / in_a_piece;
}

static size_t count_pieces(const lc_layout *layout)
{
    size_t pieces = pieces_for(layout->solids.count, SOLIDS_IN_A_PIECE);
    LC_EACH (shell, layout->shells)
        pieces += pieces_for(shell->count, TRIANGLES_IN_A_PIECE);
    return pieces > 0 ? pieces : 1;
}

static double *lend_numbers(lc_scratch *memory, const void *numbers, size_t count)
{
    return memcpy(lc_borrow(memory, count, sizeof(double)), numbers, count * sizeof(double));
}

static void write_triangles(const lc_shell *shell, lc_place_cursor *cursor, Lightcone__Place *piece,
                            lc_scratch *memory)
{
    size_t count = (size_t)lc_min((double)(shell->count - cursor->triangle), TRIANGLES_IN_A_PIECE);
    piece->shell = (uint32_t)cursor->shell;
    piece->n_corners = 9 * count;
    piece->corners = lc_borrow(memory, 9 * count, sizeof(float));
    piece->n_colours = count;
    piece->colours = lc_borrow(memory, count, sizeof(uint32_t));
    for (size_t i = 0; i < count; i++) {
        const lc_triangle *triangle = &shell->items[cursor->triangle++];
        memcpy(&piece->corners[9 * i], triangle->corners, sizeof triangle->corners);
        piece->colours[i] = triangle->colour;
    }
    if (cursor->triangle == shell->count) {
        cursor->shell++;
        cursor->triangle = 0;
    }
}

static void write_solids(const lc_layout *layout, lc_place_cursor *cursor, Lightcone__Place *piece,
                         lc_scratch *memory)
{
    piece->n_solids =
        (size_t)lc_min((double)(layout->solids.count - cursor->solid), SOLIDS_IN_A_PIECE);
    piece->solids =
        lc_borrow_messages(memory, piece->n_solids, &lightcone__place__solid__descriptor);
    for (size_t i = 0; i < piece->n_solids; i++) {
        const lc_solid *solid = &layout->solids.items[cursor->solid++];
        Lightcone__Place__Solid *sent = piece->solids[i];
        sent->shape = solid->shape;
        sent->finish = solid->finish;
        sent->colour = solid->colour;
        sent->shell = solid->shell;
        sent->n_position = sent->n_size = 3;
        sent->position = lend_numbers(memory, &solid->position, 3);
        sent->size = lend_numbers(memory, &solid->size, 3);
        sent->n_orientation = 4;
        sent->orientation = lend_numbers(memory, &solid->orientation, 4);
        sent->temperature = solid->temperature;
        sent->detail = solid->detail;
    }
}

void lc_frame_place(lc_bytes *out, const lc_layout *layout, lc_place_cursor *cursor)
{
    assert(layout->digest != 0 && !cursor->done);
    lc_scratch memory = {0};
    Lightcone__Place__Light light = LIGHTCONE__PLACE__LIGHT__INIT;
    light.n_sun = 3;
    light.sun = lend_numbers(&memory, &layout->light.sun, 3);
    light.sun_colour = layout->light.sun_colour;
    light.ambient = layout->light.ambient;

    Lightcone__Place piece = LIGHTCONE__PLACE__INIT;
    piece.light = cursor->pieces == 0 ? &light : NULL;
    if (cursor->shell < layout->shells.count)
        write_triangles(&layout->shells.items[cursor->shell], cursor, &piece, &memory);
    else
        write_solids(layout, cursor, &piece, &memory);
    size_t pieces = count_pieces(layout);
    cursor->done = ++cursor->pieces == pieces;
    piece.share = (float)cursor->pieces / (float)pieces;
    piece.digest = cursor->done ? layout->digest : 0;
    lc_frame_and_free(out, &LC_SERVER_MESSAGE(PLACE, .place = &piece).base, &memory);
}

static bool read_light(const Lightcone__Place__Light *sent, lc_light *light, lc_error *error)
{
    *light = (lc_light){.sun_colour = sent->sun_colour, .ambient = sent->ambient};
    if (sent->n_sun == 3)
        memcpy(&light->sun, sent->sun, sizeof light->sun);
    return lc_light_is_sound(light) || lc_reject(error, "a place has a bad light.");
}

static bool read_triangles(const Lightcone__Place *piece, lc_layout *layout, lc_error *error)
{
    if (piece->n_corners != 9 * piece->n_colours)
        return lc_reject(error, "a triangle lacks a corner or a colour.");
    if (piece->n_colours == 0)
        return true;
    if (piece->shell == layout->shells.count && piece->shell < LC_SHELL_LIMIT)
        LC_PUSH(layout->shells, (lc_shell){0});
    if ((uint64_t)piece->shell + 1 != layout->shells.count ||
        lc_layout_triangle_count(layout) + piece->n_colours > LC_TRIANGLE_LIMIT)
        return lc_reject(error, "a place's meshes are out of order, or over their limits.");
    for (size_t i = 0; i < piece->n_colours; i++) {
        lc_triangle triangle = {.colour = piece->colours[i]};
        memcpy(triangle.corners, &piece->corners[9 * i], sizeof triangle.corners);
        if (!lc_triangle_is_sound(&triangle))
            return lc_reject(error, "a place has a bad triangle.");
        LC_PUSH(layout->shells.items[piece->shell], triangle);
    }
    return true;
}

/* A newer server may have more finishes, which show as plain. */
static bool read_solid(const Lightcone__Place__Solid *sent, lc_layout *layout, lc_error *error)
{
    if (layout->solids.count == LC_SOLID_LIMIT)
        return lc_reject(error, "a place has more than %d solids.", LC_SOLID_LIMIT);
    if (sent->n_position != 3 || sent->n_size != 3 || sent->n_orientation != 4)
        return lc_reject(error, "a solid lacks a position, a size or an orientation.");
    lc_solid solid = {
        .shape = (lc_solid_shape)sent->shape,
        .finish = sent->finish < LC_FINISH_COUNT ? (lc_finish)sent->finish : LC_FINISH_PLAIN,
        .colour = sent->colour,
        .shell = sent->shell,
        .temperature = sent->temperature,
        .detail = sent->detail,
    };
    memcpy(&solid.position, sent->position, sizeof solid.position);
    memcpy(&solid.size, sent->size, sizeof solid.size);
    memcpy(&solid.orientation, sent->orientation, sizeof solid.orientation);
    if (!lc_solid_is_sound(&solid, layout))
        return lc_reject(error, "a place has a bad solid.");
    LC_PUSH(layout->solids, solid);
    return true;
}

bool lc_read_place(const Lightcone__Place *piece, lc_arriving_place *place, lc_error *error)
{
    lc_layout *layout = &place->layout;
    if (piece->light)
        lc_layout_free(layout);
    else if (!place->is_arriving)
        return lc_reject(error, "a place lacks its first piece.");
    bool read = (!piece->light || read_light(piece->light, &layout->light, error)) &&
                read_triangles(piece, layout, error);
    for (size_t i = 0; read && i < piece->n_solids; i++)
        read = read_solid(piece->solids[i], layout, error);
    layout->digest = read ? piece->digest : 0;
    place->is_arriving = read && piece->digest == 0;
    place->share = lc_clamp(piece->share, 0, 1);
    return read;
}
