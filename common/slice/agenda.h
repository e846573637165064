/* A time for each of many items, and a quick way through those that are due. */
#ifndef LC_AGENDA_H
#define LC_AGENDA_H

#include "array.h"

/* Zero is an empty agenda. */
typedef struct lc_agenda {
    LC_ARRAY(double) due;
    LC_ARRAY(double) soonest; /* for each block of items, no later than any of theirs */
} lc_agenda;

typedef LC_ARRAY(size_t) lc_agenda_items;

/* Sets the time of an item, which may be the first after the last. */
void lc_agenda_set(lc_agenda *agenda, size_t item, double due);

/* Lists, in order, the items that are due by `t`. Each is then never due, until it is set again. */
void lc_agenda_take(lc_agenda *agenda, double t, lc_agenda_items *taken);

/* Drops all but the first `count` items. */
void lc_agenda_cut(lc_agenda *agenda, size_t count);

void lc_agenda_free(lc_agenda *agenda);

#endif
