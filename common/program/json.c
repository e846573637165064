#include "json.h"

#include <stdio.h>

json_t *lc_json_number(double number)
{
    if (!isfinite(number))
        return json_null();
    return json_real(number + 0.0);
}

json_t *lc_json_vector(lc_vec3 vector)
{
    return json_pack("[ooo]", lc_json_number(vector.x), lc_json_number(vector.y),
                     lc_json_number(vector.z));
}

void lc_json_print(json_t *value)
{
    json_dumpf(value, stdout, JSON_REAL_PRECISION(17));
    putchar('\n');
    json_decref(value);
}

void lc_json_print_lines(json_t *object)
{
    for (void *entry = json_object_iter(object); entry;
         entry = json_object_iter_next(object, entry)) {
        json_t *value = json_object_iter_value(entry);
        printf("%s: ", json_object_iter_key(entry));
        if (json_is_string(value))
            fputs(json_string_value(value), stdout);
        else
            json_dumpf(value, stdout, JSON_ENCODE_ANY | JSON_REAL_PRECISION(8));
        putchar('\n');
    }
    json_decref(object);
}
