#include "font.h"

#include "array.h"
#include "text.h"

#include <assert.h>
#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum {
    LETTERS,
    PHRASES
};

enum {
    SLOT_BITS = 13,
    SLOTS = 1 << SLOT_BITS,
    ATLAS_TEXELS = LC_ATLAS_SIDE * LC_ATLAS_SIDE,
    WHITE = 0xffffff
};

/* What may be asked about a phrase. */
typedef enum question {
    SPRITE,
    WIDTH,
    FIT,
    WRAP
} question;

typedef struct answer {
    uint64_t key; /* 0 is an empty slot */
    union {
        lc_sprite sprite;
        int width;
        size_t length;
    };
} answer;

/* The typesetter's answers, which are forgotten together with one page of the atlas. */
typedef struct cache {
    lc_atlas_page *page;
    size_t page_limit;
    bool overflowed;
    size_t count;
    answer slots[SLOTS];
} cache;

/* With a cache of their own, the letters outlast any flood of chat. */
struct lc_font {
    lc_typesetter *setter;
    lc_atlas atlas;
    cache caches[LC_ATLAS_PAGES];
};

lc_font *lc_font_create(void)
{
    static const size_t bounds[LC_ATLAS_PAGES + 1] = {0, ATLAS_TEXELS / 4, ATLAS_TEXELS};
    lc_font *font = lc_allocate(1, sizeof *font);
    font->setter = lc_typesetter_create();
    font->atlas.texels = lc_allocate(ATLAS_TEXELS, sizeof(lc_texel));
    for (size_t i = 0; i < LC_ATLAS_PAGES; i++) {
        font->atlas.pages[i] = (lc_atlas_page){bounds[i], bounds[i], 1};
        font->caches[i].page = &font->atlas.pages[i];
        font->caches[i].page_limit = bounds[i + 1];
    }
    return font;
}

void lc_font_destroy(lc_font *font)
{
    if (!font)
        return;
    lc_typesetter_destroy(font->setter);
    free(font->atlas.texels);
    free(font);
}

void lc_font_make_room(lc_font *font)
{
    for (cache *known = font->caches; known < font->caches + LC_ATLAS_PAGES; known++) {
        lc_atlas_page *page = known->page;
        bool crowded = page->end - page->start > (known->page_limit - page->start) / 4 * 3;
        if (!crowded && !known->overflowed && known->count <= SLOTS / 2)
            continue;
        memset(known->slots, 0, sizeof known->slots);
        known->count = 0;
        known->overflowed = false;
        page->end = page->start;
        page->edition++;
    }
}

const lc_atlas *lc_font_atlas(const lc_font *font)
{
    return &font->atlas;
}

/* The slot that has the key, or else the empty one where it would go. */
static answer *find(cache *known, uint64_t key)
{
    size_t slot = (size_t)(key * 0x9e3779b97f4a7c15u >> (64 - SLOT_BITS));
    while (known->slots[slot].key != 0 && known->slots[slot].key != key)
        slot = (slot + 1) % SLOTS;
    return &known->slots[slot];
}

static answer remember(cache *known, answer found)
{
    if (known->count < SLOTS - SLOTS / 4) {
        *find(known, found.key) = found;
        known->count++;
    }
    return found;
}

/* `detail` is the colour, or the room. */
static uint64_t key_of(lc_phrase phrase, question asked, uint32_t detail)
{
    uint64_t seed = (uint64_t)detail << 32 | (uint64_t)phrase.size << 8 | asked;
    return XXH3_64bits_withSeed(phrase.text, phrase.length, seed) | 1;
}

static lc_sprite paint(lc_font *font, cache *known, lc_phrase phrase, uint32_t colour)
{
    lc_atlas_page *page = known->page;
    lc_sprite sprite = {lc_typesetter_measure(font->setter, phrase), (uint32_t)page->end,
                        colour == WHITE};
    size_t count = (size_t)sprite.box.width * (size_t)sprite.box.height;
    if (count > known->page_limit - page->end) {
        known->overflowed = true;
        return (lc_sprite){.box.advance = sprite.box.advance};
    }
    lc_typesetter_paint(font->setter, phrase, colour, font->atlas.texels + page->end);
    page->end += count;
    return sprite;
}

/* Whether a character looks the same whatever its neighbours, and runs from left to right. */
static bool stands_alone(int32_t character)
{
    static const int32_t ranges[][2] = {
        {0, 0x2ff},       {0x370, 0x482},   {0x48a, 0x52f},   {0x1e00, 0x1fff},
        {0x2010, 0x2027}, {0x2068, 0x20cf}, {0x2100, 0x22ff}, {0x25a0, 0x25fc},
    };
    for (size_t i = 0; i < LC_COUNT(ranges); i++) {
        if (character <= ranges[i][1])
            return character >= ranges[i][0];
    }
    return false;
}

static bool needs_shaping(lc_phrase phrase)
{
    assert(phrase.length <= LC_PHRASE_LIMIT);
    assert(phrase.size >= 1 && phrase.size <= LC_FONT_SIZE_LIMIT);
    for (const char *at = phrase.text; at < phrase.text + phrase.length;) {
        if ((unsigned char)*at < 0x80)
            at++;
        else if (!stands_alone(lc_text_next(&at)))
            return true;
    }
    return false;
}

