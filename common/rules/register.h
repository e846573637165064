/* Who has been in a match: each seated body, and each name. */
#ifndef LC_REGISTER_H
#define LC_REGISTER_H

#include "board.h"
#include "stint.h"

typedef struct lc_entrant {
    lc_body_info info;               /* of the name's newest body; its id is 0 in a vacant slot */
    lc_standing earlier;             /* the sum of its stints that have been dropped */
    char earlier_team[LC_TEAM_SIZE]; /* of the last of those */
} lc_entrant;

/* Zero is empty. */
typedef struct lc_register {
    LC_ARRAY(lc_stint) stints;     /* by rising id */
    LC_ARRAY(lc_entrant) entrants; /* by slot, which a name keeps */
    LC_ARRAY(uint32_t) by_name;    /* the slots in use */
    LC_ARRAY(uint32_t) vacant;
    bool has_dropped_stints;
} lc_register;

/* NULL unless `body` is seated, and still kept. */
lc_stint *lc_register_stint(const lc_register *all, uint64_t body);

/* LC_NOBODY if the name has none. */
uint32_t lc_register_slot(const lc_register *all, const char *name);

/* Starts a stint, and gives its name a slot if it has none. Returns the slot. */
uint32_t lc_register_add(lc_register *all, const lc_body_info *birth);

/* Keeps to the limits on those who are gone, and of whom all news has spread to `settled`. */
void lc_register_trim(lc_register *all, const lc_board *settled);

void lc_register_free(lc_register *all);

#endif
