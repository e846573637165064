/* The questions that brains ask of a sight. */
#include "sight.h"

#include "hyperbola.h"

#include <assert.h>

enum {
    BATCH_SIZE = 4
};

/* The search starts a little past the last enemy, and widens by this factor. */
static const double SEARCH_LEAD = 0.15;
static const double SEARCH_GROWTH = 1.4;

/* The nearest enemy so far, or else the range. */
typedef struct nearest {
    double distance;
    uint64_t key;
    const lc_path *arc;
    double s;
} nearest;

static bool is_enemy(const lc_sight *sight, uint64_t team)
{
    return (team != 0) & (team != sight->owner->team);
}

static void consider_enemy(const lc_sight *sight, const lc_target *target, lc_glimpse *glimpse,
                           nearest *best)
{
    const lc_path *knot = lc_living_arc(sight, target, &glimpse->cursor);
    if (!knot)
        return;
    double s = lc_hyperbola_on_past_cone(knot, sight->eye);
    lc_vec4 seen = lc_hyperbola_event(knot, s);
    double distance = lc_vec3_length(lc_vec4_space(lc_vec4_sub(seen, sight->eye)));
    bool is_nearer =
        distance < best->distance || (distance == best->distance && target->key < best->key);
    if (!is_nearer)
        return;
    if (sight->place && lc_place_still_blocks(sight->place, lc_vec4_space(sight->eye),
                                              lc_vec4_space(seen), &glimpse->blocker))
        glimpse->hidden_at = sight->eye.t;
    else
        *best = (nearest){distance, target->key, knot, s};
}

static nearest enemy_among_all(const lc_sight *sight, double range)
{
    nearest best = {.distance = range, .key = UINT64_MAX};
    LC_EACH (target, sight->index->targets) {
        if (is_enemy(sight, target->team))
            consider_enemy(sight, target, &(lc_glimpse){.blocker = UINT16_MAX}, &best);
    }
    return best;
}

/* What is seen within `distance` was, a time `age` ago, within this, whatever its speed. */
static double reach_in_snapshot(double distance, double age)
{
    return lc_max(age, 2 * distance - age) * (1 + 1e-6);
}

/* Enemies that are cut together, so that their misses of the cache overlap. */
typedef struct batch {
    lc_mark marks[BATCH_SIZE];
    size_t count;
} batch;

static void prefetch_batch(const lc_target *targets, const batch *waiting)
{
    for (size_t i = 0; i < waiting->count; i++)
        lc_prefetch(targets[waiting->marks[i].of.target].line, sizeof(lc_worldline));
    for (size_t i = 0; i < waiting->count; i++) {
        const lc_worldline *line = targets[waiting->marks[i].of.target].line;
        uint64_t guess = waiting->marks[i].of.knots - line->forgotten;
        for (uint64_t knot = guess - 2; knot != guess + 2; knot++) {
            if (knot < line->count)
                lc_prefetch(lc_knot_at(line, (size_t)knot), sizeof(lc_path));
        }
    }
}

static void consider_mark(const lc_sight *sight, const lc_mark *mark, nearest *best)
{
    lc_glimpse first = {mark->of.target + 1, UINT16_MAX, -INFINITY, {mark->of.knots}};
    lc_glimpse *glimpses = sight->owner->glimpses;
    lc_glimpse *glimpse = glimpses ? &glimpses[mark->of.target % LC_GLIMPSE_LIMIT] : &first;
    if (glimpse->target != first.target)
        *glimpse = first;
    consider_enemy(sight, &sight->index->targets.items[mark->of.target], glimpse, best);
}

/* A search that widens meets the same bodies again. */
static bool was_just_hidden(const lc_sight *sight, const lc_mark *mark)
{
    const lc_glimpse *glimpse = &sight->owner->glimpses[mark->of.target % LC_GLIMPSE_LIMIT];
    return (glimpse->target == mark->of.target + 1) & (glimpse->hidden_at == sight->eye.t);
}

static void consider_batch(const lc_sight *sight, batch *waiting, double age, nearest *best)
{
    if (!sight->place)
        prefetch_batch(sight->index->targets.items, waiting);
    for (size_t i = 0; i < waiting->count; i++) {
        const lc_mark *mark = &waiting->marks[i];
        if (lc_mark_is_within(mark, sight->eye, reach_in_snapshot(best->distance, age)))
            consider_mark(sight, mark, best);
    }
    waiting->count = 0;
}

