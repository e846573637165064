#include "unit_words.h"

#include "array.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    WORD_SIZE = 32,
    FACTOR_LIMIT = 4
};

#define PARSEC (LC_ASTRONOMICAL_UNIT * 648000 / M_PI)

/* A spelling of three letters or more may also end in "s". */
static const struct {
    const char *spellings; /* each between spaces */
    lc_typed_unit unit;
} WORDS[] = {
    {" as attosecond ", {1e-18, .time = 1}},
    {" fs femtosecond ", {1e-15, .time = 1}},
    {" ps picosecond ", {1e-12, .time = 1}},
    {" ns nsec nanosecond ", {1e-9, .time = 1}},
    {" us µs μs usec µsec μsec microsecond ", {1e-6, .time = 1}},
    {" ms msec millisecond ", {1e-3, .time = 1}},
    {" s sec second ", {1, .time = 1}},
    {" min minute ", {60, .time = 1}},
    {" h hr hrs hour ", {3600, .time = 1}},
    {" d day ", {86400, .time = 1}},
    {" wk week ", {604800, .time = 1}},
    {" mo month ", {LC_YEAR / 12, .time = 1}},
    {" y yr yrs year ", {LC_YEAR, .time = 1}},
    {" hz hertz ", {1, .time = -1}},
    {" khz ", {1e3, .time = -1}},
    {" fm femtometre femtometer ", {1e-15, .length = 1}},
    {" pm picometre picometer ", {1e-12, .length = 1}},
    {" nm nanometre nanometer ", {1e-9, .length = 1}},
    {" um µm μm micrometre micrometer ", {1e-6, .length = 1}},
    {" mm millimetre millimeter ", {1e-3, .length = 1}},
    {" cm centimetre centimeter ", {1e-2, .length = 1}},
    {" m metre meter ", {1, .length = 1}},
    {" km kilometre kilometer ", {1e3, .length = 1}},
    {" ft foot feet ", {0.3048, .length = 1}},
    {" mi mile ", {1609.344, .length = 1}},
    {" au ", {LC_ASTRONOMICAL_UNIT, .length = 1}},
    {" ls ", {LC_LIGHT_SPEED, .length = 1}},
    {" ly lyr ", {LC_LIGHT_SPEED * LC_YEAR, .length = 1}},
    {" pc parsec ", {PARSEC, .length = 1}},
    {" kpc kiloparsec ", {1000 * PARSEC, .length = 1}},
    {" mpc megaparsec ", {1e6 * PARSEC, .length = 1}},
    {" c ", {LC_LIGHT_SPEED, .length = 1, .time = -1}},
    {" % %c ", {LC_LIGHT_SPEED / 100, .length = 1, .time = -1}},
    {" g ", {LC_GRAVITY, .length = 1, .time = -2}},
    {" rad radian ", {1, .angle = 1}},
    {" ° deg degree ", {M_PI / 180, .angle = 1}},
    {" k kelvin ", {1, .temperature = 1}},
};

/* A capital M is mega, and a small one milli. */
static const char *const AMBIGUOUS[][2] = {
    {" Ms MS ", "a millisecond or a million seconds. Write ms or s"},
    {" Mm MM ", "a millimetre or a million metres. Write mm or km"},
    {" M ", "a metre, a minute, a month or a million. Write m, min or month"},
    {" lm LM ", "a light-minute or a light-month. Write it in full"},
};

static bool is_among(const char *spellings, const char *word, size_t length)
{
    char padded[WORD_SIZE + 2];
    snprintf(padded, sizeof padded, " %.*s ", (int)length, word);
    return strstr(spellings, padded) != NULL;
}

static bool look_up(const char *word, lc_typed_unit *unit)
{
    size_t length = strlen(word);
    bool may_be_plural = length > 3 && word[length - 1] == 's';
    for (size_t i = 0; i < LC_COUNT(WORDS); i++) {
        *unit = WORDS[i].unit;
        if (is_among(WORDS[i].spellings, word, length) ||
            (may_be_plural && is_among(WORDS[i].spellings, word, length - 1)))
            return true;
    }
    return false;
}

static bool look_up_light(const char *word, lc_typed_unit *unit)
{
    if (strncmp(word, "light", 5) != 0 || !look_up(word + 5 + (word[5] == '-'), unit) ||
        unit->time != 1)
        return false;
    *unit = (lc_typed_unit){unit->size * LC_LIGHT_SPEED, .length = 1};
    return true;
}

/* One unit or a number, with no power. */
static bool parse_word(const char *text, size_t length, lc_typed_unit *unit, lc_error *error)
{
    char word[WORD_SIZE] = "";
    for (size_t i = 0; i < length && length < sizeof word; i++)
        word[i] = (char)tolower((unsigned char)text[i]);
    for (size_t i = 0; word[0] && i < LC_COUNT(AMBIGUOUS); i++) {
        if (is_among(AMBIGUOUS[i][0], text, length))
            return lc_reject(error, "\"%.*s\" is ambiguous. It may be %s.", (int)length, text,
                             AMBIGUOUS[i][1]);
    }
    char *end;
    *unit = (lc_typed_unit){.size = strtod(word, &end)};
    if ((isdigit((unsigned char)word[0]) && !*end && unit->size > 0) || look_up(word, unit) ||
        look_up_light(word, unit))
        return true;
    return lc_reject(error, "\"%.*s\" is an unknown unit.", length > 40 ? 40 : (int)length, text);
}

/* Takes "^2", "2" or "^-1" off the end of a word. */
static int take_power(const char *text, size_t *length)
{
    size_t end = *length;
    if (end < 2 || isdigit((unsigned char)text[0]) || text[end - 1] < '1' || text[end - 1] > '2')
        return 1;
    int power = text[--end] - '0';
    if (end > 1 && text[end - 1] == '-') {
        power = -power;
        end--;
    }
    *length = end - (end > 1 && text[end - 1] == '^');
    return power;
}

static void multiply(lc_typed_unit *unit, lc_typed_unit factor, int power)
{
    for (int i = 0; i < abs(power); i++)
        unit->size = power > 0 ? unit->size * factor.size : unit->size / factor.size;
    unit->length += power * factor.length;
    unit->time += power * factor.time;
    unit->angle += power * factor.angle;
    unit->temperature += power * factor.temperature;
}

bool lc_parse_unit(const char *text, lc_typed_unit *unit, lc_error *error)
{
    *unit = (lc_typed_unit){.size = 1};
    for (int factors = 0; *text; factors++) {
        int sign = *text == '/' ? -1 : 1;
        text += *text == '/' || *text == '*';
        size_t whole = strcspn(text, "/*");
        size_t length = whole;
        int power = sign * take_power(text, &length);
        lc_typed_unit factor;
        if (factors == FACTOR_LIMIT || length == 0)
            return lc_reject(error, "that is an unknown unit.");
        if (!parse_word(text, length, &factor, error))
            return false;
        multiply(unit, factor, power);
        text += whole;
    }
    return true;
}
