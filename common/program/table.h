/* Rows for people to read. */
#ifndef LC_TABLE_H
#define LC_TABLE_H

#include <jansson.h>

/* Prints a list of objects in aligned columns, headed by the keys of the first. It takes over the
 * caller's reference. */
void lc_print_table(json_t *rows);

/* A value as such a table shows it. */
void lc_cell_text(const json_t *value, char *text, size_t size);

#endif
