/* Text as sprites, painted at the very size at which they are drawn, so that it is always crisp.
 *
 * A phrase in Latin, Greek or Cyrillic letters is set from a sprite for each, so that numbers may
 * change in every frame at no cost. Any other is shaped whole, into one sprite. */
#ifndef LC_FONT_H
#define LC_FONT_H

#include "typesetter.h"

#include <stdbool.h>

/* Around somebody's name or words, these keep their direction apart from that of the line. */
#define LC_ISOLATE "\u2068" /* NOLINT(misc-misleading-bidirectional) */
#define LC_END_ISOLATE "\u2069"

enum {
    LC_PHRASE_LIMIT = 1200, /* bytes */
    LC_FONT_SIZE_LIMIT = 500,
    LC_ATLAS_SIDE = 2048,
    LC_ATLAS_PAGES = 2 /* letters, and shaped phrases */
};

/* A stretch of the atlas's texels, which only grows until it is emptied for a new edition. */
typedef struct lc_atlas_page {
    size_t start;
    size_t end;
    uint64_t edition; /* from 1 */
} lc_atlas_page;

typedef struct lc_atlas {
    lc_texel *texels; /* the side, squared */
    lc_atlas_page pages[LC_ATLAS_PAGES];
} lc_atlas;

typedef struct lc_sprite {
    lc_lettering box;
    uint32_t first; /* of its texels in the atlas, where its rows follow each other */
    bool is_white;  /* and so is still to be coloured */
} lc_sprite;

typedef struct lc_font lc_font;

lc_font *lc_font_create(void);
void lc_font_destroy(lc_font *font);

/* Call before each frame: it empties a page that is nearly full. */
void lc_font_make_room(lc_font *font);

const lc_atlas *lc_font_atlas(const lc_font *font);

/* Writes the phrase's sprites from left to right, at most one for each byte, and returns how many.
 * They last until the next frame. One that this frame has no room for is blank. */
size_t lc_font_set(lc_font *font, lc_phrase phrase, uint32_t colour, lc_sprite *sprites);

/* In pixels. */
int lc_font_width(lc_font *font, lc_phrase phrase);

/* How many bytes fit in `room` pixels: whole clusters, and at least one. */
size_t lc_font_fit(lc_font *font, lc_phrase phrase, int room);

/* The same, but ending between words where it can. */
size_t lc_font_wrap(lc_font *font, lc_phrase phrase, int room);

#endif
