/* A number with its unit, as it is printed: "3/5 c", "2.2 µs", "9.8 m/s^2" or "3 × 10⁸ m/s". */
#ifndef LC_QUANTITY_H
#define LC_QUANTITY_H

#include "number.h"
#include "unit.h"

/* Respells `text` in place so that no number or unit has a space inside it, and returns it. */
char *lc_plain_quantities(char *text);

/* A word of such a text, in its two parts. */
typedef struct lc_term {
    const char *word;
    bool has_number;
    double number;
    const char *unit; /* empty if it has none */
} lc_term;

lc_term lc_term_of(const char *word);

/* Whether a word that has no number stands for one of itself, as "c" and "g/2" do. */
bool lc_is_constant(const char *word);

/* The term as a `quantity` in the scenario's `unit`. `what` names it in an error. */
bool lc_convert_term(const char *what, lc_term term, lc_quantity quantity, lc_unit unit,
                     double *number, lc_error *error);

/* Reads the whole of `text`, as a `quantity` in the scenario's `unit`. */
bool lc_read_quantity(const char *what, const char *text, lc_quantity quantity, lc_unit unit,
                      lc_range range, double *number, lc_error *error);

/* Reads any name of a unit that a scenario may have, such as "years", "µs" or "ly". */
bool lc_read_unit(const char *what, const char *text, lc_unit *unit, lc_error *error);

#endif
