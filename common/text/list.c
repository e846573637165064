#include "list.h"

#include "number.h"
#include "text.h"

#include <string.h>

static const char OPENING[] = "([{<";
static const char CLOSING[] = ")]}>";
static const lc_range ANY_NUMBER = {-1e15, 1e15};

char *lc_plain_minus(char *text)
{
    char *out = text;
    const char *start = text;
    const char *rest = text;
    for (int32_t character; (character = lc_text_next(&rest)) != 0; start = rest) {
        if (character == 0x2212 || (character >= 0x2010 && character <= 0x2014)) {
            *out++ = '-';
        } else {
            memmove(out, start, (size_t)(rest - start));
            out += rest - start;
        }
    }
    *out = '\0';
    return text;
}

static bool brackets_match(const char *text)
{
    char awaited[LC_LIST_LIMIT];
    size_t depth = 0;
    for (; *text; text++) {
        const char *opening = strchr(OPENING, *text);
        if (opening && depth == sizeof awaited)
            return false;
        if (opening)
            awaited[depth++] = CLOSING[opening - OPENING];
        else if (strchr(CLOSING, *text) && (depth == 0 || awaited[--depth] != *text))
            return false;
    }
    return depth == 0;
}

/* What lies between two numbers. */
typedef struct gap {
    size_t commas;
    bool bracket;
} gap;

static gap skip_gap(char **text)
{
    gap found = {0};
    for (; **text && strchr(" ,([{<)]}>", **text); ++*text) {
        found.commas += **text == ',';
        found.bracket = found.bracket || (**text != ',' && **text != ' ');
    }
    return found;
}

static bool check_separators(const char *what, char *text, lc_error *error)
{
    bool commas = false;
    bool spaces = false;
    bool missing = skip_gap(&text).commas > 0;
    while (*text) {
        text += strcspn(text, " ,([{<)]}>");
        gap between = skip_gap(&text);
        missing = missing || between.commas > (*text ? 1 : 0);
        commas = !between.bracket && (commas || between.commas > 0);
        spaces = !between.bracket && (spaces || (between.commas == 0 && *text));
        if (commas && spaces)
            return lc_reject(error,
                             "%s parts its numbers by both commas and spaces. Use one or the "
                             "other, and write decimals with a point, not a comma.",
                             what);
    }
    return !missing || lc_reject(error, "%s has a comma with no number beside it.", what);
}

bool lc_read_list(const char *what, char *text, size_t count, const char *layout,
                  double numbers[LC_LIST_LIMIT], lc_error *error)
{
    if (!brackets_match(text))
        return lc_reject(error, "the brackets of %s do not match.", what);
    if (!check_separators(what, lc_plain_minus(text), error))
        return false;
    bool has_comma = strchr(text, ',');
    size_t found = 0;
    for (char *word; (word = strsep(&text, " ,([{<)]}>")) != NULL;) {
        if (!*word)
            continue;
        if (found < count && !lc_read_number(what, word, ANY_NUMBER, &numbers[found], error))
            return false;
        found++;
    }
    if (found != count)
        return lc_reject(
            error, "%s needs %zu numbers (%s), and has %zu.%s", what, count, layout, found,
            has_comma && found > count ? " Write decimals with a point, not a comma." : "");
    return true;
}
