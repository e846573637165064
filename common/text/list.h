/* Lists of numbers as people type them: "1 2 3", "1, 2, 3", "(1, 2, 3)" or "0 2 [1, 0, 0]". */
#ifndef LC_LIST_H
#define LC_LIST_H

#include "failure.h"

#include <stddef.h>

enum {
    LC_LIST_LIMIT = 8
};

/* Turns the minus signs and dashes of typeset text into "-", in place, and returns `text`. */
char *lc_plain_minus(char *text);

/* Reads exactly `count` numbers, cutting up `text`. `what` and `layout` are for errors. Numbers
 * side by side are parted all by commas or all by spaces, since "1,5 2" may mean 1.5 and 2. */
bool lc_read_list(const char *what, char *text, size_t count, const char *layout,
                  double numbers[LC_LIST_LIMIT], lc_error *error);

#endif
