/* Lists of numbers as people type them: "1 2 3", "1, 2, 3", "(1, 2, 3)" or "0 2 [1, 0, 0]". */
#ifndef LC_LIST_H
#define LC_LIST_H

#include "failure.h"
#include "unit.h"

#include <stddef.h>

enum {
    LC_LIST_LIMIT = 8
};

/* Reads exactly `count` numbers, cutting up `text`. `what` and `layout` are for errors. Numbers
 * side by side are parted all by commas or all by spaces, since "1,5 2" may mean 1.5 and 2. */
bool lc_read_list(const char *what, char *text, size_t count, const char *layout,
                  double numbers[LC_LIST_LIMIT], lc_error *error);

/* The same for numbers that may have units. `pattern` has a letter for each: n for a plain number,
 * t a time, l a length, v a speed, a an acceleration, r a rate and d degrees. A run of one letter
 * is a vector, and a unit that stands apart after it is for all of it. */
bool lc_read_quantities(const char *what, char *text, const char *pattern, const char *layout,
                        lc_unit unit, double numbers[LC_LIST_LIMIT], lc_error *error);

/* The letter for a quantity in such a pattern. */
char lc_quantity_letter(lc_quantity quantity);

#endif
