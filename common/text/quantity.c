#include "quantity.h"

#include "array.h"
#include "text.h"
#include "unit_words.h"

#include <assert.h>
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Each is replaced in turn, in any letter case. None grows. */
static const char *const RESPELLINGS[][2] = {
    {"−", "-"},      {"‐", "-"},           {"‑", "-"},       {"‒", "-"},      {"–", "-"},
    {"—", "-"},      {"⁄", "/"},           {"×", "*"},       {"·", "*"},      {"⋅", "*"},
    {" x 10^", "e"}, {"x10^", "e"},        {" * 10^", "e"},  {"*10^", "e"},   {" / ", "/"},
    {" per ", "/"},  {"light ", "light-"}, {" s^-", "*s^-"}, {"% of c", "%"}, {"% c", "%"},
    {"gamma", "γ"},  {"γ =", "γ="},        {"γ= ", "γ="},
};

static const char *const SUPERSCRIPTS[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"};
static const char LOWERED[] = "0123456789-";

/* A speed may be given by its Lorentz factor, after this. */
static const char GAMMA[] = "γ=";

static const struct {
    const char *name;
    const char *examples;
    lc_typed_unit unit; /* of the number that is wanted, when the scenario's is the second */
} QUANTITIES[LC_QUANTITY_COUNT] = {
    [LC_TIME] = {"a time", "ns, µs, ms, s, min, h, day or year", {1, .time = 1}},
    [LC_LENGTH] = {"a length", "m, km, au, ls or ly", {LC_LIGHT_SPEED, .length = 1}},
    [LC_SPEED] = {"a speed", "c, m/s or km/s", {LC_LIGHT_SPEED, .length = 1, .time = -1}},
    [LC_ACCELERATION] = {"an acceleration",
                         "g, m/s^2 or c/s",
                         {LC_LIGHT_SPEED, .length = 1, .time = -2}},
    [LC_RATE] = {"a rate", "/s, /year or rad/s", {1, .time = -1}},
    [LC_ANGLE] = {"an angle", "rad or deg", {1, .angle = 1}},
    [LC_DEGREES] = {"an angle", "deg or rad", {M_PI / 180, .angle = 1}},
    [LC_TEMPERATURE] = {"a temperature", "K", {1, .temperature = 1}},
    [LC_WALL_TIME] = {"a time", "s or min", {1, .time = 1}},
};

static void replace_all(char *text, const char *old, const char *with)
{
    size_t old_length = strlen(old);
    size_t length = strlen(with);
    assert(length <= old_length);
    char *out = text;
    while (*text) {
        if (strncasecmp(text, old, old_length) == 0) {
            out = mempcpy(out, with, length);
            text += old_length;
        } else {
            *out++ = *text++;
        }
    }
    *out = '\0';
}

static size_t superscript_at(const char *text)
{
    size_t i = 0;
    while (i < LC_COUNT(SUPERSCRIPTS) &&
           strncmp(text, SUPERSCRIPTS[i], strlen(SUPERSCRIPTS[i])) != 0)
        i++;
    return i;
}

/* "10⁻¹⁷" becomes "10^-17". */
static void lower_superscripts(char *text)
{
    char *out = text;
    for (bool in_power = false; *text;) {
        size_t found = superscript_at(text);
        bool is_raised = found < LC_COUNT(SUPERSCRIPTS);
        if (is_raised && !in_power)
            *out++ = '^';
        *out++ = *(is_raised ? &LOWERED[found] : text);
        text += is_raised ? strlen(SUPERSCRIPTS[found]) : 1;
        in_power = is_raised;
    }
    *out = '\0';
}

char *lc_plain_quantities(char *text)
{
    if (text[strspn(text, "0123456789+-.e ,")] == '\0')
        return text;
    lower_superscripts(text);
    for (size_t i = 0; i < LC_COUNT(RESPELLINGS); i++)
        replace_all(text, RESPELLINGS[i][0], RESPELLINGS[i][1]);
    return text;
}

/* Reads a decimal number, or "10^N", and moves past it. strtod alone would also take "nan". */
static bool take_number(const char **text, double *number)
{
    const char *start = *text;
    const char *digits = start + (*start == '-' || *start == '+');
    bool is_power = strncmp(digits, "10^", 3) == 0;
    const char *rest = is_power ? digits + 3 : digits;
    size_t length = strspn(rest, "0123456789+-.eE");
    size_t size = length + sizeof "-1e";
    char *plain = lc_allocate(size, 1);
    int prefix =
        snprintf(plain, size, "%.*s%s", (int)(digits - start), start, is_power ? "1e" : "");
    memcpy(plain + prefix, rest, length);
    char *end;
    *number = strtod(plain, &end) + 0.0;
    bool found = end > plain + prefix;
    if (found)
        *text = rest + (end - plain - prefix);
    free(plain);
    return found;
}

static lc_term plain_term(const char *word)
{
    lc_term term = {.word = word, .unit = word};
    term.has_number = take_number(&term.unit, &term.number);
    const char *below = term.unit + 1;
    double divisor;
    if (term.has_number && *term.unit == '/' && take_number(&below, &divisor)) {
        term.number /= divisor;
        term.unit = below;
    }
    if (!term.has_number && lc_is_constant(word)) {
        term.number = *word == '-' ? -1 : 1;
        term.unit += *word == '-';
    }
    return term;
}

/* What follows "γ=" or "-γ=", or else NULL. */
static const char *lorentz_factor_in(const char *word)
{
    word += *word == '-';
    return strncmp(word, GAMMA, strlen(GAMMA)) == 0 ? word + strlen(GAMMA) : NULL;
}

lc_term lc_term_of(const char *word)
{
    const char *digits = lorentz_factor_in(word);
    if (!digits)
        return plain_term(word);
    lc_term factor = plain_term(digits);
    bool is_sound = factor.has_number && !*factor.unit && factor.number >= 1;
    double speed = is_sound ? sqrt(1 - 1 / (factor.number * factor.number)) : NAN;
    return (lc_term){
        .word = word, .unit = "c", .has_number = true, .number = *word == '-' ? 0 - speed : speed};
}

bool lc_is_constant(const char *word)
{
    word += *word == '-';
    return (*word == 'c' || *word == 'g') &&
           (!word[1] || (word[1] == '/' && isdigit((unsigned char)word[2])));
}

/* An angle may stand in a rate. */
static bool is_kind(lc_typed_unit typed, lc_quantity quantity)
{
    const lc_typed_unit *wanted = &QUANTITIES[quantity].unit;
    return QUANTITIES[quantity].name && typed.length == wanted->length &&
           typed.time == wanted->time && typed.temperature == wanted->temperature &&
           (typed.angle == wanted->angle || (quantity == LC_RATE && typed.angle == 1));
}

static const char *kind_of(lc_typed_unit typed)
{
    for (int quantity = 0; quantity < LC_QUANTITY_COUNT; quantity++) {
        if (is_kind(typed, (lc_quantity)quantity))
            return QUANTITIES[quantity].name;
    }
    return "something else";
}

static bool is_nearly(double a, double b)
{
    return fabs(a / b - 1) < 1e-15;
}

/* A number in the scenario's own unit keeps every bit. */
static double converted(double number, lc_typed_unit typed, lc_quantity quantity, lc_unit unit)
{
    double own = QUANTITIES[quantity].unit.size;
    int power = lc_quantity_power(quantity);
    if (power != 0)
        own = power > 0 ? own * lc_unit_seconds(unit) : own / lc_unit_seconds(unit);
    return is_nearly(typed.size, own) ? number : number * typed.size / own;
}

static bool reject_number(const char *what, const char *word, lc_error *error)
{
    double unused;
    lc_read_number(what, word, (lc_range){0, 0}, &unused, error);
    return false;
}

bool lc_convert_term(const char *what, lc_term term, lc_quantity quantity, lc_unit unit,
                     double *number, lc_error *error)
{
    bool starts_unit = !*term.unit || !strchr("0123456789+-.,^", *term.unit);
    if (lorentz_factor_in(term.word) && (isnan(term.number) || quantity != LC_SPEED))
        return lc_reject(
            error, "%s has \"%.40s\". A γ is a number from 1 up, and stands only for a speed.",
            what, term.word);
    if ((!term.has_number && term.number == 0) || isnan(term.number) || !starts_unit)
        return reject_number(what, term.word, error);
    *number = term.number;
    if (!*term.unit || (quantity == LC_PERCENT && strcmp(term.unit, "%") == 0))
        return true;
    if (!QUANTITIES[quantity].name)
        return lc_reject(error, "%s has \"%.40s\", which is not a number. It takes no unit there.",
                         what, term.unit);
    lc_typed_unit typed;
    if (!lc_parse_unit(term.unit, &typed, error))
        return lc_reject(error, "%s: %s It needs %s, such as %s.", what, error->text,
                         QUANTITIES[quantity].name, QUANTITIES[quantity].examples);
    if (!is_kind(typed, quantity))
        return lc_reject(
            error, "%s needs %s, and the unit \"%.40s\" measures %s. Use one such as %s.", what,
            QUANTITIES[quantity].name, term.unit, kind_of(typed), QUANTITIES[quantity].examples);
    *number = converted(term.number, typed, quantity, unit);
    return true;
}

/* "5 km" is one term. */
static lc_term whole_term(char *text)
{
    lc_term term = lc_term_of(lc_plain_quantities(text));
    term.unit += strspn(term.unit, " ");
    return term;
}

bool lc_read_quantity(const char *what, const char *text, lc_quantity quantity, lc_unit unit,
                      lc_range range, double *number, lc_error *error)
{
    char *copy = lc_duplicate(text, strlen(text));
    lc_term term = whole_term(copy);
    bool has_unit = *term.unit;
    double value;
    bool read = lc_convert_term(what, term, quantity, unit, &value, error);
    free(copy);
    if (!read)
        return false;
    if (value >= range.low && value <= range.high) {
        *number = value + 0.0;
        return true;
    }
    char meaning[80] = "";
    if (has_unit)
        snprintf(meaning, sizeof meaning, " which is %.9g %s,", value,
                 lc_unit_symbol(unit, quantity));
    return lc_reject(error, "%s is %.40s,%s and must be from %.15g to %.15g.", what, text, meaning,
                     range.low, range.high);
}

static bool find_unit(char *text, lc_unit *unit)
{
    lc_term term = whole_term(text);
    lc_typed_unit typed;
    if ((term.has_number && term.number != 1) || !lc_parse_unit(term.unit, &typed, &(lc_error){0}))
        return false;
    lc_quantity quantity = is_kind(typed, LC_LENGTH) ? LC_LENGTH : LC_TIME;
    for (*unit = 0; is_kind(typed, quantity) && *unit < LC_UNIT_COUNT; ++*unit) {
        if (converted(1, typed, quantity, *unit) == 1)
            return true;
    }
    return false;
}

bool lc_read_unit(const char *what, const char *text, lc_unit *unit, lc_error *error)
{
    char *copy = lc_duplicate(text, strlen(text));
    lc_unit found;
    bool is_known = find_unit(copy, &found);
    free(copy);
    if (is_known) {
        *unit = found;
        return true;
    }
    lc_error_set(error, true, "%s is \"%.40s\", and must be one of:", what, text);
    for (const char *const *name = lc_unit_names; *name; name++)
        lc_error_set(error, true, "%s %s%s", error->text, *name, name[1] ? "," : ".");
    return false;
}
