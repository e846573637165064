/* Saves a struct by the tables that read it. Each function's text is for the caller to free. */
#ifndef LC_INI_WRITER_H
#define LC_INI_WRITER_H

#include "ini_reader.h"

/* `text`, with each key that differs between `before` and `after` set as it is in `after`. Every
 * other line stays as it was typed, and so does a comment after a changed value. With no `before`,
 * it sets every key. `text` must be one that the schema reads. */
char *lc_ini_with_changes(const lc_ini_schema *schema, const char *text, const void *before,
                          const void *after);

/* `text`, with one key of [kind name] set to `value`: a line as it would be typed, of fewer than
 * LC_VALUE_SIZE bytes. Of a repeated key, the last is changed. With no `name`, a missing section is
 * added; with one, it gives NULL. */
char *lc_ini_with_key(const char *text, const char *kind, const char *name, const lc_ini_key *key,
                      const char *value);

#endif
