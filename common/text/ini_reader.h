/* Reads scenarios and settings into structs, by tables of keys. A new key is a row in a table. A
 * new kind of value is an lc_value_type; value_types.h has the common ones. It uses no disk. */
#ifndef LC_INI_READER_H
#define LC_INI_READER_H

#include "ini.h"
#include "ini_value.h"
#include "number.h"
#include "unit.h"
#include "warnings.h"

typedef struct lc_ini_key lc_ini_key;

/* Where a value was given: a line of a file, or a flag or a variable, whose `line` is 0. */
typedef struct lc_ini_source {
    const char *name;
    int line;
    void *context; /* for the types that depend on other keys */
    lc_warnings *warnings;
    lc_unit unit; /* of its bare numbers */
    double scale; /* that its ranges are stretched by, or 0 */
} lc_ini_source;

typedef struct lc_value {
    const lc_ini_key *key;
    char *text; /* a type may cut it up */
    const lc_ini_source *source;
} lc_value;

enum {
    LC_VALUE_SIZE = 512
};

/* Each is defined as an array of one, so that a row can name it with no "&". */
typedef struct lc_value_type {
    bool (*read)(const lc_value *value, void *field, lc_error *error);
    /* Text that reads back as `field`. NULL for a type that no program saves. */
    void (*write)(const lc_ini_key *key, const void *field, char text[LC_VALUE_SIZE]);
    size_t size; /* of its field, or 0 if that varies */
    lc_ini_style style;
    bool may_be_empty;
    bool adds; /* its key may be repeated, and adds an item each time */
} lc_value_type;

/* A table of these ends in one with no name. Two keys whose fields overlap exclude each other. */
struct lc_ini_key {
    const char *name; /* matched in any letter case, and with "-" and "_" alike */
    const lc_value_type *type;
    size_t offset;
    size_t size;
    lc_range range;
    lc_quantity quantity;     /* which decides the units that it may carry */
    const char *const *words; /* of a choice, ending in NULL */
    const char *also;         /* another spelling */
    const char *argument;     /* these two are for --help, where it is also a flag */
    const char *help;
};

/* A row's `offset` and `size`. */
#define LC_AT(type, field) .offset = offsetof(type, field), .size = sizeof(((type *)0)->field)

typedef enum lc_naming {
    LC_UNNAMED,
    LC_NAMED,
    LC_NAME_IGNORED
} lc_naming;

/* A kind of section. */
typedef struct lc_ini_kind {
    const char *name;
    lc_naming naming;
    const lc_ini_key *tables[5]; /* ending in NULL */
} lc_ini_kind;

/* A kind of file. */
typedef struct lc_ini_schema {
    const lc_ini_kind *kinds;
    size_t count;
    bool last_holds; /* a repeated key is then no error */
} lc_ini_schema;

typedef struct lc_given_key {
    const lc_ini_key *key;
    int line;
} lc_given_key;

/* The caller sets the first three, and the rest to zero. */
typedef struct lc_ini_reader {
    const lc_ini_schema *schema;
    lc_ini_source source; /* its line is where an error would be */
    lc_error *error;
    char *text; /* the file in UTF-8 */
    lc_ini ini;
    const lc_ini_section *section; /* the one that has been entered */
    size_t kind;                   /* its place in the schema */
    LC_ARRAY(lc_given_key) given;
} lc_ini_reader;

/* Close it either way. */
bool lc_ini_open(lc_ini_reader *in, const char *bytes, size_t size);

/* Returns `succeeded`. If that is false, it puts FILE:LINE before the error. */
bool lc_ini_close(lc_ini_reader *in, bool succeeded);

/* Checks the heading of one of the file's sections, at which errors are then put. */
bool lc_ini_enter(lc_ini_reader *in, const lc_ini_section *section);

/* Reads the keys of that section into a struct of its own. */
bool lc_ini_read_section(lc_ini_reader *in, void *target);

/* Reads every section into one struct. On failure that has what stood before the error. */
bool lc_ini_read_all(lc_ini_reader *in, void *target);

/* The line on which that section gives the key, or 0. */
int lc_ini_line_of(const lc_ini_reader *in, const char *key);

/* Puts the next error at that line, if there is one. */
void lc_ini_blame(lc_ini_reader *in, const char *key);

bool lc_ini_key_is_called(const lc_ini_key *key, const char *name);

/* NULL, with an error that names the nearest, if that kind of section has no such key. */
const lc_ini_key *lc_ini_find_key(const lc_ini_schema *schema, size_t kind, const char *name,
                                  lc_error *error);

/* Reads the text of a flag or a variable, which has no comment or quotes, into `target`. */
bool lc_ini_set(const lc_ini_key *key, const char *text, const lc_ini_source *source, void *target,
                lc_error *error);

/* A warning that starts with where it is. */
LC_PRINTF(2) void lc_ini_warn(const lc_ini_source *source, const char *format, ...);

#endif
