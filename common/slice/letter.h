/* One copy of a signal, for all the viewers that await it. */
#ifndef LC_LETTER_H
#define LC_LETTER_H

#include "slice.h"

#include <stdatomic.h>

typedef struct lc_letter {
    atomic_uint holders; /* viewers cut on many threads */
    lc_signal signal;
} lc_letter;

/* The caller holds it. */
lc_letter *lc_letter_create(const lc_signal *signal);

lc_letter *lc_letter_hold(lc_letter *letter);

/* The last holder frees it. */
void lc_letter_let_go(lc_letter *letter);

#endif
