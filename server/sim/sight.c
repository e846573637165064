#include "sight.h"

#include "hyperbola.h"
#include "scalar.h"
#include "worldline_cut.h"

void lc_sight_look_from(lc_sight *sight, lc_actor *owner, lc_vec4 eye)
{
    sight->owner = owner;
    sight->eye = eye;
}

static double rest_frame_length(lc_vec4 u, lc_vec4 vector)
{
    return lc_vec3_length(lc_vec4_space(lc_boost(u, vector)));
}

static int by_key(const void *a, const void *b)
{
    return LC_ORDER(((const lc_neighbour *)a)->key, ((const lc_neighbour *)b)->key);
}

static bool is_spared(const lc_probe *probe, uint64_t team)
{
    return (team != 0) & (team == probe->spared_team);
}

static void consider_neighbour(lc_sight *sight, const lc_target *target, const lc_probe *probe,
                               const lc_state *knot)
{
    double reach = target->radius + probe->radius;
    double squared_range = lc_hyperbola_squared_range(knot, sight->eye);
    if (probe->step.t == 0 && !(squared_range < reach * reach))
        return;
    double s = lc_hyperbola_on_past_cone(knot, sight->eye);
    lc_vec4 u = lc_hyperbola_velocity(knot, s);
    if (probe->step.t > 0 && !(sqrt(squared_range) < reach + rest_frame_length(u, probe->step)))
        return;
    lc_vec4 seen = lc_hyperbola_event(knot, s);
    if (probe->step.t > 0 || !lc_sight_is_blocked(sight, seen))
        LC_PUSH(sight->found, (lc_neighbour){seen, u, target->radius, target->key, target->actor});
}

static void near_among_all(lc_sight *sight, const lc_probe *probe)
{
    LC_EACH (target, sight->index->targets) {
        const lc_state *knot = lc_living_arc(sight, target, NULL);
        if (knot && !is_spared(probe, target->team))
            consider_neighbour(sight, target, probe, knot);
    }
}

/* The owner's recent cut of `target`. With none, its oldest starts again from the newest knot. */
static lc_recent_cut *recent_cut_of(const lc_sight *sight, uint32_t target)
{
    lc_recent_cut *recent_cuts = sight->owner->hints.recent_cuts;
    lc_recent_cut *oldest = recent_cuts;
    for (lc_recent_cut *recent = recent_cuts; recent < recent_cuts + LC_RECENT_CUT_LIMIT;
         recent++) {
        if (recent->target == target)
            return recent;
        oldest = recent->tick < oldest->tick ? recent : oldest;
    }
    *oldest = (lc_recent_cut){.cursor = {UINT64_MAX}, .target = target};
    return oldest;
}

static const lc_state *arc_seen_of(const lc_sight *sight, uint32_t number)
{
    const lc_target *target = &sight->index->targets.items[number];
    const lc_worldline *line = target->line;
    lc_recent_cut *recent = recent_cut_of(sight, number);
    const lc_state *knot = lc_living_arc(sight, target, &recent->cursor);
    recent->tick = (uint32_t)sight->tick;
    recent->line = line;
    recent->page = &line->pages[line->page_count - 1];
    recent->arc = knot ? knot : lc_worldline_last(line);
    return knot;
}

void lc_sight_prefetch(const lc_sight *sight, const lc_actor *owner)
{
    if (sight->index->plain)
        return;
    lc_mark_run row = lc_grid_at(&sight->index->trails, owner->hints.place);
    for (int i = 0; i < 16 && row.next + i < row.end; i += 2)
        lc_prefetch(row.next + i, 1);
    const lc_recent_cut *recent_cuts = owner->hints.recent_cuts;
    for (const lc_recent_cut *recent = recent_cuts; recent < recent_cuts + LC_RECENT_CUT_LIMIT;
         recent++) {
        if (!recent->arc || (uint32_t)sight->tick - recent->tick > sight->index->ticks_per_survey ||
            recent->target >= sight->index->targets.count)
            continue;
        lc_prefetch(&sight->index->targets.items[recent->target], 1);
        lc_prefetch(recent->line, 1);
        lc_prefetch(recent->page, 1);
        lc_prefetch(recent->arc, offsetof(lc_state, health));
        lc_prefetch((const lc_state *)recent->arc + 1, offsetof(lc_state, health));
        lc_prefetch((const lc_state *)recent->arc + 2, sizeof(lc_vec4));
    }
}

/* A body's outline only shrinks with speed, so whatever touches the probe at `eye` has a mark
 * within this of it. In a step, the two close at no more than 2c. */
static double reach_of(const lc_index *index, const lc_probe *probe, lc_vec4 eye)
{
    return probe->radius + 2 * probe->step.t + (eye.t - index->surveyed_at);
}

/* It has no branch, since none could be foretold. */
static inline bool matters(const lc_sight *sight, const lc_probe *probe, const lc_mark *mark,
                           double reach)
{
    return (int)lc_mark_is_within(mark, sight->eye, reach) & (int)!is_spared(probe, mark->team) &
           (mark->target + 1 != sight->owner->target_number);
}

