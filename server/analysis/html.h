/* The parts of a self-contained HTML page. */
#ifndef LC_HTML_H
#define LC_HTML_H

#include "unit.h"

#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>

/* All up to the end of the heading, which is `title`. `what` follows that in the browser's tab. */
void lc_html_open(FILE *out, const char *title, const char *what);
void lc_html_close(FILE *out);

typedef struct lc_html_column {
    const char *key;
    const char *heading;
    bool is_text;
    lc_quantity quantity;
    const char *link_key; /* of the address that its cell leads to, or NULL */
} lc_html_column;

/* `rows` is an array of objects. */
void lc_html_table(FILE *out, lc_unit unit, const lc_html_column *columns, size_t count,
                   const json_t *rows);

#endif
