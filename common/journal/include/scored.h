/* Finds the few rows of a journal that bear on the score, without reading the many others. */
#ifndef LC_SCORED_H
#define LC_SCORED_H

#include "journal_reader.h"

typedef LC_ARRAY(uint64_t) lc_row_ids;

typedef enum lc_scored {
    LC_SCORED_SEATED,  /* the seated bodies */
    LC_SCORED_AND_NPCS /* and every other NPC */
} lc_scored;

/* Each adds ids, in rising order: of those bodies; and of the events with an id above `after` and
 * up to `until` in which one has a part, but for hits, respawns and chat. */
void lc_journal_list_scored_bodies(lc_journal *journal, lc_scored who, lc_row_ids *ids);
void lc_journal_list_scored_events(lc_journal *journal, lc_scored who, uint64_t after,
                                   uint64_t until, lc_row_ids *ids);

#endif