/* The sprite of the character at `*at`, which moves past it. */
static lc_sprite next_letter(lc_font *font, const char **at, int size)
{
    cache *known = &font->caches[LETTERS];
    const char *start = *at;
    uint64_t key = (uint64_t)lc_text_next(at) << 32 | (uint64_t)size;
    assert(*at > start);
    const answer *old = find(known, key);
    if (old->key)
        return old->sprite;
    lc_sprite sprite = paint(font, known, (lc_phrase){start, (size_t)(*at - start), size}, WHITE);
    return remember(known, (answer){key, .sprite = sprite}).sprite;
}

/* A phrase with no English in it, such as a name alone, takes the direction of its own script. So
 * its punctuation, and its ellipsis, come at its own end. */
static lc_sprite paint_phrase(lc_font *font, lc_phrase phrase, uint32_t colour)
{
    char isolated[sizeof LC_ISOLATE + LC_PHRASE_LIMIT] = LC_ISOLATE;
    memcpy(isolated + strlen(LC_ISOLATE), phrase.text, phrase.length);
    if (!strpbrk(isolated, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"))
        phrase = (lc_phrase){isolated, strlen(isolated), phrase.size};
    return paint(font, &font->caches[PHRASES], phrase, colour);
}

size_t lc_font_set(lc_font *font, lc_phrase phrase, uint32_t colour, lc_sprite *sprites)
{
    size_t count = 0;
    if (!needs_shaping(phrase)) {
        for (const char *at = phrase.text; at < phrase.text + phrase.length;)
            sprites[count++] = next_letter(font, &at, phrase.size);
        return count;
    }
    cache *known = &font->caches[PHRASES];
    uint64_t key = key_of(phrase, SPRITE, colour);
    answer found = *find(known, key);
    if (!found.key)
        found = remember(known, (answer){key, .sprite = paint_phrase(font, phrase, colour)});
    sprites[0] = found.sprite;
    return 1;
}

/* How many bytes of a phrase that needs no shaping fit in `*room`, which becomes their width. */
static size_t fit_letters(lc_font *font, lc_phrase phrase, int *room)
{
    const char *end = phrase.text;
    int used = 0;
    for (const char *next = end; next < phrase.text + phrase.length; end = next) {
        int advance = next_letter(font, &next, phrase.size).box.advance;
        if (used + advance > *room && end != phrase.text)
            break;
        used += advance;
    }
    *room = used;
    return (size_t)(end - phrase.text);
}

int lc_font_width(lc_font *font, lc_phrase phrase)
{
    int width = INT32_MAX;
    if (!needs_shaping(phrase)) {
        fit_letters(font, phrase, &width);
        return width;
    }
    cache *known = &font->caches[PHRASES];
    uint64_t key = key_of(phrase, WIDTH, 0);
    const answer *old = find(known, key);
    if (old->key)
        return old->width;
    width = lc_typesetter_measure(font->setter, phrase).advance;
    return remember(known, (answer){key, .width = width}).width;
}

/* Letters change shape where a phrase is cut, so each cut that is tried is measured anew. */
static size_t fit_clusters(lc_font *font, lc_phrase phrase, int room)
{
    if (lc_font_width(font, phrase) <= room)
        return phrase.length;
    size_t ends[LC_PHRASE_LIMIT] = {0};
    size_t count = 0;
    for (size_t end = 0; end < phrase.length; count++) {
        end += lc_text_cluster(phrase.text + end);
        ends[count] = end < phrase.length ? end : phrase.length;
    }
    size_t fits = 0;
    for (size_t too_wide = count - 1; fits + 1 < too_wide;) {
        size_t middle = (fits + too_wide) / 2;
        if (lc_font_width(font, (lc_phrase){phrase.text, ends[middle], phrase.size}) <= room)
            fits = middle;
        else
            too_wide = middle;
    }
    return ends[fits];
}

static size_t cut_shaped(lc_font *font, lc_phrase phrase, int room, question asked)
{
    cache *known = &font->caches[PHRASES];
    uint64_t key = key_of(phrase, asked, (uint32_t)room);
    const answer *old = find(known, key);
    if (old->key)
        return old->length;
    size_t length = fit_clusters(font, phrase, room);
    if (asked == WRAP && length < phrase.length && phrase.text[length] != ' ') {
        size_t word = lc_typesetter_last_break(font->setter, phrase, length);
        length = word > 1 ? word - (phrase.text[word - 1] == ' ') : length;
    }
    return remember(known, (answer){key, .length = length}).length;
}

size_t lc_font_fit(lc_font *font, lc_phrase phrase, int room)
{
    return needs_shaping(phrase) ? cut_shaped(font, phrase, room, FIT)
                                 : fit_letters(font, phrase, &room);
}

size_t lc_font_wrap(lc_font *font, lc_phrase phrase, int room)
{
    if (needs_shaping(phrase))
        return cut_shaped(font, phrase, room, WRAP);
    size_t length = fit_letters(font, phrase, &room);
    const char *space = length < phrase.length ? memrchr(phrase.text, ' ', length + 1) : NULL;
    return space && space != phrase.text ? (size_t)(space - phrase.text) : length;
}
