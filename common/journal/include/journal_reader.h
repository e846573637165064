/* Reads a journal row by row. Journals are passed around, so nothing in one is trusted. */
#ifndef LC_JOURNAL_READER_H
#define LC_JOURNAL_READER_H

#include "journal.h"

typedef struct lc_journal lc_journal;

typedef struct lc_stored_input {
    uint64_t tick;
    lc_input input;
} lc_stored_input;

typedef struct lc_checkpoint {
    uint64_t ticks;
    uint64_t hash;
    uint64_t knots;
    uint64_t events;
    uint64_t bodies;
} lc_checkpoint;

/* It sees the file as it was when opened, even while that is written. The file may be an archive
 * (journal_packing.h). NULL on failure. */
lc_journal *lc_journal_open(const char *path, lc_error *error);
void lc_journal_close(lc_journal *journal);

/* The same, but it also takes a clip (clip.h), which lacks the rows that a replay does not read. */
lc_journal *lc_journal_open_to_replay(const char *path, lc_error *error);

/* The reference times that can be shown. */
typedef struct lc_replay_span {
    double from;
    double to;
    double earliest; /* the least t - |x| of an eye that rides no body; -INFINITY if from is 0 */
} lc_replay_span;

lc_replay_span lc_journal_span(const lc_journal *journal);

/* The body that a clip was made to open on, or 0. */
uint64_t lc_journal_opening_eye(lc_journal *journal);

/* Whether it is a clip, and the body had ended before its span. */
bool lc_journal_is_bygone(lc_journal *journal, uint64_t body);

typedef enum lc_id_check {
    LC_SAME_MATCH,
    LC_OTHER_FILE,
    LC_CANNOT_TELL /* the file is unreadable, and `error` says why */
} lc_id_check;

/* Whether the file at `path` is the journal of the match `id`. */
lc_id_check lc_journal_check_id(const char *path, const char *id, lc_error *error);

const char *lc_journal_path(const lc_journal *journal);
const lc_match_info *lc_journal_match(const lc_journal *journal);
/* The place, which lasts until the journal is closed. After damage it is empty. */
const lc_layout *lc_journal_layout(lc_journal *journal);

uint64_t lc_journal_body_count(const lc_journal *journal);

/* Each gives the next row of its table, in the order of writing. False at the end of the table,
 * and after any damage, which lc_journal_is_sound then reports. */
bool lc_journal_next_body(lc_journal *journal, lc_body_info *body);
bool lc_journal_next_knot(lc_journal *journal, lc_body_knot *knot);
bool lc_journal_next_kit(lc_journal *journal, lc_body_kit *kit);
bool lc_journal_next_event(lc_journal *journal, lc_event *event);
bool lc_journal_next_input(lc_journal *journal, lc_stored_input *input);
bool lc_journal_next_checkpoint(lc_journal *journal, lc_checkpoint *checkpoint);
bool lc_journal_next_standing(lc_journal *journal, lc_standing *standing);

/* Makes the next row of its table the one after `id`. Ids count the rows from 1. */
void lc_journal_seek_body(lc_journal *journal, uint64_t id);
void lc_journal_seek_knot(lc_journal *journal, uint64_t id);
void lc_journal_seek_event(lc_journal *journal, uint64_t id);
void lc_journal_seek_standing(lc_journal *journal, uint64_t body);

/* Each reads one row, and moves its table's place. A row that is missing is damage. */
bool lc_journal_body(lc_journal *journal, uint64_t id, lc_body_info *body);
bool lc_journal_knot(lc_journal *journal, uint64_t id, lc_body_knot *knot);

/* What `body` held at the time `t`. It moves that table's place. */
lc_kit lc_journal_kit_at(lc_journal *journal, uint64_t body, double t);

/* The last checkpoint at or before `ticks`: all zero before the first. */
lc_checkpoint lc_journal_checkpoint_by(lc_journal *journal, uint64_t ticks);

typedef LC_ARRAY(uint64_t) lc_body_ids;

/* Replaces `ids` by those of the bodies that have had `name`, in rising order: a pilot or a
 * stand-in who returns is a new body. "#ID" names one body. With none it fails, and suggests a
 * name. */
bool lc_journal_bodies_named(lc_journal *journal, const char *name, lc_body_ids *ids,
                             lc_error *error);

/* The first of them. */
bool lc_journal_body_named(lc_journal *journal, const char *name, lc_body_info *body,
                           lc_error *error);

/* The first body after `id` that is not a shot. False if there is none. */
bool lc_journal_ship_after(lc_journal *journal, uint64_t id, lc_body_info *body);

/* The time of the first death after `t`. False if there is none. */
bool lc_journal_death_after(lc_journal *journal, double t, double *death);

/* How the match was decided, or empty if it ran out of time or was stopped. */
void lc_journal_verdict(lc_journal *journal, char text[LC_CHAT_LIMIT + 1]);

/* False once it has proved to be damaged, or unreadable. */
bool lc_journal_is_sound(const lc_journal *journal, lc_error *error);

/* False for an archive, which cannot be carried on. */
bool lc_journal_is_plain(const lc_journal *journal, lc_error *error);

/* Whether what failed was the disk, a lock, a permission or a newer format, and not damage. */
bool lc_journal_is_unreadable(const lc_journal *journal);

/* Records damage that only the caller can see. Always false. */
LC_PRINTF(2) bool lc_journal_damaged(lc_journal *journal, const char *format, ...);

#endif
