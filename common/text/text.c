#include "text.h"

#include "array.h"

#include <ctype.h>
#include <iconv.h>
#include <string.h>
#include <utf8proc.h>

enum {
    REPLACEMENT = 0xfffd,
    LONGEST_CHARACTER = 4,
    LONGEST_COMPARED = 64
};

int32_t lc_text_next(const char **text)
{
    if (**text == '\0')
        return 0;
    utf8proc_int32_t character;
    size_t available = strnlen(*text, LONGEST_CHARACTER);
    utf8proc_ssize_t length =
        utf8proc_iterate((const utf8proc_uint8_t *)*text, (utf8proc_ssize_t)available, &character);
    *text += length > 0 ? length : 1;
    return length > 0 ? character : REPLACEMENT;
}

size_t lc_text_put(char *out, int32_t character)
{
    return (size_t)utf8proc_encode_char(character, (utf8proc_uint8_t *)out);
}

bool lc_is_space(int32_t character)
{
    utf8proc_category_t category = utf8proc_category(character);
    return category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_ZL ||
           category == UTF8PROC_CATEGORY_ZP || (character >= '\t' && character <= '\r');
}

bool lc_is_invisible(int32_t character)
{
    utf8proc_category_t category = utf8proc_category(character);
    return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF ||
           (character & 0xfffe) == 0xfffe;
}

/* NULL unless `text` is valid UTF-8. */
static char *composed(const char *text)
{
    return (char *)utf8proc_NFC((const utf8proc_uint8_t *)text);
}

/* NULL unless all of it converts, to text with no NUL. */
static char *converted(const char *encoding, const char *bytes, size_t size)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return NULL;
    size_t room = 3 * size;
    char *plain = lc_allocate(room + 1, 1);
    char *in = (char *)bytes;
    char *out = plain;
    bool whole = iconv(converter, &in, &size, &out, &room) != (size_t)-1;
    iconv_close(converter);
    char *text = whole && strlen(plain) == (size_t)(out - plain) ? composed(plain) : NULL;
    free(plain);
    return text;
}

/* A byte order mark is decoded with the rest, as an invisible character. */
static const char *likely_encoding(const unsigned char *bytes, size_t size)
{
    if (size < 2)
        return "UTF-8";
    if ((bytes[0] == 0xff && bytes[1] == 0xfe) || bytes[1] == 0)
        return "UTF-16LE";
    if ((bytes[0] == 0xfe && bytes[1] == 0xff) || bytes[0] == 0)
        return "UTF-16BE";
    return "UTF-8";
}

char *lc_text_decode(const char *bytes, size_t size, lc_error *error)
{
    const char *encoding = likely_encoding((const unsigned char *)bytes, size);
    char *text = converted(encoding, bytes, size);
    if (!text && strcmp(encoding, "UTF-8") == 0)
        text = converted("WINDOWS-1252", bytes, size);
    if (!text)
        lc_error_set(error, true, "this is not a text file. Save it as UTF-8.");
    return text;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

size_t lc_edit_distance(const char *a, const char *b)
{
    size_t width = strnlen(b, LONGEST_COMPARED);
    size_t row[LONGEST_COMPARED + 1] = {0};
    for (size_t j = 0; j <= width; j++)
        row[j] = j;
    for (size_t i = 0; a[i] && i < LONGEST_COMPARED; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= width; j++) {
            bool same = tolower((unsigned char)a[i]) == tolower((unsigned char)b[j - 1]);
            size_t replaced = diagonal + (same ? 0 : 1);
            diagonal = row[j];
            row[j] = least(replaced, least(row[j], row[j - 1]) + 1);
        }
    }
    return row[width];
}
