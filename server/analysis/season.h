/* Journals' matches, gathered in any order and then rated in that of their playing. */
#ifndef LC_SEASON_H
#define LC_SEASON_H

#include "recount.h"
#include "sink.h"

/* Zero is empty. */
typedef LC_ARRAY(struct lc_played_match) lc_season;

/* A match that is not over is left out, with a warning. */
bool lc_season_add(lc_season *season, lc_journal *journal, lc_known_scenarios *known,
                   lc_error *error);

/* The league. A match that was given twice counts once. NPCs are listed only if `stand_ins`. */
bool lc_season_write(lc_season *season, bool stand_ins, lc_sink *sink, lc_error *error);

void lc_season_free(lc_season *season);

#endif
