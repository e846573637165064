#include "list.h"

#include "array.h"
#include "quantity.h"

#include <assert.h>
#include <ctype.h>
#include <math.h>
#include <string.h>

static const char OPENING[] = "([{<";
static const char CLOSING[] = ")]}>";
static const char SEPARATORS[] = " ,([{<)]}>";
static const double LARGEST_NUMBER = 1e30;

static const char LETTERS[LC_QUANTITY_COUNT + 1] = {
    [LC_PLAIN] = 'n', [LC_TIME] = 't',         [LC_LENGTH] = 'l', [LC_SPEED] = 'v',
    [LC_RATE] = 'r',  [LC_ACCELERATION] = 'a', [LC_DEGREES] = 'd'};

/* The first of a list's numbers, and how many it has in all. */
typedef struct terms {
    lc_term items[LC_LIST_LIMIT];
    bool apart[LC_LIST_LIMIT]; /* its unit is a word of its own */
    size_t count;
} terms;

char lc_quantity_letter(lc_quantity quantity)
{
    assert(LETTERS[quantity]);
    return LETTERS[quantity];
}

static lc_quantity quantity_of(char letter)
{
    const char *found = memchr(LETTERS, letter, LC_QUANTITY_COUNT);
    assert(found);
    return (lc_quantity)(found - LETTERS);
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
    for (; **text && strchr(SEPARATORS, **text); ++*text) {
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
        text += strcspn(text, SEPARATORS);
        gap between = skip_gap(&text);
        if (between.commas == 0 && *text && !strchr("0123456789+-.", *text))
            continue;
        missing = missing || between.commas > (*text ? 1 : 0);
        commas = !between.bracket && (commas || between.commas > 0);
        spaces = !between.bracket && (spaces || (between.commas == 0 && *text));
        if (commas && spaces)
            return lc_reject(
                error,
                "%s parts its numbers by both commas and spaces. Use one or the "
                "other, and write decimals with a point, not a comma. Thousands take no separator.",
                what);
    }
    return !missing || lc_reject(error, "%s has a comma with no number beside it.", what);
}

/* "4,37 ly" and "100 000 ly" would pass for two numbers each. A list with no unit is left as the
 * first release read it. */
static bool check_whole_numbers(const char *what, const char *text, lc_error *error)
{
    if (!text[strspn(text, "0123456789+-.eE ,")] || strpbrk(text, OPENING))
        return true;
    bool commas_vary = strstr(text, ", ") || strchr(text, ',') == strrchr(text, ',');
    for (const char *at = text; at[0] && at[1]; at++) {
        if (!isdigit((unsigned char)at[0]) || (at[1] != ',' && at[1] != ' '))
            continue;
        size_t digits = strspn(at + 2, "0123456789");
        if ((digits == 3 && at[2] == '0') ||
            (at[1] == ',' && commas_vary && strspn(at + 2, "0") < digits))
            return lc_reject(
                error,
                "%s is ambiguous: \"%.*s\" may be in one number, or part two. Write "
                "4.37 or 100000 for one, and a space after each comma that parts them.",
                what, 2 + (digits > 9 ? 9 : (int)digits), at);
    }
    return true;
}

static terms split_terms(char *text)
{
    terms list = {0};
    bool awaits_unit = false;
    for (char *word; (word = strsep(&text, SEPARATORS)) != NULL;) {
        if (!*word)
            continue;
        lc_term term = lc_term_of(word);
        bool is_unit = awaits_unit && !term.has_number && *word != '-';
        awaits_unit = term.has_number && !*term.unit;
        if (is_unit && list.count <= LC_LIST_LIMIT) {
            list.items[list.count - 1].unit = word;
            list.apart[list.count - 1] = true;
        } else if (!is_unit && list.count++ < LC_LIST_LIMIT) {
            list.items[list.count - 1] = term;
        }
    }
    return list;
}

/* Gives the unit that follows a vector to all of its numbers. */
static bool share_unit(const char *what, terms *list, size_t first, size_t last, bool is_span,
                       lc_error *error)
{
    const char *unit = list->items[last].unit;
    bool has_bare = false;
    bool has_own = false;
    for (size_t i = first; i < last; i++) {
        has_own = has_own || *list->items[i].unit;
        has_bare = has_bare || (!*list->items[i].unit && list->items[i].number != 0);
    }
    if (!*unit || !has_bare || (!list->apart[last] && (is_span || has_own)))
        return true;
    if (has_own || !list->apart[last])
        return lc_reject(error,
                         "%s is ambiguous: \"%.40s\" may be for its last number or for all. Give "
                         "each its own unit, or put one after them all, with a space.",
                         what, unit);
    for (size_t i = first; i < last; i++)
        list->items[i].unit = unit;
    return true;
}

static bool convert_terms(const char *what, const terms *list, const char *pattern, lc_unit unit,
                          double numbers[LC_LIST_LIMIT], lc_error *error)
{
    for (size_t i = 0; pattern[i] && i < list->count; i++) {
        lc_term term = list->items[i];
        if (!lc_convert_term(what, term, quantity_of(pattern[i]), unit, &numbers[i], error))
            return false;
        if (!(fabs(numbers[i]) <= LARGEST_NUMBER))
            return lc_reject(error, "%s has %.40s, and each number must be from %g to %g.", what,
                             term.word, -LARGEST_NUMBER, LARGEST_NUMBER);
    }
    return true;
}

bool lc_read_quantities(const char *what, char *text, const char *pattern, const char *layout,
                        lc_unit unit, double numbers[LC_LIST_LIMIT], lc_error *error)
{
    size_t count = strlen(pattern);
    assert(count <= LC_LIST_LIMIT);
    if (!brackets_match(text))
        return lc_reject(error, "the brackets of %s do not match.", what);
    if (!check_separators(what, lc_plain_quantities(text), error) ||
        !check_whole_numbers(what, text, error))
        return false;
    bool has_comma = strchr(text, ',');
    terms list = split_terms(text);
    if (!convert_terms(what, &list, pattern, unit, numbers, error))
        return false;
    if (list.count != count)
        return lc_reject(
            error, "%s needs %zu numbers (%s), and has %zu.%s", what, count, layout, list.count,
            has_comma && list.count > count ? " Write decimals with a point, not a comma." : "");
    for (size_t first = 0, last = 0; last < count; last++) {
        if (pattern[last + 1] == pattern[last])
            continue;
        if (!share_unit(what, &list, first, last, pattern[last] == 't', error))
            return false;
        first = last + 1;
    }
    return convert_terms(what, &list, pattern, unit, numbers, error);
}

bool lc_read_list(const char *what, char *text, size_t count, const char *layout,
                  double numbers[LC_LIST_LIMIT], lc_error *error)
{
    char pattern[LC_LIST_LIMIT + 1] = "";
    assert(count <= LC_LIST_LIMIT);
    memset(pattern, 'n', count);
    return lc_read_quantities(what, text, pattern, layout, LC_UNIT_SECOND, numbers, error);
}
