/* An archive: every row of a journal's database, in a tenth of the space. docs/archives.md gives
 * the format. Archives are passed around, so nothing in one is trusted. */
#ifndef LC_PACK_H
#define LC_PACK_H

#include "failure.h"

#include <sqlite3.h>
#include <stdatomic.h>
#include <stdio.h>

/* The start of every archive. The byte after it is the format. */
#define LC_PACK_MAGIC "Lightcone pack\n"

enum {
    LC_PACK_FORMAT = 1
};

/* What helps to guess a knot from the one before. Wrong values cost space, and nothing else. */
typedef struct lc_pack_arena {
    double tick_rate;
    double radius;
    double laminar_drag;
    double turbulent_drag;
} lc_pack_arena;

/* Writes all of `database` to `out`, whose errors are the caller's to check. Each block is decoded
 * and compared before it is written. It fails soon after `stop`, which may be NULL, is set. */
bool lc_pack_database(sqlite3 *database, lc_pack_arena arena, FILE *out, const atomic_bool *stop,
                      lc_error *error);

typedef struct lc_pack_file lc_pack_file;

/* Reads only the directory. NULL on failure. Here and below, `error->bad_input` tells damage from
 * a failure of the disk or a newer format. */
lc_pack_file *lc_pack_file_open(const char *path, lc_error *error);
void lc_pack_file_close(lc_pack_file *packed);

/* Gives an empty database the archive's ids, and its tables to read, each decoded as far as it is
 * read. They have their keys and no index. Close the database before the archive. */
bool lc_pack_file_mount(lc_pack_file *packed, sqlite3 *database, lc_error *error);

/* Gives an empty database the ids and the schema of the one that was packed. */
bool lc_pack_file_restore_schema(lc_pack_file *packed, sqlite3 *database, lc_error *error);

/* The same, with every row. */
bool lc_pack_file_restore(lc_pack_file *packed, sqlite3 *database, const atomic_bool *stop,
                          lc_error *error);

/* Decodes every block, and so checks every byte. */
bool lc_pack_file_check(lc_pack_file *packed, lc_error *error);

#endif
