/* Writes a journal in batches of ticks. A thread of its own does that, so that the disk never holds
 * up a live tick, unless the caller chooses to flush it. */
#ifndef LC_JOURNAL_WRITER_H
#define LC_JOURNAL_WRITER_H

#include "journal.h"

typedef struct lc_journal_writer lc_journal_writer;

typedef enum lc_write_mode {
    LC_WAIT_WHEN_FULL,    /* offline */
    LC_FAIL_WHEN_FULL,    /* live */
    LC_WRITE_WHEN_FLUSHED /* with no thread or clock; it too fails when full */
} lc_write_mode;

/* Makes a new file, and never writes over one. NULL on failure. */
lc_journal_writer *lc_journal_create(const char *path, const lc_match_info *match,
                                     lc_write_mode mode, lc_error *error);

/* Opens a journal to carry it on. Each tick that it holds must then be recalled, in order. */
lc_journal_writer *lc_journal_reopen(const char *path, const lc_match_info *match,
                                     lc_write_mode mode, lc_error *error);
void lc_journal_recall(lc_journal_writer *writer, const lc_tick *tick);

/* The bytes that wait for the disk. */
size_t lc_journal_queued(lc_journal_writer *writer);

/* The bytes that its files took after the last batch. */
uint64_t lc_journal_stored(lc_journal_writer *writer);

/* Queues a copy of `tick`. Once this is false it stays so: the journal ends at its last whole
 * tick, marked incomplete. */
bool lc_journal_append(lc_journal_writer *writer, const lc_tick *tick, lc_error *error);

/* Commits the queue as one batch, and fails as lc_journal_append does. Only with
 * LC_WRITE_WHEN_FLUSHED. */
bool lc_journal_flush(lc_journal_writer *writer, lc_error *error);

/* Drops what is queued and frees the writer. The files stay as a crash would leave them. */
void lc_journal_abandon(lc_journal_writer *writer);

/* Writes what is queued, closes the file and frees the writer. False if it is incomplete, as it is
 * left when `standings` is NULL. */
bool lc_journal_finish(lc_journal_writer *writer, const lc_standings *standings, lc_error *error);

#endif
