#include "table.h"

#include "text.h"

#include <math.h>
#include <string.h>

enum {
    COLUMN_LIMIT = 32,
    CELL_SIZE = 256
};

void lc_cell_text(const json_t *value, char *text, size_t size)
{
    if (json_is_string(value))
        lc_text_clean(text, size, json_string_value(value));
    else if (json_is_integer(value))
        snprintf(text, size, "%lld", json_integer_value(value));
    else if (json_is_real(value))
        snprintf(text, size,
                 fabs(json_real_value(value)) < 1e-3 && json_real_value(value) != 0 ? "%.3g"
                                                                                    : "%.2f",
                 json_real_value(value));
    else
        snprintf(text, size, "%s", json_is_true(value) ? "yes" : json_is_false(value) ? "no" : "");
    if (!text[0])
        snprintf(text, size, "-");
}

static int width_of(const char *text)
{
    int width = 0;
    while (lc_text_next(&text))
        width++;
    return width;
}

/* Row 0 is the heading. */
static void cell_at(const json_t *rows, size_t row, const char *key, char text[CELL_SIZE])
{
    if (row == 0)
        lc_text_clean(text, CELL_SIZE, key);
    else
        lc_cell_text(json_object_get(json_array_get(rows, row - 1), key), text, CELL_SIZE);
}

void lc_print_table(json_t *rows)
{
    const char *keys[COLUMN_LIMIT];
    int widths[COLUMN_LIMIT] = {0};
    size_t columns = 0;
    char text[CELL_SIZE];
    json_t *first = json_array_get(rows, 0);
    for (void *entry = json_object_iter(first); entry && columns < COLUMN_LIMIT;
         entry = json_object_iter_next(first, entry), columns++) {
        keys[columns] = json_object_iter_key(entry);
        for (size_t row = 0; row <= json_array_size(rows); row++) {
            cell_at(rows, row, keys[columns], text);
            widths[columns] = width_of(text) > widths[columns] ? width_of(text) : widths[columns];
        }
    }
    for (size_t row = 0; row <= json_array_size(rows); row++) {
        for (size_t column = 0; column < columns; column++) {
            cell_at(rows, row, keys[column], text);
            if (column + 1 < columns)
                printf("%s%*s", text, widths[column] - width_of(text) + 2, "");
            else
                printf("%s\n", text);
        }
    }
    json_decref(rows);
}
