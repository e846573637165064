/* The journal's rows, to SQL and back. */
#ifndef LC_ROWS_H
#define LC_ROWS_H

#include "journal_reader.h"

#include <sqlite3.h>

enum {
    LC_APPLICATION_ID = 0x4c434f4e,
    LC_CLIP_APPLICATION_ID = 0x4c434c50,
    LC_FIRST_SEALED_FORMAT = 2,
    LC_FIRST_FORMAT_WITH_KITS = 2
};

typedef enum lc_table {
    LC_TABLE_MATCH,
    LC_TABLE_BODY,
    LC_TABLE_KNOT,
    LC_TABLE_EVENT,
    LC_TABLE_INPUT,
    LC_TABLE_CHECKPOINT,
    LC_TABLE_STANDING,
    LC_TABLE_KIT,
    LC_TABLE_COUNT
} lc_table;

typedef struct lc_table_sql {
    const char *name;
    const char *insert;
    const char
        *select; /* the same columns in the same order, and then the row's id, after row ?1 */
} lc_table_sql;

extern const lc_table_sql lc_tables[LC_TABLE_COUNT];

/* The table's `select`, as a journal of that format needs it. */
const char *lc_table_select(lc_table table, int format);

/* The texts of schema.sql and clip.sql. */
const char *lc_schema(void);
const char *lc_clip_schema(void);

/* Each binds a row to its table's `insert`. Text must last until the statement has run. */
void lc_bind_match(sqlite3_stmt *insert, const lc_match_info *match);
void lc_bind_body(sqlite3_stmt *insert, const lc_body_info *body);
void lc_bind_knot(sqlite3_stmt *insert, const lc_body_knot *knot);
void lc_bind_event(sqlite3_stmt *insert, const lc_event *event);
void lc_bind_input(sqlite3_stmt *insert, uint64_t tick, const lc_input *input);
void lc_bind_checkpoint(sqlite3_stmt *insert, const lc_checkpoint *checkpoint);
void lc_bind_standing(sqlite3_stmt *insert, const lc_standing *standing);
void lc_bind_kit(sqlite3_stmt *insert, const lc_body_kit *kit);

/* Each reads the row at which its table's `select` stands. It returns -1, or the first column that
 * holds what no journal would. The match's scenario lasts while the statement stands there. */
int lc_unpack_match(sqlite3_stmt *select, lc_match_info *match);
int lc_unpack_body(sqlite3_stmt *select, lc_body_info *body);
int lc_unpack_knot(sqlite3_stmt *select, lc_body_knot *knot);
int lc_unpack_event(sqlite3_stmt *select, lc_event *event);
int lc_unpack_input(sqlite3_stmt *select, lc_stored_input *stored);
int lc_unpack_checkpoint(sqlite3_stmt *select, lc_checkpoint *checkpoint);
int lc_unpack_standing(sqlite3_stmt *select, lc_standing *standing);
int lc_unpack_kit(sqlite3_stmt *select, lc_body_kit *kit);

#endif
