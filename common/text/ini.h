/* The lines of an INI file as people type them. inih is not used because it reports no empty
 * section and no line number, and cuts long names. */
#ifndef LC_INI_H
#define LC_INI_H

#include "array.h"
#include "failure.h"

#include <stdint.h>

typedef struct lc_ini_entry {
    const char *key;
    const char *typed; /* trimmed, but with its comment and quotes: see ini_value.h */
    int line;
} lc_ini_entry;

/* "[kind name]", and the entries under it. */
typedef struct lc_ini_section {
    const char *kind;
    char *name; /* empty if it has none */
    int line;
    LC_ARRAY(lc_ini_entry) entries;
} lc_ini_section;

typedef struct lc_ini {
    char *text; /* which all the strings point into */
    LC_ARRAY(lc_ini_section) sections;
} lc_ini;

/* `text` is UTF-8. On failure `*line` says where. Free `ini` either way. */
bool lc_ini_parse(const char *text, lc_ini *ini, int *line, lc_error *error);
void lc_ini_free(lc_ini *ini);

/* Straight or typeset: the parser makes them all straight. */
bool lc_ini_is_double_quote(int32_t character);

#endif
