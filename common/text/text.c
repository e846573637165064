#include "text.h"

#include "array.h"

#include <assert.h>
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

static bool steers(int32_t character)
{
    return utf8proc_category(character) == UTF8PROC_CATEGORY_CC ||
           (character >= 0x2028 && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069) || (character & 0xfffe) == 0xfffe;
}

void lc_text_mend(char *out, size_t size, const char *text)
{
    assert(size > 0 && out != text);
    size_t length = 0;
    for (int32_t character; (character = lc_text_next(&text)) != 0;) {
        if (steers(character))
            character = lc_is_space(character) ? ' ' : REPLACEMENT;
        char bytes[LONGEST_CHARACTER];
        size_t count = lc_text_put(bytes, character);
        if (length + count >= size)
            break;
        memcpy(out + length, bytes, count);
        length += count;
    }
    out[length] = '\0';
}

/* The line that `text` ends on. A line ends in LF, CRLF or CR. */
static int last_line(const char *text)
{
    int line = 1;
    for (; *text; text++)
        line += *text == '\n' || (*text == '\r' && text[1] != '\n');
    return line;
}

char *lc_text_decode(const char *bytes, size_t size, int *line, lc_error *error)
{
    bool wide = size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2));
    const char *encoding = wide ? "UTF-16" : "UTF-8";
    *line = 1;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        lc_error_set(error, true, "this system cannot read %s. Save the file as UTF-8.", encoding);
        return NULL;
    }
    size_t room = 2 * size;
    char *plain = lc_allocate(room + 1, 1);
    char *in = (char *)bytes;
    char *out = plain;
    iconv(converter, &in, &size, &out, &room);
    iconv_close(converter);

    char *text = NULL;
    *line = last_line(plain);
    if (strlen(plain) < (size_t)(out - plain))
        lc_error_set(error, true, "this has a zero byte, so it is not text. Save it as UTF-8.");
    else if (size > 0)
        lc_error_set(error, true, "the byte 0x%02X here is not %s. Save the file as UTF-8.",
                     (unsigned char)*in, encoding);
    else if (!(text = (char *)utf8proc_NFC((const utf8proc_uint8_t *)plain)))
        lc_error_set(error, true, "this is not Unicode text. Save it as UTF-8.");
    free(plain);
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
