/* The system's fonts and its text shaping. All that a platform must give for text is here: the
 * desktop's is pango.c, and a browser's would be a 2D canvas. Nothing here need be quick, since the
 * font remembers the answers. */
#ifndef LC_TYPESETTER_H
#define LC_TYPESETTER_H

#include <stddef.h>
#include <stdint.h>

enum {
    LC_LETTERING_WIDTH_LIMIT = 8192
};

/* One line of UTF-8, as in a paragraph that runs from left to right. */
typedef struct lc_phrase {
    const char *text;
    size_t length; /* in bytes */
    int size;      /* of the font, in pixels */
} lc_phrase;

/* sRGB, which is not multiplied by the alpha. */
typedef struct lc_texel {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
    uint8_t alpha;
} lc_texel;

/* A phrase's picture, cut to the width limit, and to twice its size above the baseline and its size
 * below, so that no pile of accents can cover the screen. */
typedef struct lc_lettering {
    int width;
    int height;
    int left; /* from the pen, which is on the baseline */
    int top;
    int advance;
} lc_lettering;

typedef struct lc_typesetter lc_typesetter;

lc_typesetter *lc_typesetter_create(void);
void lc_typesetter_destroy(lc_typesetter *setter);

lc_lettering lc_typesetter_measure(lc_typesetter *setter, lc_phrase phrase);

/* Fills all the texels of the box that it measured, top row first. `colour` is 0xRRGGBB; emoji keep
 * their own. */
void lc_typesetter_paint(lc_typesetter *setter, lc_phrase phrase, uint32_t colour, lc_texel *out);

/* The last place, no more than `most` bytes in, where a new line may start. 0 if there is none. */
size_t lc_typesetter_last_break(lc_typesetter *setter, lc_phrase phrase, size_t most);

#endif
