/* The units that people type, and those made of them, such as "km/h" and "m/s^2". */
#ifndef LC_UNIT_WORDS_H
#define LC_UNIT_WORDS_H

#include "failure.h"
#include "unit.h"

typedef struct lc_typed_unit {
    double size; /* in metres, seconds, radians and kelvin */
    int length;  /* the powers of each of those */
    int time;
    int angle;
    int temperature;
} lc_typed_unit;

/* The error says what is wrong with `text`, and is to follow a colon. */
bool lc_parse_unit(const char *text, lc_typed_unit *unit, lc_error *error);

#endif
