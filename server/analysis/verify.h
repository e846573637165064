/* Simulates a journal's match again, and compares all that the file holds. */
#ifndef LC_VERIFY_H
#define LC_VERIFY_H

#include "journal_reader.h"
#include "progress.h"

/* Zero will do. */
typedef struct lc_verify_options {
    int threads;
    lc_progress *progress; /* or NULL */
} lc_verify_options;

/* The journal's inputs must not have been read. `error` names the first difference. */
bool lc_verify_journal(lc_journal *journal, lc_verify_options options, lc_error *error);

#endif
