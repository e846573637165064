/* The sim's side of a sight: making one, and the question that contact and shots ask. */
#ifndef LC_SIGHT_H
#define LC_SIGHT_H

#include "index.h"

/* A living, tangible body where it crosses the observer's past light cone. */
typedef struct lc_neighbour {
    lc_vec4 x;
    lc_vec4 u;
    double radius;
    uint64_t key;
    lc_actor *address; /* to send it a hit, and never to read */
} lc_neighbour;

typedef LC_ARRAY(lc_neighbour) lc_neighbours;

/* A ball at the eye. */
typedef struct lc_probe {
    double radius;
    lc_vec4 step;         /* a shot's way in this tick */
    uint64_t spared_team; /* that it passes through, or 0 */
} lc_probe;

struct lc_sight {
    const lc_index *index;
    uint32_t tick;
    lc_actor *owner;
    lc_vec4 eye;
    lc_neighbours found;
    double clear_until; /* before this and the next survey, nothing touches the last probe */
};

void lc_sight_look_from(lc_sight *sight, lc_actor *owner, lc_vec4 eye);

/* The other bodies that touch the probe, in the order of their keys. If it has a step, these are
 * the ones that it may meet on the way, and perhaps some more. The list lasts until the sight's next
 * question. */
const lc_neighbours *lc_sight_near(lc_sight *sight, const lc_probe *probe);

/* Fetches what `owner` will probably cut in this tick. */
void lc_sight_prefetch(const lc_sight *sight, const lc_actor *owner);

#endif
