/* All that has happened in one match, and sums over it that owe nothing to the rules' own. */
#ifndef LEDGER_H
#define LEDGER_H

#include "tick.h"

typedef struct ledger_body {
    lc_body_info info;
    lc_vec4 birth; /* its first knot */
    bool has_knot;
} ledger_body;

/* How things stood after a tick. */
typedef struct ledger_mark {
    uint64_t hash;
    size_t bodies;
    size_t events;
} ledger_mark;

/* Zero is empty. */
typedef struct ledger {
    LC_ARRAY(ledger_body) bodies; /* by id, from 1 */
    lc_events events;
    LC_ARRAY(ledger_mark) ticks;
} ledger;

void ledger_add(ledger *book, const lc_tick *tick);
/* Forgets all that came after so many ticks. */
void ledger_rewind(ledger *book, uint64_t ticks);
void ledger_free(ledger *book);

/* Whether light from `event` has reached `eye`, with `slack` seconds to spare if it is negative. */
bool has_reached(lc_vec4 event, lc_vec4 eye, double slack);

typedef struct ledger_sum {
    uint32_t kills;
    uint32_t deaths;
    int32_t points; /* muons delivered, and parts in pairs of touches */
    bool known;     /* a body of that name has been born */
} ledger_sum;

/* For one name, of all that has reached `eye`. */
ledger_sum ledger_sum_of(const ledger *book, const char *name, lc_vec4 eye, double slack);

/* The spacelike pairs of a team's touches, of which both have reached `eye`. */
int64_t ledger_pairs_of(const ledger *book, const char *team, lc_vec4 eye, double slack);

bool ledger_has_event(const ledger *book, lc_event_kind kind, lc_vec4 x, double error);

/* Whether any event of that kind has reached `eye`. */
bool ledger_has_news(const ledger *book, lc_event_kind kind, lc_vec4 eye);

#endif
