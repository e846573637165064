/* Reads a journal from start to end, holding only the bodies that exist at the time. */
#ifndef LC_ROSTER_H
#define LC_ROSTER_H

#include "journal_reader.h"

/* Zero, with its journal, is at the start. It keeps the journal's place in its knots. */
typedef struct lc_roster {
    lc_journal *journal;
    lc_world world;
    uint64_t last_id;
    uint64_t knots_read;
    double newest; /* the time of the latest knot read */
    double floor;  /* nothing before this time is needed any more */
} lc_roster;

/* The next knot, and its body, which lasts until the next call. NULL at the end, and on damage.
 * `world` keeps the worldlines from `since` on. */
const lc_body *lc_roster_next(lc_roster *roster, double since, lc_state *knot);

/* Reads on until `world` has every worldline from `since` to `t`. Neither may go back. */
void lc_roster_advance(lc_roster *roster, double since, double t);

void lc_roster_free(lc_roster *roster);

#endif
