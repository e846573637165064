#include "font.h"

#include "array.h"
#include "asset.h"

#include <stdbool.h>
#include <string.h>

#include <ft2build.h>
#include FT_FREETYPE_H

enum {
    ATLAS_HEIGHT = 4096,
    SLOTS = 8192,
    LARGEST_SIZE = 500
};

extern const lc_asset lc_hud_files[];

struct lc_font {
    FT_Library library;
    FT_Face face;
    lc_atlas atlas;
    int pen_x; /* where the next glyph goes */
    int pen_y;
    bool full;
    size_t count;
    lc_glyph slots[SLOTS];
};

lc_font *lc_font_create(void)
{
    lc_font *font = lc_allocate(1, sizeof *font);
    const lc_asset *file = &lc_hud_files[0];
    if (FT_Init_FreeType(&font->library) != 0 ||
        FT_New_Memory_Face(font->library, (const FT_Byte *)file->bytes,
                           (FT_Long)lc_asset_size(file), 0, &font->face) != 0)
        lc_out_of_memory();
    font->atlas = (lc_atlas){lc_allocate(LC_ATLAS_WIDTH, ATLAS_HEIGHT), 1, 1};
    return font;
}

void lc_font_destroy(lc_font *font)
{
    if (!font)
        return;
    FT_Done_FreeType(font->library);
    free(font->atlas.pixels);
    free(font);
}

void lc_font_make_room(lc_font *font)
{
    if (!font->full)
        return;
    memset(font->slots, 0, sizeof font->slots);
    font->count = 0;
    font->pen_x = 0;
    font->pen_y = 0;
    font->atlas.height = 1;
    font->full = false;
}

static bool shelve(lc_font *font, const FT_Bitmap *bitmap, lc_glyph *glyph)
{
    lc_atlas *atlas = &font->atlas;
    if (font->pen_x + glyph->width > LC_ATLAS_WIDTH) {
        font->pen_x = 0;
        font->pen_y = atlas->height;
    }
    if (font->pen_y + glyph->height > ATLAS_HEIGHT || glyph->width > LC_ATLAS_WIDTH)
        return false;
    glyph->x = font->pen_x;
    glyph->y = font->pen_y;
    for (ptrdiff_t row = 0; glyph->width > 0 && row < glyph->height; row++)
        memcpy(atlas->pixels + (glyph->y + row) * LC_ATLAS_WIDTH + glyph->x,
               bitmap->buffer + row * bitmap->pitch, (size_t)glyph->width);
    font->pen_x += glyph->width;
    if (glyph->y + glyph->height > atlas->height)
        atlas->height = glyph->y + glyph->height;
    atlas->version++;
    return true;
}

lc_glyph lc_font_glyph(lc_font *font, int32_t character, int size)
{
    size = size < 1 ? 1 : size > LARGEST_SIZE ? LARGEST_SIZE : size;
    uint32_t key = (uint32_t)character << 9 | (uint32_t)size;
    size_t slot = (key * 2654435761u) >> 19;
    while (font->slots[slot].key != 0 && font->slots[slot].key != key)
        slot = (slot + 1) % SLOTS;
    if (font->slots[slot].key == key)
        return font->slots[slot];

    if (FT_Set_Pixel_Sizes(font->face, 0, (FT_UInt)size) != 0 ||
        FT_Load_Char(font->face, (FT_ULong)character, FT_LOAD_RENDER | FT_LOAD_TARGET_LIGHT) != 0)
        return (lc_glyph){0};
    const FT_GlyphSlotRec *drawn = font->face->glyph;
    lc_glyph glyph = {.key = key,
                      .width = (int)drawn->bitmap.width,
                      .height = (int)drawn->bitmap.rows,
                      .left = drawn->bitmap_left,
                      .top = drawn->bitmap_top,
                      .advance = (int)((drawn->advance.x + 32) / 64)};
    font->full = font->full || font->count > SLOTS / 2 || !shelve(font, &drawn->bitmap, &glyph);
    if (font->full)
        return (lc_glyph){.advance = glyph.advance};
    font->count++;
    font->slots[slot] = glyph;
    return glyph;
}

const lc_atlas *lc_font_atlas(const lc_font *font)
{
    return &font->atlas;
}
