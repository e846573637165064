/* Why something failed, in words for the user. */
#ifndef LC_FAILURE_H
#define LC_FAILURE_H

#include <stdbool.h>

#define LC_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

typedef struct lc_error {
    bool bad_input; /* the user's input is at fault, which a program reports by exiting with 2 */
    char text[1024];
} lc_error;

LC_PRINTF(3) void lc_error_set(lc_error *error, bool bad_input, const char *format, ...);

/* Puts "PLACE: " before the text. */
LC_PRINTF(2) void lc_error_place(lc_error *error, const char *format, ...);

static inline bool lc_false(void)
{
    return false;
}

/* Each fills in `error` and is false, for `return lc_fail(...)`. lc_reject is for bad input. */
#define lc_fail(error, ...) (lc_error_set(error, false, __VA_ARGS__), lc_false())
#define lc_reject(error, ...) (lc_error_set(error, true, __VA_ARGS__), lc_false())

#endif
