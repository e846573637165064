#include "unit.h"

#include "array.h"

#include <assert.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

const char *const lc_unit_names[] = {"second",      "femtosecond", "picosecond", "nanosecond",
                                     "microsecond", "millisecond", "minute",     "hour",
                                     "day",         "week",        "month",      "year",
                                     "metre",       "kilometre",   "au",         NULL};
_Static_assert(LC_COUNT(lc_unit_names) == LC_UNIT_COUNT + 1, "each unit has a word");

static const struct {
    double seconds;
    const char *time;
    const char *length;
    const char *acceleration;
    const char *rate;
} UNITS[LC_UNIT_COUNT] = {
    {1, "s", "ls", "c/s", "/s"},
    {1e-15, "fs", "light-fs", "c/fs", "/fs"},
    {1e-12, "ps", "light-ps", "c/ps", "/ps"},
    {1e-9, "ns", "light-ns", "c/ns", "/ns"},
    {1e-6, "µs", "light-µs", "c/µs", "/µs"},
    {1e-3, "ms", "light-ms", "c/ms", "/ms"},
    {60, "min", "light-min", "c/min", "/min"},
    {3600, "h", "light-h", "c/h", "/h"},
    {86400, "days", "light-days", "c/day", "/day"},
    {604800, "weeks", "light-weeks", "c/week", "/week"},
    {LC_YEAR / 12, "months", "light-months", "c/month", "/month"},
    {LC_YEAR, "yr", "ly", "c/yr", "/yr"},
    {1 / LC_LIGHT_SPEED, "m/c", "m", "c²/m", "c/m"},
    {1000 / LC_LIGHT_SPEED, "km/c", "km", "c²/km", "c/km"},
    {LC_ASTRONOMICAL_UNIT / LC_LIGHT_SPEED, "au/c", "au", "c²/au", "c/au"},
};

/* Outside this range a number of seconds is hard to read. */
static const double FEWEST_SECONDS = 1e-3;
static const double MOST_SECONDS = 1e5;

double lc_unit_seconds(lc_unit unit)
{
    assert(unit < LC_UNIT_COUNT);
    return UNITS[unit].seconds;
}

int lc_quantity_power(lc_quantity quantity)
{
    return (quantity == LC_TIME || quantity == LC_LENGTH) -
           (quantity == LC_ACCELERATION || quantity == LC_RATE);
}

const char *lc_unit_symbol(lc_unit unit, lc_quantity quantity)
{
    assert(unit < LC_UNIT_COUNT && quantity < LC_QUANTITY_COUNT);
    const char *const symbols[LC_QUANTITY_COUNT] = {
        [LC_PLAIN] = "",
        [LC_TIME] = UNITS[unit].time,
        [LC_LENGTH] = UNITS[unit].length,
        [LC_SPEED] = "c",
        [LC_ACCELERATION] = UNITS[unit].acceleration,
        [LC_RATE] = UNITS[unit].rate,
        [LC_ANGLE] = "rad",
        [LC_DEGREES] = "°",
        [LC_TEMPERATURE] = "K",
        [LC_WALL_TIME] = "s",
        [LC_PERCENT] = "%",
    };
    return symbols[quantity];
}

const char *lc_unit_word(lc_unit unit, lc_quantity quantity)
{
    if (unit == LC_UNIT_SECOND && lc_quantity_power(quantity) > 0)
        return quantity == LC_TIME ? "seconds" : "light-seconds";
    return lc_unit_symbol(unit, quantity);
}

typedef struct everyday_unit {
    double seconds;
    const char *symbol;
} everyday_unit;

/* The largest first. Each ends in one with no symbol. */
static const everyday_unit BRIEF_TIMES[] = {
    {1e-6, "µs"}, {1e-9, "ns"}, {1e-12, "ps"}, {1e-15, "fs"}, {0, NULL}};
static const everyday_unit SHORT_LENGTHS[] = {
    {1e3 / LC_LIGHT_SPEED, "km"},  {1 / LC_LIGHT_SPEED, "m"},     {1e-3 / LC_LIGHT_SPEED, "mm"},
    {1e-6 / LC_LIGHT_SPEED, "µm"}, {1e-9 / LC_LIGHT_SPEED, "nm"}, {0, NULL}};

static everyday_unit everyday_unit_for(lc_quantity quantity, double seconds)
{
    if (seconds >= MOST_SECONDS) {
        lc_unit unit = seconds >= LC_YEAR / 10 ? LC_UNIT_YEAR : LC_UNIT_DAY;
        return (everyday_unit){lc_unit_seconds(unit), lc_unit_symbol(unit, quantity)};
    }
    const everyday_unit *unit = quantity == LC_LENGTH ? SHORT_LENGTHS : BRIEF_TIMES;
    while (unit[1].symbol && seconds < unit->seconds)
        unit++;
    return *unit;
}

lc_measure lc_measure_for(lc_unit unit, lc_quantity quantity, double magnitude)
{
    double own = lc_unit_seconds(unit);
    double size = fabs(magnitude);
    bool unreadable =
        unit == LC_UNIT_SECOND && size > 0 && (size < FEWEST_SECONDS || size >= MOST_SECONDS);
    if (quantity == LC_ACCELERATION && (own >= 3600 || (unreadable && size < 1)))
        return (lc_measure){LC_LIGHT_SPEED / own / LC_GRAVITY, "g"};
    bool is_brief = unit >= LC_UNIT_FEMTOSECOND && unit <= LC_UNIT_MILLISECOND;
    if (lc_quantity_power(quantity) <= 0 || !(unreadable || (is_brief && quantity == LC_LENGTH)))
        return (lc_measure){1, lc_unit_symbol(unit, quantity)};
    everyday_unit shown = everyday_unit_for(quantity, (size > 0 ? size : 1) * own);
    return (lc_measure){own / shown.seconds, shown.symbol};
}

lc_quantity_text lc_format_measure(lc_measure measure, double value, int decimals)
{
    static const char *const joined[] = {"", "c", "°", "%"};
    const char *space = " ";
    for (size_t i = 0; i < LC_COUNT(joined); i++)
        space = strcmp(measure.symbol, joined[i]) == 0 ? "" : space;
    lc_quantity_text out;
    double shown = value * measure.factor;
    if (fabs(shown) >= 1e7)
        snprintf(out.text, sizeof out.text, "%.3e%s%s", shown, space, measure.symbol);
    else
        snprintf(out.text, sizeof out.text, "%.*f%s%s", decimals,
                 fabs(shown) < pow(10, -decimals) / 2 ? 0 : shown, space, measure.symbol);
    return out;
}

lc_quantity_text lc_format_quantity(lc_unit unit, lc_quantity quantity, double value, int decimals)
{
    return lc_format_measure(lc_measure_for(unit, quantity, value), value, decimals);
}
