/* The sections [depot NAME], [goal NAME] and [beacon NAME]. */
#ifndef LC_SITE_SECTIONS_H
#define LC_SITE_SECTIONS_H

#include "draft.h"

/* uint32_t: the place of that name in the pilots' weapons. */
extern const lc_value_type lc_value_pilots_weapon[1];

/* Each reads the current section, after [match] and [pilot]. */
bool lc_read_depot(lc_draft *draft);
bool lc_read_goal(lc_draft *draft);
bool lc_read_beacon_site(lc_draft *draft);

#endif