static void prefetch_cells(const lc_grid *grid, const lc_cells *cells)
{
    for (int32_t z = cells->low[2]; z <= cells->high[2]; z++) {
        for (int32_t y = cells->low[1]; y <= cells->high[1]; y++)
            lc_scan_prefetch(lc_grid_row(grid, cells, y, z), 2);
    }
}

static const lc_snapshot *snapshot_nearest_to(const lc_index *index, double t)
{
    size_t held = index->snapshots_taken;
    assert(held > 0 && !index->changed);
    if (held > LC_SNAPSHOT_LIMIT)
        held = LC_SNAPSHOT_LIMIT;
    double interval = (double)index->ticks_per_survey * index->tick_length;
    size_t age = (size_t)lc_clamp((index->surveyed_at - t) / interval + 0.5, 0, (double)held - 1);
    return &index->snapshots[(index->snapshots_taken - 1 - age) % LC_SNAPSHOT_LIMIT];
}

static nearest enemy_in_snapshot(const lc_sight *sight, double range)
{
    nearest best = {.distance = range, .key = UINT64_MAX};
    const lc_snapshot *snapshot = snapshot_nearest_to(sight->index, sight->eye.t - range);
    const lc_grid *grid = &snapshot->places;
    double age = sight->eye.t - snapshot->t;
    lc_lanes eye = lc_lanes_of(lc_vec4_space(sight->eye));
    float reach = lc_grid_reach(reach_in_snapshot(range, age));
    lc_cells cells = lc_grid_cells(grid, eye, reach);
    batch waiting;
    waiting.count = 0;
    prefetch_cells(grid, &cells);
    for (int32_t z = cells.low[2]; z <= cells.high[2]; z++) {
        for (int32_t y = cells.low[1]; y <= cells.high[1]; y++) {
            lc_scan row = lc_grid_row(grid, &cells, y, z);
            while (lc_scan_next(&row, eye, reach, &waiting.marks[waiting.count])) {
                const lc_mark *mark = &waiting.marks[waiting.count];
                waiting.count += (size_t)is_enemy(sight, mark->of.team) &
                                 (size_t) !(sight->place && was_just_hidden(sight, mark));
                if (waiting.count < BATCH_SIZE)
                    continue;
                consider_batch(sight, &waiting, age, &best);
                reach = lc_grid_reach(reach_in_snapshot(best.distance, age));
            }
        }
    }
    consider_batch(sight, &waiting, age, &best);
    return best;
}

static nearest enemy_by_widening(const lc_sight *sight, double range)
{
    /* A search for what is not there would widen over the whole swarm. */
    if (!sight->index->has_other_teams && !is_enemy(sight, sight->index->first_team))
        return (nearest){0};
    if (sight->place && !sight->owner->glimpses)
        sight->owner->glimpses = lc_allocate(LC_GLIMPSE_LIMIT, sizeof(lc_glimpse));
    double *last = &sight->owner->hints.enemy_distance;
    double tried = lc_min(*last + SEARCH_LEAD, range);
    nearest best = enemy_in_snapshot(sight, tried);
    while (!best.arc && tried < range) {
        tried = lc_min(tried * SEARCH_GROWTH + SEARCH_LEAD, range);
        best = enemy_in_snapshot(sight, tried);
    }
    *last = best.distance;
    return best;
}

bool lc_sight_nearest_enemy(lc_sight *sight, double range, lc_sighting *enemy)
{
    nearest best =
        sight->index->plain ? enemy_among_all(sight, range) : enemy_by_widening(sight, range);
    if (best.arc)
        *enemy = (lc_sighting){{.x = lc_hyperbola_event(best.arc, best.s),
                                .u = lc_hyperbola_velocity(best.arc, best.s),
                                .flags = best.arc->flags,
                                .health = best.arc->health},
                               best.distance};
    return best.arc != NULL;
}

void lc_sight_foes(const lc_sight *sight, lc_outlook *outlook)
{
    LC_EACH (target, sight->index->targets) {
        const lc_path *knot =
            is_enemy(sight, target->team) ? lc_living_arc(sight, target, NULL) : NULL;
        if (!knot)
            continue;
        double s = lc_hyperbola_on_past_cone(knot, sight->eye);
        lc_blip blip = {target->key, lc_hyperbola_event(knot, s), lc_hyperbola_velocity(knot, s)};
        if (sight->eye.t - blip.x.t < sight->index->sight &&
            lc_outlook_has_room(outlook, blip.x.t) && !lc_sight_is_blocked(sight, blip.x))
            lc_outlook_add(outlook, (lc_foe){blip, knot->flags, knot->health});
    }
}
