/* The sim's side of a sight: making one, and the question that contact and shots ask. */
#ifndef LC_SIGHT_H
#define LC_SIGHT_H

#include "index.h"
#include "worldline_cut.h"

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
    const lc_place *place;
    const lc_world *world;
    uint64_t tick;
    lc_actor *owner;
    lc_vec4 eye;
    lc_neighbours found;
};

void lc_sight_look_from(lc_sight *sight, lc_actor *owner, lc_vec4 eye);

/* Whether a solid stops the light of `seen` on its way to the eye. */
static inline bool lc_sight_is_blocked(const lc_sight *sight, lc_vec4 seen)
{
    return sight->place &&
           lc_place_blocks(sight->place, lc_vec4_space(sight->eye), lc_vec4_space(seen));
}

/* The other bodies that touch the probe and are not hidden, in the order of their keys. If it has
 * a step, these are the ones that it may meet on the way, hidden or not, and perhaps some more.
 * The list lasts until the sight's next question. */
const lc_neighbours *lc_sight_near(lc_sight *sight, const lc_probe *probe);

/* Adds the nearest enemies that are alive and not hidden. It cuts every enemy's worldline. */
void lc_sight_foes(const lc_sight *sight, lc_outlook *outlook);

/* A time, no later than `horizon` or the survey holds, before which nothing touches the owner at
 * any tick from `first` on, if it stays on its arc. It may be too early. It knows more than the
 * owner can, so it only says which turns may be skipped. */
double lc_sight_clear_until(lc_sight *sight, const lc_probe *probe, uint64_t first, double horizon);

/* The arc on which the eye sees `target`, if that is alive. */
static inline const lc_path *lc_living_arc(const lc_sight *sight, const lc_target *target,
                                           lc_cursor *hint)
{
    if (target->actor == sight->owner)
        return NULL;
    const lc_path *knot = lc_worldline_arc_seen_from(target->line, sight->eye, hint);
    return knot && lc_path_is_alive(knot) ? knot : NULL;
}

/* Fetches what `owner` will probably cut in this tick. */
void lc_sight_prefetch(const lc_sight *sight, const lc_actor *owner);

#endif
