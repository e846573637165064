/* What the files that read a journal share. */
#ifndef LC_READER_H
#define LC_READER_H

#include "files.h"
#include "journal_packing.h"
#include "pack.h"
#include "rows.h"

typedef enum lc_index {
    LC_INDEX_SHIPS,  /* body's id, name, kind and seated, where kind != 'shot' */
    LC_INDEX_DEATHS, /* event's t and kind, where kind = 'death' */
    LC_INDEX_KITS,   /* kit's body, t and id */
    LC_INDEX_COUNT
} lc_index;

struct lc_journal {
    char *path;
    sqlite3 *database;
    lc_pack_file *packed; /* NULL, or the archive whose tables `database` shows */
    bool has_index[LC_INDEX_COUNT];
    sqlite3_stmt *selects[LC_TABLE_COUNT];
    uint64_t places[LC_TABLE_COUNT]; /* the id of the row that each gave last */
    bool exhausted[LC_TABLE_COUNT];
    lc_match_info match;
    lc_layout layout;
    bool has_read_layout;
    uint64_t body_count;
    bool is_clip;
    lc_replay_span span;
    uint64_t first_ticks; /* a clip has no checkpoint or keyframe before these */
    bool failed;          /* it is damaged, or cannot be read */
    bool unreadable;
    lc_error failure;
};

void lc_journal_seek(lc_journal *journal, lc_table table, uint64_t after);

/* A statement that the journal keeps, ready to be bound. If that fails the journal is damaged, and
 * binding and stepping do nothing. */
sqlite3_stmt *lc_journal_query(lc_journal *journal, const char *sql);

/* The same, for SQL in which each @ stands for the table of `index`. It may use only the rows and
 * columns that are listed for that. */
sqlite3_stmt *lc_journal_query_by(lc_journal *journal, lc_index index, const char *sql);

/* False at the end of the rows, and after any damage. */
bool lc_journal_step(lc_journal *journal, sqlite3_stmt *query);

/* The first column of the first row, or 0. */
uint64_t lc_journal_first_whole(lc_journal *journal, sqlite3_stmt *query);

/* Records a failure of its archive's. Always false. */
bool lc_journal_archive_failed(lc_journal *journal, const lc_error *cause);

/* Records SQLite's last failure. Always false. */
bool lc_journal_sqlite_failed(lc_journal *journal);

lc_pack_arena lc_journal_pack_arena(const lc_journal *journal, lc_drags drags);

/* The ticks of the last keyframe by the time `t`, or 0. */
uint64_t lc_keyframe_by(const lc_match_info *match, double t);

/* The id of the knot of `body` in the keyframe at `ticks`, or 0. */
uint64_t lc_journal_keyframe_knot(lc_journal *journal, uint64_t ticks, uint64_t body);

/* It fails for a cause that is no damage. Returns false. */
bool lc_journal_cannot_read(lc_journal *journal, const char *cause);

#endif
