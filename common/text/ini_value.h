/* Where a value ends and its comment starts. A ";" or a "#" is a mark. One inside the quotes that
 * open a value is never a comment, and nor is the "#" that starts a colour. */
#ifndef LC_INI_VALUE_H
#define LC_INI_VALUE_H

#include <stdbool.h>

typedef enum lc_ini_style {
    LC_INI_WORDS,  /* numbers and fixed words: any mark starts a comment */
    LC_INI_NAME,   /* likewise, since a scenario's names are in its hash */
    LC_INI_PATH,   /* a mark with a space beside it does */
    LC_INI_PROSE,  /* only a mark with a space on both sides does */
    LC_INI_SECRET, /* likewise; nobody sees the result, so every mark is in doubt */
} lc_ini_style;

typedef struct lc_ini_value {
    char *text;          /* trimmed, without comment or quotes, for the caller to free */
    const char *comment; /* its first mark in `typed`, or the end */
    char doubt;          /* a mark that its writer may have meant the other way, or 0 */
} lc_ini_value;

/* `typed` is an entry's. */
lc_ini_value lc_ini_value_of(const char *typed, lc_ini_style style);

#endif
