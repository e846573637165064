/* A journal's hits, and what came of each. It reads only the events. */
#ifndef LC_HITS_H
#define LC_HITS_H

#include "journal_reader.h"

typedef struct lc_hit {
    uint64_t shot;
    uint64_t event;
    uint64_t target;
    lc_vec4 x;
    double damage;  /* NAN in a journal that does not have it */
    bool on_dead;   /* the target had died or left when the light of the hit reached its centre */
    uint64_t death; /* the event of the death that it caused, or 0 */
} lc_hit;

/* By shot, and then in the journal's order. The caller frees `items`. */
typedef LC_ARRAY(lc_hit) lc_hits;

lc_hits lc_hits_of(lc_journal *journal);

/* What all the hits of one shot come to. Only a mine has more than one. */
typedef struct lc_harm {
    const lc_hit *first; /* NULL if it hit nothing */
    size_t count;
    double damage;
    bool on_living;
    uint32_t kills;
} lc_harm;

lc_harm lc_harm_by(const lc_hits *hits, uint64_t shot);

#endif
