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
} lc_checkpoint;

/* It sees the file as it was when opened, even while that is written. NULL on failure. */
lc_journal *lc_journal_open(const char *path, lc_error *error);
void lc_journal_close(lc_journal *journal);

const lc_match_info *lc_journal_match(const lc_journal *journal);
uint64_t lc_journal_body_count(const lc_journal *journal);

/* Each gives the next row of its table, in the order of writing. False at the end of the table,
 * and after any damage, which lc_journal_is_sound then reports. */
bool lc_journal_next_body(lc_journal *journal, lc_body_info *body);
bool lc_journal_next_knot(lc_journal *journal, lc_body_knot *knot);
bool lc_journal_next_event(lc_journal *journal, lc_event *event);
bool lc_journal_next_input(lc_journal *journal, lc_stored_input *input);
bool lc_journal_next_checkpoint(lc_journal *journal, lc_checkpoint *checkpoint);

bool lc_journal_is_sound(const lc_journal *journal, lc_error *error);

/* Records damage that only the caller can see. Always false. */
LC_PRINTF(2) bool lc_journal_damaged(lc_journal *journal, const char *format, ...);

#endif
