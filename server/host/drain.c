#include "drain.h"

#include <stdio.h>

static const double WARNINGS[] = {10, 30, 60, 120, 300, 600, 1800, 3600};

static void tell(lc_drain *drain, const lc_seats *seats, double left)
{
    char text[LC_SENTENCE_SIZE];
    bool is_long = left >= 120;
    snprintf(text, sizeof text, "The server stops after this match, in %.0f %s at the latest.",
             ceil(is_long ? left / 60 : left), is_long ? "minutes" : "s");
    lc_seats_notify(seats, "", text);
    drain->told_at = left;
}

void lc_drain_start(lc_drain *drain, lc_seats *seats, double within)
{
    if (drain->is_on && drain->left <= within)
        return;
    *drain = (lc_drain){.is_on = true, .left = within};
    seats->are_closed = true;
    tell(drain, seats, within);
}

void lc_drain_tend(lc_drain *drain, const lc_seats *seats)
{
    for (size_t i = 0; drain->is_on && i < LC_COUNT(WARNINGS); i++) {
        if (drain->left <= WARNINGS[i] && WARNINGS[i] < drain->told_at)
            tell(drain, seats, WARNINGS[i]);
    }
}
