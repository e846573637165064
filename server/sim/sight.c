#include "sight.h"

#include "hyperbola.h"
#include "scalar.h"
#include "worldline_cut.h"

/* The search for an enemy starts a little past the last one, and widens by this factor. */
static const double SEARCH_LEAD = 0.15;
static const double SEARCH_GROWTH = 1.4;
static const double FAR_AWAY = 1e9;

void lc_sight_look_from(lc_sight *sight, lc_actor *owner, lc_vec4 eye)
{
    sight->owner = owner;
    sight->eye = eye;
    sight->clear_until = INFINITY;
}

/* The arc on which the eye sees `target`, if that is alive. */
static const lc_state *living_arc(const lc_sight *sight, const lc_target *target, lc_cursor *hint)
{
    if (target->actor == sight->owner)
        return NULL;
    const lc_state *knot = lc_worldline_arc_seen_from(target->line, sight->eye, hint);
    return knot && lc_is_alive(knot) ? knot : NULL;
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
    LC_PUSH(sight->found, (lc_neighbour){lc_hyperbola_event(knot, s), u, target->radius,
                                         target->key, target->actor});
}

static void near_among_all(lc_sight *sight, const lc_probe *probe)
{
    LC_EACH (target, sight->index->targets) {
        const lc_state *knot = living_arc(sight, target, NULL);
        if (knot && !is_spared(probe, target->team))
            consider_neighbour(sight, target, probe, knot);
    }
    sight->clear_until = -INFINITY;
}

/* The owner's watch on `target`. If it has none, its oldest starts again from the newest knot. */
static lc_watch *watch_on(const lc_sight *sight, uint32_t target)
{
    lc_watch *watches = sight->owner->hints.watches;
    lc_watch *oldest = watches;
    for (lc_watch *watch = watches; watch < watches + LC_WATCH_LIMIT; watch++) {
        if (watch->target == target)
            return watch;
        oldest = watch->tick < oldest->tick ? watch : oldest;
    }
    *oldest = (lc_watch){.cursor = {UINT64_MAX}, .target = target};
    return oldest;
}

static void consider_watched(lc_sight *sight, uint32_t number, const lc_probe *probe)
{
    const lc_target *target = &sight->index->targets.items[number];
    const lc_worldline *line = target->line;
    lc_watch *watch = watch_on(sight, number);
    const lc_state *knot = living_arc(sight, target, &watch->cursor);
    watch->tick = sight->tick;
    watch->line = line;
    watch->page = &line->pages[line->page_count - 1];
    watch->arc = knot ? knot : lc_worldline_last(line);
    if (knot)
        consider_neighbour(sight, target, probe, knot);
}

void lc_sight_prefetch(const lc_sight *sight, const lc_actor *owner)
{
    if (sight->index->plain)
        return;
    lc_row row = lc_grid_at(&sight->index->trails, owner->hints.place);
    for (int i = 0; i < 16 && row.next + i < row.end; i += 2)
        lc_prefetch(row.next + i, 1);
    const lc_watch *watches = owner->hints.watches;
    for (const lc_watch *watch = watches; watch < watches + LC_WATCH_LIMIT; watch++) {
        if (sight->tick - watch->tick > 2 || watch->target >= sight->index->targets.count)
            continue;
        lc_prefetch(&sight->index->targets.items[watch->target], 1);
        lc_prefetch(watch->line, 1);
        lc_prefetch(watch->page, 1);
        lc_prefetch(watch->arc, 3 * sizeof(lc_state));
    }
}

/* A body's outline only shrinks with speed, so whatever touches the probe has its trail within the
 * probe's radius. The trail and the probe close at no more than 2c. */
