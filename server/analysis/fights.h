/* What a report tells of the fighting: where it was, with what, and each kill. */
#ifndef LC_FIGHTS_H
#define LC_FIGHTS_H

#include "ranges.h"

typedef struct lc_kill {
    uint64_t event;
    lc_vec4 x;
    double range; /* that the shot flew */
    bool is_of_competitor;
    char killer[LC_NAME_SIZE];
    char victim[LC_NAME_SIZE];
    char weapon[LC_TEAM_SIZE];
} lc_kill;

typedef struct lc_fights {
    LC_ARRAY(lc_vec3) hits;  /* on the living */
    LC_ARRAY(lc_kill) kills; /* by time: those of or by competitors, or with none of those, all */
    size_t kills_left_out;
    lc_ranges ranges;
} lc_fights;

/* Damage is left for lc_journal_is_sound to report. */
lc_fights lc_fights_of(lc_journal *journal);
void lc_fights_free(lc_fights *fights);

#endif
