#include "letter.h"

lc_letter *lc_letter_create(const lc_signal *signal)
{
    lc_letter *letter = lc_allocate(1, sizeof *letter);
    atomic_init(&letter->holders, 1);
    letter->signal = *signal;
    return letter;
}

lc_letter *lc_letter_hold(lc_letter *letter)
{
    atomic_fetch_add(&letter->holders, 1);
    return letter;
}

void lc_letter_let_go(lc_letter *letter)
{
    if (letter && atomic_fetch_sub(&letter->holders, 1) == 1)
        free(letter);
}
