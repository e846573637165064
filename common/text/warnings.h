/* What a user should be told of input that was taken all the same. Whoever has a log prints it. */
#ifndef LC_WARNINGS_H
#define LC_WARNINGS_H

#include "failure.h"

#include <stddef.h>

enum {
    LC_WARNING_LIMIT = 8
};

/* Zero is none. Those past the limit are only counted. */
typedef struct lc_warnings {
    size_t count;
    char lines[LC_WARNING_LIMIT][512];
} lc_warnings;

LC_PRINTF(2) void lc_warn(lc_warnings *warnings, const char *format, ...);

#endif
