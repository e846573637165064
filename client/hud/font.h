/* Glyphs, rasterised at the very size at which they are drawn, so that text is always crisp. */
#ifndef LC_FONT_H
#define LC_FONT_H

#include <stdint.h>

enum {
    LC_ATLAS_WIDTH = 1024
};

typedef struct lc_atlas {
    uint8_t *pixels;
    int height;       /* of the part in use */
    uint64_t version; /* rises whenever it changes */
} lc_atlas;

typedef struct lc_glyph {
    uint32_t key;
    int x; /* in the atlas */
    int y;
    int width;
    int height;
    int left; /* from the pen */
    int top;
    int advance;
} lc_glyph;

typedef struct lc_font lc_font;

lc_font *lc_font_create(void);
void lc_font_destroy(lc_font *font);

/* Call before each frame: it starts afresh if the last one filled the atlas. */
void lc_font_make_room(lc_font *font);

/* `size` is in pixels. The glyph is blank while the atlas is full. */
lc_glyph lc_font_glyph(lc_font *font, int32_t character, int size);

const lc_atlas *lc_font_atlas(const lc_font *font);

#endif
