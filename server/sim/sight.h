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
    uint64_t team;
    lc_actor *address; /* to send it a hit, and never to read */
} lc_neighbour;

typedef LC_ARRAY(lc_neighbour) lc_neighbours;

struct lc_sight {
    const lc_index *index;
    const lc_actor *owner;
    lc_vec4 eye;
    lc_neighbours found;
};

void lc_sight_look_from(lc_sight *sight, const lc_actor *owner, lc_vec4 eye);

/* The other bodies that are near, in the order of their keys. Near means that in its rest frame
 * its surface is within `radius`, plus the length there of `step`, which is at most a tick long.
 * The list lasts until the sight's next question. */
const lc_neighbours *lc_sight_near(lc_sight *sight, double radius, lc_vec4 step);

#endif
