/* Surveys of where the tangible bodies are, which let a sight skip those that cannot matter. They
 * know the present, so nothing that they hold may reach an answer: they only rule bodies out.
 * docs/performance.md has the proofs. */
#ifndef LC_INDEX_H
#define LC_INDEX_H

#include "actor.h"
#include "grid.h"
#include "pool.h"

enum {
    LC_SURVEY_TICK_LIMIT = 16,
    LC_STAGGER_LIMIT = 4,
    LC_SNAPSHOT_LIMIT = 24
};

/* A tangible body. */
typedef struct lc_target {
    lc_worldline *line;
    double radius;
    uint64_t key;
    uint64_t team;
    lc_actor *actor;
    uint64_t first_felt; /* the knots before this one, forgotten ones included, can touch nothing */
    float forget_at;     /* no page of its knots can go before then */
    bool scripted;
} lc_target;

/* Where every target was at one time, or where it ended. */
typedef struct lc_snapshot {
    double t;
    lc_grid places;
} lc_snapshot;

typedef struct lc_index {
    bool has_solids;
    bool has_sites;
    bool plain; /* rule nothing out */
    double tick_rate;
    double tick_length;
    uint64_t ticks_per_survey;
    /* So that no one tick is long for those who watch, a crowd's survey is made over two, and it
     * wakes over several. That costs a little in all. */
    bool is_watched;
    bool is_crowd;

    /* The trails serve eyes and shots up to these sizes, and this far from the centre. */
    double eye_radius;
    double shot_radius; /* no more than `eye_radius` */
    double eye_range;
    bool serves_every_size; /* no eye or shot is larger */
    double sight;           /* of the NPCs that fly as pilots */
    double memory;          /* the reference time for which a ship's knots are kept: see forget.c */

    LC_ARRAY(lc_target) targets; /* owns their actors */
    uint64_t first_team;         /* of any of them, ever; 0 until there is one */
    bool has_other_teams;
    bool changed;              /* targets have come or gone since the last survey */
    LC_ARRAY(uint32_t) helmed; /* the places among those of the pilots' ships, for sites */

    double surveyed_at;
    uint64_t next_survey; /* a tick */
    lc_grid trails;       /* see trail.h */

    lc_snapshot snapshots[LC_SNAPSHOT_LIMIT]; /* a ring, with one for each survey */
    size_t snapshots_taken;

    /* What a survey has found, before it is sorted. */
    double covered_at;
    LC_ARRAY(lc_marks) trails_by_job;
    lc_marks all_trails;
    lc_marks places;
} lc_index;

lc_index lc_index_make(const lc_setup *setup, bool plain);
void lc_index_free(lc_index *index);

/* Takes over a tangible actor. */
void lc_index_add(lc_index *index, lc_actor *actor);

/* The time for which a survey holds, unless the index is `changed`. */
static inline double lc_index_span(const lc_index *index)
{
    return (double)(index->ticks_per_survey + (index->is_crowd ? 1 + LC_STAGGER_LIMIT : 0)) *
           index->tick_length;
}

/* In the tick before a survey, does the first half of it, if that is worth while. */
void lc_index_prepare(lc_index *index, uint64_t tick, lc_pool *pool);

/* The next is due in `ticks_per_survey` ticks from `tick`. */
void lc_index_survey(lc_index *index, uint64_t tick, lc_pool *pool);

#endif
