/* The writer's side of the SQLite file. One thread uses it at a time. */
#ifndef LC_STORE_H
#define LC_STORE_H

#include "rows.h"

typedef struct lc_newest_knot {
    uint64_t body;
    uint64_t knot;
    bool scripted;
    bool ended;
} lc_newest_knot;

typedef struct lc_store {
    sqlite3 *database;
    int lock; /* a descriptor, which keeps a second writer out */
    sqlite3_stmt *inserts[LC_TABLE_COUNT];
    sqlite3_stmt *keyframe;
    sqlite3_stmt *progress;
    double tick_rate;
    uint64_t knots;
    uint64_t events;
    uint64_t bodies;
    double extent;
    LC_ARRAY(lc_newest_knot) newest; /* by rising body */
} lc_store;

bool lc_store_create(lc_store *store, const char *path, const lc_match_info *match,
                     lc_error *error);
bool lc_store_reopen(lc_store *store, const char *path, const lc_match_info *match,
                     lc_error *error);

/* Takes note of a tick that the file already holds. */
void lc_store_recall(lc_store *store, const lc_tick *tick);

/* Stores all of the ticks, or none. */
bool lc_store_write(lc_store *store, const lc_tick *ticks, size_t count, lc_error *error);

bool lc_store_complete(lc_store *store, const lc_standings *standings, lc_error *error);
void lc_store_close(lc_store *store);

#endif
