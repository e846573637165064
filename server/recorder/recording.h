/* A match on its way into a journal. */
#ifndef LC_RECORDING_H
#define LC_RECORDING_H

#include "journal_writer.h"
#include "match.h"

/* Zero keeps no journal. */
typedef struct lc_recording {
    lc_journal_writer *writer;
    char *path;
    char id[LC_MATCH_ID_SIZE];
    bool failed; /* the journal has ended early, and the log has said so */
    lc_error failure;
} lc_recording;

/* Makes a journal for a match that has played no tick. On failure `recording` is zero. */
bool lc_recording_start(lc_recording *recording, const lc_match *match, const char *path,
                        lc_write_mode mode, lc_error *error);

/* Plays the journal at `path` again, to carry it on. NULL on failure. */
lc_match *lc_recording_resume(lc_recording *recording, const char *path, lc_match_options options,
                              lc_write_mode mode, lc_error *error);

void lc_recording_add(lc_recording *recording, const lc_tick *tick);

/* Ends the journal early, as a failure of the disk does. */
void lc_recording_give_up(lc_recording *recording, const lc_error *cause);

/* Completes the journal, and returns false if it is incomplete. The recording is then zero. It may
 * wait for the disk. It logs nothing, so any thread may call it. `match` is not needed for a
 * recording that has failed. */
bool lc_recording_close(lc_recording *recording, const lc_match *match, lc_error *error);

/* The same for a program's last journal. It also waits a while for a reader that keeps the file
 * from being whole, and tells the log. */
bool lc_recording_finish(lc_recording *recording, const lc_match *match, lc_error *error);

/* Stores every tick, and leaves the journal incomplete, to be resumed. The recording is then zero.
 */
void lc_recording_suspend(lc_recording *recording);

#endif
