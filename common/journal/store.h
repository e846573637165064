/* A journal's file, open for writing. One thread at a time may use it. */
#ifndef LC_STORE_H
#define LC_STORE_H

#include "rows.h"

typedef struct lc_store {
    sqlite3 *database;
    sqlite3_stmt *inserts[LC_TABLE_COUNT];
    sqlite3_stmt *progress;
    double tick_rate;
} lc_store;

/* On failure there is nothing to close, and no file is left. */
bool lc_store_create(lc_store *store, const char *path, const lc_match_info *match,
                     lc_error *error);

/* Writes all of `ticks`, which must follow on from those before, or none. */
bool lc_store_write(lc_store *store, const lc_tick *ticks, size_t count, lc_error *error);

bool lc_store_mark_complete(lc_store *store, lc_error *error);
void lc_store_close(lc_store *store);

#endif
