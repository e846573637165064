#include "ini_value.h"

#include "array.h"
#include "text.h"

#include <string.h>

static const char MARKS[] = ";#";

static bool is_quote(char letter)
{
    return letter == '"' || letter == '\'';
}

/* Just after the quote that closes an opening one, or NULL. */
static const char *after_quotes(const char *typed)
{
    const char *closing = is_quote(typed[0]) ? strchr(typed + 1, typed[0]) : NULL;
    return closing ? closing + 1 : NULL;
}

/* A run of marks, such as "##", counts as one. */
typedef struct mark {
    const char *start;
    const char *end;
    bool space_before;
    bool space_after;
    bool text_after;
} mark;

static mark next_mark(const char *typed, const char *from)
{
    const char *start = from + strcspn(from, MARKS);
    const char *end = start + strspn(start, MARKS);
    return (mark){start, end, start == typed || start[-1] == ' ', *end == ' ', *end && *end != ' '};
}

static bool starts_comment(mark found, lc_ini_style style)
{
    if (style == LC_INI_PROSE || style == LC_INI_SECRET)
        return found.space_before && found.space_after;
    return style != LC_INI_PATH || found.space_before || !found.text_after;
}

static bool is_in_doubt(mark found, lc_ini_style style)
{
    if (style == LC_INI_NAME || style == LC_INI_PATH)
        return found.text_after;
    return style == LC_INI_SECRET || (style == LC_INI_PROSE && starts_comment(found, style));
}

static lc_ini_value find_comment(const char *typed, lc_ini_style style)
{
    const char *unquoted = after_quotes(typed);
    bool colour = typed[0] == '#' && typed[1] != ' ' && typed[1] != '\0';
    mark found = next_mark(typed, unquoted ? unquoted : typed + colour);
    lc_ini_value value = {.comment = found.start};
    if (unquoted && found.start == unquoted + strspn(unquoted, " ")) {
        /* In `"Halt"; he said`, the quotes may be part of a sentence. */
        if (style == LC_INI_PROSE && !found.space_before)
            value.doubt = *found.start;
        return value;
    }
    for (; *found.start; found = next_mark(typed, found.end)) {
        if (is_in_doubt(found, style))
            value.doubt = *found.start;
        if (starts_comment(found, style))
            break;
    }
    value.comment = found.start;
    return value;
}

static void trim(const char **start, const char **end)
{
    while (*start < *end && **start == ' ')
        ++*start;
    while (*end > *start && (*end)[-1] == ' ')
        --*end;
}

/* Whether the quotes at both ends are one pair. In `"Now" is not "then"` they are not. */
static bool is_wrapped(const char *start, const char *end, lc_ini_style style)
{
    if (end - start < 2 || !is_quote(*start) || end[-1] != *start)
        return false;
    const char *first = strchr(start + 1, *start);
    const char *last = memrchr(start + 1, *start, (size_t)(end - start - 2));
    return style != LC_INI_PROSE || !last || last == first || last[-1] != ' ';
}

static char *copy_visible(const char *start, const char *end)
{
    char *copy = lc_allocate((size_t)(end - start) + 1, 1);
    for (char *out = copy; start < end;) {
        int32_t character = lc_text_next(&start);
        if (!lc_is_invisible(character))
            out += lc_text_put(out, character);
    }
    return copy;
}

lc_ini_value lc_ini_value_of(const char *typed, lc_ini_style style)
{
    lc_ini_value value = find_comment(typed, style);
    const char *start = typed;
    const char *end = value.comment;
    trim(&start, &end);
    if (is_wrapped(start, end, style)) {
        start++;
        end--;
        trim(&start, &end);
    }
    value.text = style == LC_INI_PROSE ? lc_duplicate(start, (size_t)(end - start))
                                       : copy_visible(start, end);
    return value;
}
