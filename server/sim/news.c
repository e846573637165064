#include "news.h"

static int by_time_and_sender(const void *a, const void *b)
{
    const lc_news *first = a;
    const lc_news *second = b;
    if (first->x.t != second->x.t)
        return LC_ORDER(first->x.t, second->x.t);
    return LC_ORDER(first->sender, second->sender);
}

/* What has arrived is swapped to the end, and left there in the room that the inbox has spare. */
lc_arrivals lc_inbox_take(lc_inbox *inbox, lc_event_kind kind, lc_vec4 eye)
{
    size_t held = inbox->count;
    for (size_t i = held; i-- > 0;) {
        if (inbox->items[i].kind != kind || !lc_in_past_cone(inbox->items[i].x, eye))
            continue;
        lc_news arrived = inbox->items[i];
        inbox->items[i] = inbox->items[--inbox->count];
        inbox->items[inbox->count] = arrived;
    }
    if (inbox->count == held)
        return (lc_arrivals){0};
    lc_news *arrivals = inbox->items + inbox->count;
    qsort(arrivals, held - inbox->count, sizeof *arrivals, by_time_and_sender);
    return (lc_arrivals){arrivals, held - inbox->count};
}
