/* The pretend server's journal, written by the real recorder, and the checks on it. */
#ifndef JOURNALS_H
#define JOURNALS_H

#include "audit.h"
#include "recording.h"

#include <limits.h>

/* Zero, with its trial and its path, has no journal. */
typedef struct journal_keeper {
    trial *run;
    char path[PATH_MAX];
    lc_recording recording;
    bool exists;
    uint64_t safe_ticks; /* that a flush has vouched for */
} journal_keeper;

/* Deletes the last match's journal, and starts this one's. */
void keeper_begin(journal_keeper *keeper, const lc_match *match);
void keeper_flush(journal_keeper *keeper, const lc_match *match);

/* Completes the journal, or with no `results` leaves it as a crash would. Then checks it. */
void keeper_end(journal_keeper *keeper, const truth *world, const lc_scores *results);

/* The last match, carried on from its journal. NULL if there is none to carry on. */
lc_match *keeper_resume(journal_keeper *keeper, truth *world);

void keeper_delete(journal_keeper *keeper);

#endif
