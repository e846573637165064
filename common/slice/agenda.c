#include "agenda.h"

#include "scalar.h"

#include <assert.h>
#include <math.h>

enum {
    BLOCK = 32
};

void lc_agenda_set(lc_agenda *agenda, size_t item, double due)
{
    if (item >= agenda->due.count) {
        assert(item == agenda->due.count);
        LC_PUSH(agenda->due, due);
        if (item % BLOCK == 0)
            LC_PUSH(agenda->soonest, due);
    }
    agenda->due.items[item] = due;
    agenda->soonest.items[item / BLOCK] = lc_min(agenda->soonest.items[item / BLOCK], due);
}

static void take_from_block(lc_agenda *agenda, size_t block, double t, lc_agenda_items *taken)
{
    double soonest = INFINITY;
    for (size_t item = block * BLOCK; item < (block + 1) * BLOCK && item < agenda->due.count;
         item++) {
        if (agenda->due.items[item] <= t) {
            agenda->due.items[item] = INFINITY;
            LC_PUSH(*taken, item);
        }
        soonest = lc_min(soonest, agenda->due.items[item]);
    }
    agenda->soonest.items[block] = soonest;
}

void lc_agenda_take(lc_agenda *agenda, double t, lc_agenda_items *taken)
{
    taken->count = 0;
    for (size_t block = 0; block < agenda->soonest.count; block++) {
        if (agenda->soonest.items[block] <= t)
            take_from_block(agenda, block, t, taken);
    }
}

void lc_agenda_cut(lc_agenda *agenda, size_t count)
{
    assert(count <= agenda->due.count);
    agenda->due.count = count;
    agenda->soonest.count = (count + BLOCK - 1) / BLOCK;
}

void lc_agenda_free(lc_agenda *agenda)
{
    free(agenda->due.items);
    free(agenda->soonest.items);
}
