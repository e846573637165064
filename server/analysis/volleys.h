/* Pulls of the trigger, counted with few of a journal's knots read. */
#ifndef LC_VOLLEYS_H
#define LC_VOLLEYS_H

#include "journal_reader.h"
#include "tally.h"

typedef struct lc_volleys {
    uint64_t fired;
    uint64_t hit; /* those of which any shot hit a living target */
} lc_volleys;

/* A count for each of `competitors`, for the caller to free. */
lc_volleys *lc_count_volleys(lc_journal *journal, const lc_competitors *competitors);

#endif
