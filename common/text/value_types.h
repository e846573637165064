/* The kinds of value that any file may have. Beside each is the type of its field. */
#ifndef LC_VALUE_TYPES_H
#define LC_VALUE_TYPES_H

#include "ini_reader.h"

extern const lc_value_type lc_value_number[1];   /* double, within the key's range */
extern const lc_value_type lc_value_whole[1];    /* int32_t, likewise */
extern const lc_value_type lc_value_seed[1];     /* uint64_t */
extern const lc_value_type lc_value_switch[1];   /* bool */
extern const lc_value_type lc_value_choice[1];   /* an enum or a bool: the place of a key's word */
extern const lc_value_type lc_value_text[1];     /* char[], which it must fit */
extern const lc_value_type lc_value_cut_text[1]; /* char[], to which it is cut, with a warning */
extern const lc_value_type lc_value_secret[1];   /* char[], with no joiners */

/* These are for other types to build on. */

/* `range`, widened to hold its like at the source's scale. */
lc_range lc_stretched_range(const lc_ini_source *source, lc_quantity quantity, lc_range range);

/* An error that lists `words`. */
bool lc_reject_choice(const lc_value *value, const char *const *words, lc_error *error);

/* Copies `text` to a field of the key's size. An error names the limit. */
bool lc_store_text(const lc_ini_key *key, const char *text, char *field, lc_error *error);

#endif
