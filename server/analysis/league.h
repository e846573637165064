/* Players' ratings over many matches. It needs no journal. */
#ifndef LC_LEAGUE_H
#define LC_LEAGUE_H

#include "sink.h"

/* How one competitor did in a match. The league copies what it keeps of the text. */
typedef struct lc_placing {
    const char *name;
    const char *player; /* its lasting id. If that is empty, its name stands for it */
    const char *side;   /* its team, or empty if it played for itself */
    uint32_t rank;      /* of that side; lower is better */
    bool won;
    bool is_unlisted; /* it is rated, since others played it, but has no row */
} lc_placing;

typedef struct lc_league lc_league;

lc_league *lc_league_create(void);
void lc_league_destroy(lc_league *league);

/* Matches go in the order of their playing. Of two placings of one player, the better counts. */
void lc_league_add(lc_league *league, const lc_placing *placings, size_t count);

/* A row for each player, best first, under its newest name. */
bool lc_league_write(const lc_league *league, lc_sink *sink, lc_error *error);

#endif
