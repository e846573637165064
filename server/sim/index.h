/* A summary of where every tangible body is now, which lets a sight skip those that cannot matter.
 * It knows the present, so nothing that it holds may reach an answer: it only rules bodies out. */
#ifndef LC_INDEX_H
#define LC_INDEX_H

#include "actor.h"

typedef struct lc_mark {
    lc_vec3 place;  /* at this tick, or where the worldline ended */
    double reach;   /* seen from further than this, it is near no point or shot */
    double stretch; /* what `reach` gains for each unit of an observer's radius */
    uint64_t team;
    lc_actor *actor;
} lc_mark;

typedef struct lc_index {
    bool plain;            /* rule nothing out */
    double largest_radius; /* of any body that the match can have */
    double tick_length;
    LC_ARRAY(lc_mark) marks;
} lc_index;

/* The most by which a body's motion can stretch a distance on a light cone. */
static inline double lc_top_doppler(lc_vec4 u)
{
    return u.t + lc_vec3_length(lc_vec4_space(u));
}

lc_index lc_index_make(const lc_setup *setup, bool plain);

/* Adds `actor`, if it is tangible. */
void lc_index_add(lc_index *index, lc_actor *actor);

/* Brings every mark up to the time `t`. */
void lc_index_update(lc_index *index, double t);

/* Whether the marked body may be seen within `range` of `place`, in the reference frame. */
static inline bool lc_mark_may_be_within(const lc_index *index, const lc_mark *mark, lc_vec3 place,
                                         double range)
{
    /* Since the light left it, it has gone no further than that light has. */
    lc_vec3 gap = lc_vec3_sub(mark->place, place);
    return index->plain || lc_vec3_dot(gap, gap) <= 4.01 * range * range;
}

/* Whether the marked body may be near an observer of `radius` at `place`: see lc_sight_near. */
static inline bool lc_mark_may_be_near(const lc_index *index, const lc_mark *mark, lc_vec3 place,
                                       double radius)
{
    return lc_mark_may_be_within(index, mark, place, mark->reach + mark->stretch * radius);
}

#endif
