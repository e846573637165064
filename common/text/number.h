/* Numbers as text. No program calls setlocale, so the decimal mark is always a point. */
#ifndef LC_NUMBER_H
#define LC_NUMBER_H

#include "failure.h"

#include <stddef.h>
#include <stdint.h>

typedef struct lc_range {
    double low;
    double high;
} lc_range;

/* Each takes the whole of `text`, in decimal, and names it `what` in an error. */
bool lc_read_number(const char *what, const char *text, lc_range range, double *number,
                    lc_error *error);
bool lc_read_whole(const char *what, const char *text, lc_range range, int32_t *number,
                   lc_error *error);

enum {
    LC_NUMBER_SIZE = 32
};

/* Writes text that reads back as the same double, and returns its length. It takes 15 digits where
 * those suffice, and is several times quicker than printf for everyday sizes. */
size_t lc_write_number(char text[LC_NUMBER_SIZE], double number);

/* yes or no, and the other ways in which people say that. */
bool lc_read_switch(const char *what, const char *text, bool *on, lc_error *error);

/* From 0 to 2^63 - 1, which is what SQLite holds. */
bool lc_read_seed(const char *what, const char *text, uint64_t *seed, lc_error *error);

#endif
