/* The writer's side of the SQLite file. One thread uses it at a time. */
#ifndef LC_STORE_H
#define LC_STORE_H

#include "files.h"
#include "rows.h"
#include "seal.h"
#include "seek_index.h"

typedef struct lc_store {
    char *path;
    int file; /* only to see it deleted */
    lc_write_lock lock;
    sqlite3 *database;
    sqlite3_stmt *inserts[LC_TABLE_COUNT];
    lc_seek_index index;
    lc_seal seal;
    uint64_t bytes; /* that its files took after the last write */
    bool short_log; /* the log is kept to a small share of them, at the cost of more syncs */
    int format;
    LC_ARRAY(double) values; /* of the events recalled from format 1, which lacks them */
} lc_store;

/* Makes a journal with no ticks, for lc_store_open. */
bool lc_store_make_file(const char *path, const lc_match_info *match, lc_error *error);

/* A journal of an older format is left as it is until something is stored in it. */
bool lc_store_open(lc_store *store, const char *path, const lc_match_info *match, lc_error *error);

/* Takes note of a tick that the file already holds. */
void lc_store_recall(lc_store *store, const lc_tick *tick);

/* Each stores all or nothing. After a failure the store can only be closed. */
bool lc_store_write(lc_store *store, const lc_tick *ticks, size_t count, lc_error *error);
bool lc_store_complete(lc_store *store, const lc_standings *standings, lc_error *error);

/* Without `merge` it leaves the files as a crash would. */
void lc_store_close(lc_store *store, bool merge);

#endif