static void near_among_trails(lc_sight *sight, const lc_probe *probe)
{
    const lc_index *index = sight->index;
    lc_vec3 place = lc_vec4_space(sight->eye);
    double reach = probe->radius + 2 * probe->step.t + (sight->eye.t - index->surveyed_at);
    uint32_t considered = UINT32_MAX;
    double least_gap = INFINITY;
    sight->owner->hints.place = place;
    for (lc_row row = lc_grid_at(&index->trails, place); row.next < row.end; row.next++) {
        const lc_mark *mark = row.next;
        /* Plain arithmetic here is much quicker than branches that cannot be foretold. */
        int ignored = (mark->target + 1 == sight->owner->target_number) |
                      (int)is_spared(probe, mark->team);
        double gap = lc_mark_distance(mark, place) - reach + ignored * FAR_AWAY;
        least_gap = lc_min(least_gap, gap);
        if (gap <= 0 && !ignored && mark->target != considered) {
            considered = mark->target;
            consider_watched(sight, considered, probe);
        }
    }
    sight->clear_until = sight->eye.t + least_gap / 2;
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
    sight->found.count = 0;
    if (is_served(sight, probe))
        near_among_trails(sight, probe);
    else
        near_among_all(sight, probe);
    LC_SORT(sight->found, by_key);
    return &sight->found;
}

/* The nearest enemy so far, or else the range. */
typedef struct nearest {
    double distance;
    uint64_t key;
    const lc_state *arc;
    double s;
} nearest;

static bool is_enemy(const lc_sight *sight, uint64_t team)
{
    return team != 0 && team != sight->owner->team;
}

static void consider_enemy(const lc_sight *sight, const lc_target *target, lc_cursor *hint,
                           nearest *best)
{
    const lc_state *knot = living_arc(sight, target, hint);
    if (!knot)
        return;
    double s = lc_hyperbola_on_past_cone(knot, sight->eye);
    lc_vec3 seen = lc_vec4_space(lc_hyperbola_event(knot, s));
    double distance = lc_vec3_length(lc_vec3_sub(seen, lc_vec4_space(sight->eye)));
    if (distance < best->distance || (distance == best->distance && target->key < best->key))
        *best = (nearest){distance, target->key, knot, s};
}

static nearest enemy_among_all(const lc_sight *sight, double range)
{
    nearest best = {.distance = range, .key = UINT64_MAX};
    LC_EACH (target, sight->index->targets) {
        if (is_enemy(sight, target->team))
            consider_enemy(sight, target, NULL, &best);
    }
    return best;
}

/* What is seen within `distance` was, a time `age` ago, within this, whatever its speed. */
static double reach_in_snapshot(double distance, double age)
{
    return lc_max(age, 2 * distance - age) * (1 + 1e-6);
}

static nearest enemy_in_snapshot(const lc_sight *sight, double range)
{
    nearest best = {.distance = range, .key = UINT64_MAX};
    const lc_snapshot *snapshot = lc_index_snapshot(sight->index, sight->eye.t - range);
    const lc_grid *grid = &snapshot->places;
    double age = sight->eye.t - snapshot->t;
    lc_vec3 place = lc_vec4_space(sight->eye);
    lc_cells cells = lc_grid_cells(grid, place, reach_in_snapshot(range, age));
    for (int32_t z = cells.low[2]; z <= cells.high[2]; z++) {
        for (int32_t y = cells.low[1]; y <= cells.high[1]; y++) {
            for (lc_row row = lc_grid_row(grid, &cells, y, z); row.next < row.end; row.next++) {
                const lc_mark *mark = row.next;
                if (is_enemy(sight, mark->team) &&
                    lc_mark_distance(mark, place) <= reach_in_snapshot(best.distance, age))
                    consider_enemy(sight, &sight->index->targets.items[mark->target],
                                   &(lc_cursor){mark->knots}, &best);
            }
        }
    }
    return best;
}

static nearest enemy_by_widening(const lc_sight *sight, double range)
{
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
        *enemy = (lc_sighting){lc_hyperbola_state(best.arc, best.s), best.distance};
    return best.arc != NULL;
}
