/* Finding a way among solids. All is in the reference frame, and follows from the place alone. */
#ifndef LC_WAYS_H
#define LC_WAYS_H

#include "random.h"
#include "ship.h"

enum {
    LC_CORNER_LIMIT = 12
};

/* What has been worked out so far of where ships fit in an arena, which keeps it as `ways`. No
 * answer depends on what was asked before, and any number of threads may ask. */
typedef struct lc_ways lc_ways;

lc_ways *lc_ways_create(void);
/* `ways` may be NULL. */
void lc_ways_destroy(lc_ways *ways);

/* A ship's way to somewhere. With only `radius` set, it has none yet. */
typedef struct lc_route {
    double radius; /* the ship's */
    lc_vec3 goal;
    double planned_at;
    bool falls_short; /* the goal cannot be reached, and it ends as near as may be */
    uint32_t count;
    uint32_t next;
    lc_vec3 corners[LC_CORNER_LIMIT];
} lc_route;

/* An intangible ship is steered as one of the usual size. */
static inline double lc_steering_radius(double radius)
{
    return radius > 0 ? radius : 0.1;
}

/* Whether the ship can fly straight from one point to another. */
bool lc_route_is_clear(const lc_route *route, const lc_arena *arena, lc_vec3 from, lc_vec3 to);

/* The point to fly straight at, on the way from the event `here` to `goal`. It plans again if the
 * goal has moved or the ship has strayed. */
lc_vec3 lc_route_follow(lc_route *route, const lc_arena *arena, lc_vec4 here, lc_vec3 goal);

/* A random point of the arena that is clear of solids, unless nearly all of it is full. */
lc_vec3 lc_route_somewhere(const lc_route *route, const lc_arena *arena, lc_random *random);

#endif