static void near_among_trails(lc_sight *sight, const lc_probe *probe)
{
    const lc_index *index = sight->index;
    double reach = reach_of(index, probe, sight->eye);
    uint32_t considered = UINT32_MAX;
    sight->owner->hints.place = lc_vec4_space(sight->eye);
    for (lc_mark_run row = lc_grid_at(&index->trails, lc_vec4_space(sight->eye));
         row.next < row.end; row.next++) {
        if (!matters(sight, probe, row.next, reach) || row.next->target == considered)
            continue;
        considered = row.next->target;
        const lc_state *knot = arc_seen_of(sight, considered);
        if (knot)
            consider_neighbour(sight, &index->targets.items[considered], probe, knot);
    }
}

static bool is_served(const lc_sight *sight, const lc_probe *probe)
{
    const lc_index *index = sight->index;
    lc_vec3 place = lc_vec4_space(sight->eye);
    return !index->plain &&
           probe->radius <= (probe->step.t > 0 ? index->shot_radius : index->eye_radius) &&
           lc_vec3_dot(place, place) <= index->eye_range * index->eye_range;
}

const lc_neighbours *lc_sight_near(lc_sight *sight, const lc_probe *probe)
{
    lc_costly_assert(!sight->index->changed && sight->eye.t >= sight->index->surveyed_at);
    sight->found.count = 0;
    if (is_served(sight, probe))
        near_among_trails(sight, probe);
    else
        near_among_all(sight, probe);
    LC_SORT(sight->found, by_key);
    return &sight->found;
}

/* The owner's events at the coming ticks, worked out as they are needed. */
typedef struct way_ahead {
    uint64_t first;
    size_t count; /* of the ticks that may yet be clear */
    size_t known;
    lc_vec4 eyes[LC_SURVEY_TICK_LIMIT + LC_STAGGER_LIMIT];
} way_ahead;

static lc_vec4 eye_ahead(const lc_sight *sight, way_ahead *way, size_t step)
{
    lc_costly_assert(step < way->count);
    for (; way->known <= step; way->known++) {
        double t = (double)(way->first + way->known) / sight->index->tick_rate;
        way->eyes[way->known] = lc_actor_event_at(sight->owner, t);
    }
    return way->eyes[step];
}

/* Worldlines are settled only up to this tick, but light from near bodies is mostly older. */
static bool may_touch(lc_sight ahead, const lc_probe *probe, uint32_t number)
{
    const lc_target *target = &ahead.index->targets.items[number];
    const lc_state *last = lc_worldline_last(target->line);
    const lc_state *knot = arc_seen_of(&ahead, number);
    if (lc_in_past_cone(last->x, ahead.eye)) {
        double settled = ((double)ahead.tick - 0.01) / ahead.index->tick_rate;
        if (lc_hyperbola_event(last, lc_hyperbola_on_past_cone(last, ahead.eye)).t > settled)
            return true;
    }
    double reach = target->radius + probe->radius;
    return knot && lc_hyperbola_squared_range(knot, ahead.eye) < reach * reach;
}

static void shorten_way(const lc_sight *sight, const lc_probe *probe, const lc_mark *mark,
                        way_ahead *way)
{
    lc_sight ahead = *sight;
    for (size_t step = 0; step < way->count; step++) {
        ahead.eye = eye_ahead(sight, way, step);
        if (lc_mark_is_within(mark, ahead.eye, reach_of(sight->index, probe, ahead.eye)) &&
            (probe->step.t > 0 || may_touch(ahead, probe, mark->target)))
            way->count = step;
    }
}

/* The tick by which the owner must look at the next survey. */
static uint64_t waking_tick(const lc_sight *sight)
{
    const lc_index *index = sight->index;
    return index->next_survey +
           (index->is_crowd ? 1 + (sight->owner->key >> 32) % LC_STAGGER_LIMIT : 0);
}

double lc_sight_clear_until(lc_sight *sight, const lc_probe *probe, uint64_t first, double horizon)
{
    const lc_index *index = sight->index;
    /* Until tick 0 is committed, not even the past is settled. */
    if (!is_served(sight, probe) || sight->tick == 0)
        return -INFINITY;
    way_ahead way;
    way.first = first;
    way.known = 0;
    way.count = 0;
    uint64_t last = waking_tick(sight);
    while (first + way.count < last && (double)(first + way.count) < horizon * index->tick_rate)
        way.count++;

    lc_costly_assert(first >= sight->tick && way.count <= LC_COUNT(way.eyes));
    double span = ((double)(first + way.count - sight->tick) - 1) * index->tick_length;
    double reach = reach_of(index, probe, sight->eye) + 2 * span;
    sight->owner->hints.place = lc_vec4_space(sight->eye);
    for (lc_mark_run row = lc_grid_at(&index->trails, lc_vec4_space(sight->eye));
         row.next < row.end && way.count > 0; row.next++) {
        if (matters(sight, probe, row.next, reach))
            shorten_way(sight, probe, row.next, &way);
    }
    return (double)(first + way.count) / index->tick_rate;
}
