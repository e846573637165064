/* The seats as a list that outlasts the process, and back again. */
#ifndef LC_RECALL_H
#define LC_RECALL_H

#include "seats.h"

/* Adds the pilots of the match, and those who have left it. */
void lc_list_pilots(const lc_seats *seats, lc_seating *seating);

/* For empty seats, in a match that has been played again from its journal. Each pilot's seat is
 * held as if its connection had just dropped, and a ship that is nobody's leaves. */
void lc_recall_pilots(lc_seats *seats, const lc_seating *seating);

#endif
