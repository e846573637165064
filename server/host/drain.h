/* The time that is left to a server that is to stop, and the warnings of it. */
#ifndef LC_DRAIN_H
#define LC_DRAIN_H

#include "seats.h"

/* Zero is not draining. */
typedef struct lc_drain {
    bool is_on;
    double left;    /* seconds, which pass even while the server stands still */
    double told_at; /* what was left when the players were last told */
} lc_drain;

void lc_drain_start(lc_drain *drain, lc_seats *seats, double within);

/* Tells the players what is left, when that is due. */
void lc_drain_tend(lc_drain *drain, const lc_seats *seats);

static inline bool lc_drain_is_over(const lc_drain *drain)
{
    return drain->is_on && drain->left <= 0;
}

#endif
