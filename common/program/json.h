/* JSON output, through jansson. Each function gives the caller a new reference. */
#ifndef LC_JSON_H
#define LC_JSON_H

#include <jansson.h>
#include <lightcone/vector.h>

/* It reads back as the same double. JSON has no NaN or infinity, which become null. */
json_t *lc_json_number(double number);

json_t *lc_json_vector(lc_vec3 vector);

/* Prints `value` on one line of standard output, and takes over the caller's reference. */
void lc_json_print(json_t *value);

/* The same for an object, as "key: value" lines for people. */
void lc_json_print_lines(json_t *object);

#endif
