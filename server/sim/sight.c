#include "sight.h"

#include "hyperbola.h"
#include "scalar.h"
#include "worldline_cut.h"

#include <string.h>

_Static_assert(offsetof(lc_nearby, target) == offsetof(lc_mark, target) &&
                   offsetof(lc_nearby, knots_seen) == offsetof(lc_mark, knots),
               "what is nearby starts as its mark does");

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

static const lc_state *arc_seen_of(lc_nearby *near, lc_vec4 eye)
{
    const lc_worldline *line = near->line;
    uint64_t newest = line->forgotten + line->count;
    lc_cursor cursor = {newest - (uint32_t)((uint32_t)newest - near->knots_seen)};
    const lc_state *knot = lc_worldline_arc_seen_from(line, eye, &cursor);
    near->knots_seen = (uint32_t)cursor.knots_seen;
    near->arc = knot;
    return knot && lc_is_alive(knot) ? knot : NULL;
}

void lc_sight_prefetch(const lc_sight *sight, const lc_actor *owner)
{
    const lc_hints *hints = &owner->hints;
    if (sight->index->plain)
        return;
    if (hints->survey != sight->index->surveys || hints->nearby_count > LC_NEARBY_LIMIT) {
        lc_prefetch(lc_grid_at(&sight->index->trails, hints->place).next, 12 * sizeof(lc_mark));
        return;
    }
    for (const lc_nearby *near = hints->nearby; near < hints->nearby + hints->nearby_count;
         near++) {
        lc_prefetch(&sight->index->targets.items[near->target], 1);
        lc_prefetch(near->line, sizeof(lc_worldline));
        if (!near->arc)
            continue;
        lc_prefetch(near->arc, offsetof(lc_state, health));
        lc_prefetch((const lc_state *)near->arc + 1, offsetof(lc_state, health));
    }
}

/* A body's outline only shrinks with speed, so whatever touches the probe at the time `t` has a
 * mark within this of it. In a step, the two close at no more than 2c. */
static double reach_of(const lc_index *index, const lc_probe *probe, double t)
{
    return probe->radius + 2 * probe->step.t + (t - index->surveyed_at);
}

static inline bool is_within(const lc_nearby *near, lc_vec3 place, double reach)
{
    lc_vec3 way = lc_vec3_sub((lc_vec3){near->centre[0], near->centre[1], near->centre[2]}, place);
    return lc_vec3_dot(way, way) <= (reach + near->reach) * (reach + near->reach);
}

typedef struct nearby_run {
    lc_nearby *next;
    lc_nearby *end;
} nearby_run;

/* The loop has no branch, since none could be foretold. */
static nearby_run gather(lc_sight *sight, const lc_probe *probe, double reach)
{
    const lc_index *index = sight->index;
    lc_mark_run row = lc_grid_at(&index->trails, lc_vec4_space(sight->eye));
    if (sight->gathered.capacity <= (size_t)(row.end - row.next))
        LC_RESERVE(sight->gathered, (size_t)(row.end - row.next) + 1);
    nearby_run run = {sight->gathered.items, sight->gathered.items};
    for (; row.next < row.end; row.next++) {
        const lc_mark *mark = row.next;
        memcpy(run.end, mark, offsetof(lc_nearby, line));
        run.end += (int)lc_mark_is_within(mark, sight->eye, reach) &
                   (int)!is_spared(probe, mark->team) &
                   (mark->target + 1 != sight->owner->target_number);
    }
    for (lc_nearby *near = run.next; near < run.end; near++) {
        near->line = index->targets.items[near->target].line;
        near->arc = NULL;
    }
    return run;
}

/* The tick by which the owner must look at the next survey. */
static uint64_t waking_tick(const lc_sight *sight)
{
    const lc_index *index = sight->index;
    return index->next_survey + (index->is_crowd ? 1 + (sight->owner->key >> 32) % LC_STAGGER_LIMIT : 0);
}

/* All that the owner may meet until then, however it moves. It keeps them, if they fit,
 * since it probes in only one way. Otherwise they need only serve until the time `until`. */
static nearby_run nearby_marks(lc_sight *sight, const lc_probe *probe, double until)
{
    const lc_index *index = sight->index;
    lc_hints *hints = &sight->owner->hints;
    if (hints->survey == index->surveys && hints->nearby_count <= LC_NEARBY_LIMIT)
        return (nearby_run){hints->nearby, hints->nearby + hints->nearby_count};
    until = hints->survey == index->surveys ? until : (double)(waking_tick(sight) - 1) * index->tick_length;
    lc_probe longest = {probe->radius, {.t = probe->step.t > 0 ? index->tick_length : 0}, 0};
    nearby_run run = gather(
        sight, probe, (1 + 1e-9) * (reach_of(index, &longest, until) + (until - sight->eye.t)));
    if (hints->survey == index->surveys)
        return run;
    hints->survey = index->surveys;
    hints->place = lc_vec4_space(sight->eye);
    hints->nearby_count = (uint32_t)(run.end - run.next);
    if (hints->nearby_count > LC_NEARBY_LIMIT)
        return run;
    memcpy(hints->nearby, run.next, hints->nearby_count * sizeof *run.next);
    return (nearby_run){hints->nearby, hints->nearby + hints->nearby_count};
}

