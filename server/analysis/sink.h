/* Where a table goes, cell by cell: to a file, to JSON, or to a caller's own arrays. */
#ifndef LC_SINK_H
#define LC_SINK_H

#include "failure.h"
#include "sheet.h"

#include <jansson.h>
#include <lightcone/vector.h>

/* All but text come as doubles, with NAN for a cell that is empty. */
typedef enum lc_field_type {
    LC_FIELD_NUMBER,
    LC_FIELD_WHOLE,    /* never empty */
    LC_FIELD_OPTIONAL, /* whole, or empty */
    LC_FIELD_FLAG,     /* 0 or 1 */
    LC_FIELD_TEXT      /* UTF-8 */
} lc_field_type;

typedef struct lc_field {
    const char *name;
    lc_field_type type;
} lc_field;

/* A sink is the first member of its owner's struct. The owner gives the three functions. */
typedef struct lc_sink lc_sink;
struct lc_sink {
    /* Called once, when `fields` is set, and only once there is a table to give. */
    bool (*start)(lc_sink *sink, lc_error *error);
    /* Each takes the cell of the field `column`. The text lasts only for the call. */
    void (*number)(lc_sink *sink, double number);
    void (*text)(lc_sink *sink, const char *text);
    bool is_full; /* the sink sets it, to be given no more rows */

    const lc_field *fields; /* static; NULL before the start */
    size_t field_count;
    size_t column;
};

/* For the writers of tables. Each cell moves on by a column, and after the last to a new row. */
bool lc_sink_start(lc_sink *sink, const lc_field *fields, size_t count, lc_error *error);
void lc_sink_number(lc_sink *sink, double number);
void lc_sink_whole(lc_sink *sink, uint64_t number);
void lc_sink_id(lc_sink *sink, uint64_t id); /* empty if it is 0 */
void lc_sink_vector(lc_sink *sink, lc_vec3 vector);
void lc_sink_text(lc_sink *sink, const char *text);

/* CSV or JSON Lines. The file is made at the start, so that a slip does not empty it. */
typedef struct lc_file_sink {
    lc_sink sink;
    const char *path; /* NULL for standard output */
    lc_sheet sheet;
    char heading[1024];
} lc_file_sink;

lc_file_sink lc_file_sink_for(const char *path, lc_format format);
bool lc_file_sink_close(lc_file_sink *file, lc_error *error);

/* An array with an object for each row, which is NULL before the start, and the caller's after. */
typedef struct lc_json_sink {
    lc_sink sink;
    json_t *rows;
} lc_json_sink;

lc_json_sink lc_json_sink_empty(void);

#endif
