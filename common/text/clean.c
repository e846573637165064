/* Makes people's text safe to show, without changing how it is spelt. */
#include "text.h"

#include "array.h"

#include <assert.h>
#include <string.h>
#include <utf8proc.h>

enum {
    NON_JOINER = 0x200c,
    JOINER = 0x200d,
    BLACK_FLAG = 0x1f3f4, /* tags after it name a region, as for Scotland */
    FIRST_TAG = 0xe0020,
    LAST_TAG = 0xe007f,
    VIRAMA_CLASS = 9
};

static bool is_within(int32_t character, int32_t first, int32_t last)
{
    return character >= first && character <= last;
}

/* An accent, a vowel sign, a variation selector or an emoji's skin tone. */
static bool is_mark(int32_t character)
{
    utf8proc_category_t category = utf8proc_category(character);
    return category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ||
           category == UTF8PROC_CATEGORY_ME || is_within(character, 0x1f3fb, 0x1f3ff);
}

/* Arabic to Sinhala, Myanmar, and Khmer to Mongolian. */
static bool spells_with_joiners(int32_t letter)
{
    return is_within(letter, 0x600, 0xdff) || is_within(letter, 0x1000, 0x109f) ||
           is_within(letter, 0x1780, 0x18af);
}

static bool is_symbol(int32_t character)
{
    return character >= 0x2000 && utf8proc_category(character) == UTF8PROC_CATEGORY_SO;
}

/* Whether an invisible character changes how `base`, the last letter or symbol, is drawn. Anywhere
 * else it could only make two names that look alike. */
static bool is_spelling(int32_t invisible, int32_t base, int32_t previous)
{
    if (is_within(invisible, FIRST_TAG, LAST_TAG))
        return base == BLACK_FLAG;
    if ((invisible != JOINER && invisible != NON_JOINER) || lc_is_invisible(previous))
        return false;
    return spells_with_joiners(base) || (invisible == JOINER && is_symbol(base));
}

/* Composed UTF-8 with single spaces between its words, for the caller to free. */
static char *visible_words(const char *text, bool with_joiners)
{
    char *words = lc_allocate(3 * strlen(text) + 1, 1);
    size_t length = 0;
    bool parted = false;
    int32_t base = 0;
    int32_t previous = 0;
    for (int32_t character; (character = lc_text_next(&text)) != 0;) {
        if (lc_is_space(character)) {
            parted = length > 0;
            base = 0;
            continue;
        }
        bool invisible = lc_is_invisible(character);
        if (invisible && !(with_joiners && is_spelling(character, base, previous)))
            continue;
        if (parted)
            words[length++] = ' ';
        length += lc_text_put(words + length, character);
        parted = false;
        previous = character;
        base = invisible || is_mark(character) ? base : character;
    }
    char *composed = (char *)utf8proc_NFC((const utf8proc_uint8_t *)words);
    if (!composed)
        lc_out_of_memory();
    free(words);
    return composed;
}

/* Unicode 15.0's rules part an Indic conjunct after its virama; later ones do not. */
static bool continues_conjunct(int32_t previous, int32_t character)
{
    return utf8proc_get_property(previous)->combining_class == VIRAMA_CLASS &&
           utf8proc_category(character) == UTF8PROC_CATEGORY_LO;
}

size_t lc_text_cluster(const char *text)
{
    const char *end = text;
    utf8proc_int32_t state = 0;
    int32_t previous = lc_text_next(&end);
    int32_t last_drawn = previous;
    for (const char *next = end; *next; end = next) {
        int32_t character = lc_text_next(&next);
        if (utf8proc_grapheme_break_stateful(previous, character, &state) &&
            !continues_conjunct(last_drawn, character))
            break;
        previous = character;
        last_drawn = character == JOINER ? last_drawn : character;
    }
    return (size_t)(end - text);
}

/* A first cluster that is too long by itself is cut between its characters. */
static size_t length_within(const char *text, size_t most)
{
    size_t length = strnlen(text, most);
    if (!text[length])
        return length;
    size_t whole = 0;
    for (size_t next; (next = whole + lc_text_cluster(text + whole)) <= length;)
        whole = next;
    length = whole > 0 ? whole : length;
    while (length > 0 && ((text[length] & 0xc0) == 0x80 || text[length - 1] == ' '))
        length--;
    return length;
}

/* Most text is words of ASCII with one space between them, and is clean as it stands. */
static bool is_plain(const char *text)
{
    char last = ' ';
    for (; *text; last = *text++) {
        if (*text < ' ' || *text > '~' || (*text == ' ' && last == ' '))
            return false;
    }
    return last != ' ';
}

static void clean(char *out, size_t size, const char *text, bool with_joiners)
{
    assert(size > 0);
    if ((!text[0] || is_plain(text)) && strlen(text) < size) {
        memmove(out, text, strlen(text) + 1);
        return;
    }
    char *words = visible_words(text, with_joiners);
    size_t length = length_within(words, size - 1);
    memcpy(out, words, length);
    out[length] = '\0';
    free(words);
}

void lc_text_clean(char *out, size_t size, const char *text)
{
    clean(out, size, text, true);
}

void lc_text_drop_joiners(char *text)
{
    clean(text, strlen(text) + 1, text, false);
}
