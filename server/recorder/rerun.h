/* Plays a journal's match again, from its scenario and inputs. */
#ifndef LC_RERUN_H
#define LC_RERUN_H

#include "journal_reader.h"
#include "scenario.h"
#include "sim.h"

/* The journal's scenario, with the seed and duration that it was played with. It fails if the
 * journal was made under other rules. */
bool lc_rerun_scenario(const char *path, lc_journal *journal, lc_scenario *scenario,
                       lc_error *error);

/* Zero, with its journal, is at the first input. */
typedef struct lc_rerun {
    lc_journal *journal;
    bool holding; /* `next` has been read, and not yet given */
    lc_stored_input next;
} lc_rerun;

/* Gives `sim` the stored inputs of its coming tick. */
void lc_rerun_feed(lc_rerun *rerun, lc_sim *sim);

#endif
