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
                               const lc_path *knot)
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
        const lc_path *knot = lc_living_arc(sight, target, NULL);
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

static const lc_path *arc_seen_of(const lc_sight *sight, uint32_t number, const lc_vec4 *eye)
{
    const lc_target *target = &sight->index->targets.items[number];
    const lc_worldline *line = target->line;
    lc_recent_cut *recent = recent_cut_of(sight, number);
    const lc_path *knot = lc_worldline_arc_seen_from(line, *eye, &recent->cursor);
    recent->tick = (uint32_t)sight->tick;
    recent->line = line;
    recent->page = &line->pages[line->page_count - 1];
    recent->arc = knot ? knot : lc_worldline_last(line);
    return knot && lc_path_is_alive(knot) ? knot : NULL;
}

void lc_sight_prefetch(const lc_sight *sight, const lc_actor *owner)
{
    if (sight->index->plain)
        return;
    const float *place = owner->hints.place;
    lc_scan_prefetch(lc_grid_at(&sight->index->trails, (lc_lanes){place[0], place[1], place[2], 0}),
                     3);
    const lc_recent_cut *recent_cuts = owner->hints.recent_cuts;
    for (const lc_recent_cut *recent = recent_cuts; recent < recent_cuts + LC_RECENT_CUT_LIMIT;
         recent++) {
        if (!recent->arc || (uint32_t)sight->tick - recent->tick > sight->index->ticks_per_survey ||
            recent->target >= sight->index->targets.count)
            continue;
        lc_prefetch(&sight->index->targets.items[recent->target], 1);
        lc_prefetch(recent->line, 1);
        lc_prefetch(recent->page, 1);
        lc_prefetch(recent->arc, sizeof(lc_path));
        lc_prefetch((const lc_compact_knot *)recent->arc + 1, sizeof(lc_path));
        lc_prefetch((const lc_compact_knot *)recent->arc + 2, sizeof(lc_vec4));
    }
}

/* A body's outline only shrinks with speed, so whatever touches the probe at `eye` has a mark
 * within this of it. In a step, the two close at no more than 2c. */
static double reach_of(const lc_index *index, const lc_probe *probe, lc_vec4 eye)
{
    return probe->radius + 2 * probe->step.t + (eye.t - index->surveyed_at);
}

/* The trails that are near the eye. */
typedef struct trails {
    lc_scan scan;
    lc_lanes eye;
    float reach;
} trails;

static inline trails trails_within(const lc_sight *sight, double reach)
{
    lc_lanes eye = lc_lanes_of(lc_vec4_space(sight->eye));
    for (int axis = 0; axis < 3; axis++)
        sight->owner->hints.place[axis] = eye[axis];
    return (trails){lc_grid_at(&sight->index->trails, eye), eye, lc_grid_reach(reach)};
}

static inline bool next_trail(const lc_sight *sight, const lc_probe *probe, trails *near,
                              lc_mark *mark)
{
    while (lc_scan_next(&near->scan, near->eye, near->reach, mark)) {
        if (!is_spared(probe, mark->of.team) & (mark->of.target + 1 != sight->owner->target_number))
            return true;
    }
    return false;
}

static void near_among_trails(lc_sight *sight, const lc_probe *probe)
{
    const lc_index *index = sight->index;
    trails near = trails_within(sight, reach_of(index, probe, sight->eye));
    uint32_t considered = UINT32_MAX;
    for (lc_mark mark; next_trail(sight, probe, &near, &mark);) {
        if (mark.of.target == considered)
            continue;
        considered = mark.of.target;
        const lc_path *knot = arc_seen_of(sight, considered, &sight->eye);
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
    size_t count;   /* of the ticks that may yet be clear */
    uint32_t known; /* a bit for each of `eyes` */
    lc_vec4 eyes[LC_SURVEY_TICK_LIMIT + LC_STAGGER_LIMIT];
} way_ahead;

static lc_vec4 eye_ahead(const lc_sight *sight, way_ahead *way, size_t step)
{
    lc_costly_assert(step < way->count);
    if (!(way->known >> step & 1)) {
        double t = (double)(way->first + step) / sight->index->tick_rate;
        way->eyes[step] = lc_actor_event_at(sight->owner, t);
        way->known |= 1U << step;
    }
    return way->eyes[step];
}

/* Worldlines are settled only up to this tick, but light from near bodies is mostly older. */
static bool may_touch(const lc_sight *sight, const lc_vec4 *eye, const lc_probe *probe,
                      uint32_t number)
{
    const lc_target *target = &sight->index->targets.items[number];
    const lc_path *last = lc_worldline_last(target->line);
    const lc_path *knot = arc_seen_of(sight, number, eye);
    if (lc_in_past_cone(last->x, *eye)) {
        double settled = ((double)sight->tick - 0.01) / sight->index->tick_rate;
        if (lc_hyperbola_event(last, lc_hyperbola_on_past_cone(last, *eye)).t > settled)
            return true;
    }
    double reach = target->radius + probe->radius;
    return knot && lc_hyperbola_squared_range(knot, *eye) < reach * reach;
}

/* The ticks for which `mark` stays out of reach, from `eye` on, as they close at under 2c. */
static size_t ticks_apart(const lc_index *index, const lc_probe *probe, const lc_mark *mark,
                          lc_vec4 eye)
{
    double gap = lc_vec3_length(lc_vec3_sub(lc_mark_centre(mark), lc_vec4_space(eye))) -
                 mark->reach - reach_of(index, probe, eye);
    return gap > 0 ? 1 + (size_t)(int32_t)(gap * index->tick_rate / 2) : 0;
}

static void shorten_way(const lc_sight *sight, const lc_probe *probe, const lc_mark *mark,
                        way_ahead *way)
{
    size_t step = ticks_apart(sight->index, probe, mark, sight->eye);
    size_t passed = (size_t)(way->first - sight->tick);
    for (step = step > passed ? step - passed : 0; step < way->count;) {
        lc_vec4 eye = eye_ahead(sight, way, step);
        size_t apart = ticks_apart(sight->index, probe, mark, eye);
        if (apart == 0 && (probe->step.t > 0 || may_touch(sight, &eye, probe, mark->of.target)))
            way->count = step;
        step += apart > 0 ? apart : 1;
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
    double end = lc_min((double)waking_tick(sight), horizon * index->tick_rate + 1);
    way.count = (size_t)(int32_t)lc_max(end - (double)first, 0);

    lc_costly_assert(first >= sight->tick && way.count <= LC_COUNT(way.eyes));
    double span = ((double)(first + way.count - sight->tick) - 1) * index->tick_length;
    trails near = trails_within(sight, reach_of(index, probe, sight->eye) + 2 * span);
    for (lc_mark mark; way.count > 0 && next_trail(sight, probe, &near, &mark);)
        shorten_way(sight, probe, &mark, &way);
    return (double)(first + way.count) / index->tick_rate;
}
