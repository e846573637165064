/* News is an event on its way to a body, at the speed of light. Besides its sight, that is the only
 * way for a body to learn of another. A sender addresses it (lc_send_news), or a role listens for
 * it (roles.c), or it is a blast, which is for all that it may reach. It then waits in an inbox
 * until its light has arrived. */
#ifndef LC_NEWS_H
#define LC_NEWS_H

#include "tick.h"

typedef struct lc_news {
    lc_vec4 x;
    lc_event_kind kind;
    bool refill;  /* a pilot who leaves gives the seat back */
    double value; /* as in lc_event */
    double factor;
    const lc_gun *gun; /* of a blast */
    uint64_t sender;   /* a key, which orders the news of one time */
    uint64_t shooter;  /* ids, as in lc_event */
    uint64_t shot;
    const char *text; /* the setup's, or NULL */
} lc_news;

typedef LC_ARRAY(lc_news) lc_inbox;

/* In order of time, and then of sender. They last until more news is put in their inbox. */
typedef struct lc_arrivals {
    const lc_news *items;
    size_t count;
} lc_arrivals;

/* Takes out the news of one kind whose light has reached `eye`. */
lc_arrivals lc_inbox_take(lc_inbox *inbox, lc_event_kind kind, lc_vec4 eye);

#endif
