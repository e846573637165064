/* A scenario's unit, and numbers as people are shown them. With c = 1, one unit of time also
 * measures lengths, by light's travel in it. */
#ifndef LC_UNIT_H
#define LC_UNIT_H

#define LC_LIGHT_SPEED 299792458.0          /* m/s */
#define LC_GRAVITY 9.80665                  /* m/s^2 */
#define LC_YEAR 31557600.0                  /* s, Julian */
#define LC_ASTRONOMICAL_UNIT 149597870700.0 /* m */

/* The protocol and the journal carry these as their words. */
typedef enum lc_unit {
    LC_UNIT_SECOND,
    LC_UNIT_FEMTOSECOND,
    LC_UNIT_PICOSECOND,
    LC_UNIT_NANOSECOND,
    LC_UNIT_MICROSECOND,
    LC_UNIT_MILLISECOND,
    LC_UNIT_MINUTE,
    LC_UNIT_HOUR,
    LC_UNIT_DAY,
    LC_UNIT_WEEK,
    LC_UNIT_MONTH,
    LC_UNIT_YEAR,
    LC_UNIT_METRE,
    LC_UNIT_KILOMETRE,
    LC_UNIT_AU,
    LC_UNIT_COUNT
} lc_unit;

/* It ends in NULL. */
extern const char *const lc_unit_names[];

typedef enum lc_quantity {
    LC_PLAIN, /* a count, a ratio or a direction */
    LC_TIME,
    LC_LENGTH,
    LC_SPEED,        /* as a fraction of c */
    LC_ACCELERATION, /* in c for each unit of time */
    LC_RATE,         /* in times, or radians, for each unit of time */
    LC_ANGLE,        /* in radians */
    LC_DEGREES,
    LC_TEMPERATURE, /* in kelvin */
    LC_WALL_TIME,   /* in seconds, whatever the unit */
    LC_PERCENT,
    LC_QUANTITY_COUNT
} lc_quantity;

double lc_unit_seconds(lc_unit unit);

/* The power of the unit in a quantity: 1 for a time or a length, -1 for a rate, or else 0. */
int lc_quantity_power(lc_quantity quantity);

/* A value is shown as value * factor, and then the symbol. */
typedef struct lc_measure {
    double factor;
    const char *symbol; /* such as "ly"; empty for a plain number */
} lc_measure;

/* The symbol of the scenario's own numbers, as the journal has them. */
const char *lc_unit_symbol(lc_unit unit, lc_quantity quantity);

/* The same, but with seconds and light-seconds spelt out, for an axis or a sentence. */
const char *lc_unit_word(lc_unit unit, lc_quantity quantity);

/* What suits values of about `magnitude`. That is the scenario's own unit, but for metres in place
 * of light-microseconds, g in place of c per year, and seconds that are too many or too few. */
lc_measure lc_measure_for(lc_unit unit, lc_quantity quantity, double magnitude);

typedef struct lc_quantity_text {
    char text[64];
} lc_quantity_text;

/* Such as "4.37 ly" or "0.80c". It has `decimals` places, or if it is huge a power of ten. */
lc_quantity_text lc_format_measure(lc_measure measure, double value, int decimals);
lc_quantity_text lc_format_quantity(lc_unit unit, lc_quantity quantity, double value, int decimals);

#endif