static void near_among_trails(lc_sight *sight, const lc_probe *probe)
{
    const lc_index *index = sight->index;
    double reach = reach_of(index, probe, sight->eye.t);
    uint32_t considered = UINT32_MAX;
    for (nearby_run run = nearby_marks(sight, probe, sight->eye.t); run.next < run.end;
         run.next++) {
        if (!is_within(run.next, lc_vec4_space(sight->eye), reach) ||
            run.next->target == considered)
            continue;
        considered = run.next->target;
        const lc_state *knot = arc_seen_of(run.next, sight->eye);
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

/* The owner's way through the coming ticks. The chord is quick, and within `bulge` of the arc. */
typedef struct way_ahead {
    uint64_t first;
    size_t count;     /* of the ticks that may yet be clear */
    lc_vec3 velocity; /* along the chord */
    double bulge;
    uint32_t known; /* a bit for each of the events that has been worked out */
    lc_vec4 eyes[LC_SURVEY_TICK_LIMIT + LC_STAGGER_LIMIT];
} way_ahead;

static lc_vec4 eye_ahead(const lc_sight *sight, way_ahead *way, size_t step)
{
    lc_costly_assert(step < way->count);
    if (!(way->known >> step & 1))
        way->eyes[step] =
            lc_actor_event_at(sight->owner, (double)(way->first + step) / sight->index->tick_rate);
    way->known |= 1U << step;
    return way->eyes[step];
}

/* No place accelerates faster than its body feels. The arc may start within this tick, so the
 * chord starts from the first tick that is asked about. */
static void draw_chord(const lc_sight *sight, way_ahead *way)
{
    lc_vec4 from = eye_ahead(sight, way, 0);
    lc_vec4 chord = lc_vec4_sub(eye_ahead(sight, way, way->count - 1), from);
    way->velocity = lc_vec3_scale(lc_vec4_space(chord), chord.t > 0 ? 1 / chord.t : 0);
    way->bulge = lc_vec3_length(sight->owner->ship.knot.accel) * chord.t * chord.t / 8 + 1e-9;
}

/* Worldlines are settled only up to this tick, but light from near bodies is mostly older. */
static bool may_touch(const lc_sight *sight, const lc_probe *probe, lc_nearby *near, lc_vec4 eye)
{
    const lc_state *knot = arc_seen_of(near, eye);
    if (near->knots_seen == (uint32_t)(near->line->forgotten + near->line->count)) {
        const lc_state *last = lc_worldline_last(near->line);
        double settled = ((double)sight->tick - 0.01) * sight->index->tick_length;
        if (lc_hyperbola_event(last, lc_hyperbola_on_past_cone(last, eye)).t > settled)
            return true;
    }
    double reach = sight->index->targets.items[near->target].radius + probe->radius;
    return knot && lc_hyperbola_squared_range(knot, eye) < reach * reach;
}

static void shorten_way(const lc_sight *sight, const lc_probe *probe, lc_nearby *near,
                        way_ahead *way)
{
    const lc_index *index = sight->index;
    lc_vec3 stride = lc_vec3_scale(way->velocity, index->tick_length);
    lc_vec3 place = lc_vec4_space(way->eyes[0]);
    double reach = reach_of(index, probe, way->eyes[0].t) + way->bulge;
    for (size_t step = 0; step < way->count; step++) {
        if (is_within(near, place, reach) &&
            (probe->step.t > 0 || may_touch(sight, probe, near, eye_ahead(sight, way, step))))
            way->count = step;
        place = lc_vec3_add(place, stride);
        reach += index->tick_length;
    }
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
    double ticks = lc_min(horizon * index->tick_rate, (double)waking_tick(sight)) - (double)first;
    way.count = ticks > 0 ? (size_t)ticks + ((double)(size_t)ticks < ticks) : 0;

    lc_costly_assert(first >= sight->tick && way.count <= LC_COUNT(way.eyes));
    double until = (double)(first + way.count - 1) * index->tick_length;
    double reach = reach_of(index, probe, until) + (until - sight->eye.t) + 1e-9;
    nearby_run run = way.count > 0 ? nearby_marks(sight, probe, until) : (nearby_run){0};
    for (; run.next < run.end && way.count > 0; run.next++) {
        if (!is_within(run.next, lc_vec4_space(sight->eye), reach))
            continue;
        if (!way.known)
            draw_chord(sight, &way);
        shorten_way(sight, probe, run.next, &way);
    }
    return (double)(first + way.count) / index->tick_rate;
}
