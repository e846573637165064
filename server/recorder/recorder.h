/* Records live matches, one after another, in an archive, and keeps that within its limits. What
 * may wait long for the disk is done on another thread. It reports through the log, on the
 * caller's. */
#ifndef LC_RECORDER_H
#define LC_RECORDER_H

#include "archive.h"
#include "recording.h"

typedef struct lc_recorder lc_recorder;

typedef struct lc_recorder_options {
    bool quiet;          /* it logs only warnings and errors */
    bool has_no_threads; /* it writes within lc_recorder_tend, and closes within lc_recorder_end */
} lc_recorder_options;

typedef struct lc_recorder_status {
    const char *path;    /* of the journal that is being written, or empty */
    const char *failure; /* why the newest match has no whole journal, or empty */
    uint64_t failures;
    size_t queued; /* bytes that wait for the disk */
} lc_recorder_status;

lc_recorder *lc_recorder_create(lc_recorder_options options);

/* Waits until every journal is closed. No match may be under way. */
void lc_recorder_destroy(lc_recorder *recorder);

void lc_recorder_use_archive(lc_recorder *recorder, const lc_archive *archive);

/* Starts a journal in the archive, if the match's mode and scenario keep one. */
void lc_recorder_begin(lc_recorder *recorder, const lc_match *match);
void lc_recorder_add(lc_recorder *recorder, const lc_tick *tick);

/* Takes over `match`, and completes its journal soon. */
void lc_recorder_end(lc_recorder *recorder, lc_match *match);

/* That of the match under way. The caller may resume or suspend it, and with no archive also starts
 * and finishes it. */
lc_recording *lc_recorder_recording(lc_recorder *recorder);

/* Call it in every frame. */
void lc_recorder_tend(lc_recorder *recorder, double wall);

/* Its text lasts until the recorder's next use. */
lc_recorder_status lc_recorder_look(const lc_recorder *recorder);

#endif
