#include "index.h"

#include "scalar.h"
#include "trail.h"
#include "worldline_cut.h"

#include <assert.h>

enum {
    TARGETS_IN_A_JOB = 128,
    TARGETS_IN_A_CROWD = 2000,
    /* The largest eye in this many looks at every body, so as not to loosen the index for all. */
    RARE_EYES = 256
};

static const double SURVEY_INTERVAL = 0.14;

typedef LC_ARRAY(double) radii;

static void add_radii(radii *all, double radius, size_t count)
{
    for (size_t i = 0; i < count; i++)
        LC_PUSH(*all, radius);
}

static int by_falling_size(const void *a, const void *b)
{
    return LC_ORDER(*(const double *)b, *(const double *)a);
}

typedef struct sizes {
    double common;
    double largest;
} sizes;

/* Frees `all`. */
static sizes sizes_of(radii all)
{
    LC_PUSH(all, 0);
    LC_SORT(all, by_falling_size);
    sizes found = {all.items[all.count / RARE_EYES], all.items[0]};
    free(all.items);
    return found;
}

static sizes hull_sizes(const lc_setup *setup)
{
    radii all = {0};
    add_radii(&all, setup->pilots.fleet.hull.radius, LC_SEAT_LIMIT);
    LC_EACH (script, setup->scripts)
        add_radii(&all, script->hull.radius, 1);
    LC_EACH (swarm, setup->swarms)
        add_radii(&all, swarm->fleet.hull.radius, (size_t)swarm->count);
    return sizes_of(all);
}

static sizes shot_sizes(const lc_setup *setup)
{
    radii all = {0};
    for (size_t i = 0; i < LC_WEAPON_LIMIT; i++)
        add_radii(&all, lc_setup_weapon(setup, i)->radius, LC_SEAT_LIMIT);
    LC_EACH (swarm, setup->swarms)
        add_radii(&all, swarm->fleet.gun.radius, (size_t)swarm->count);
    return sizes_of(all);
}

lc_index lc_index_make(const lc_setup *setup, bool plain)
{
    sizes hulls = hull_sizes(setup);
    sizes shots = shot_sizes(setup);
    double eye_radius = lc_max(hulls.common, shots.common);
    return (lc_index){
        .has_solids = setup->arena.place != NULL,
        .has_sites = setup->game.depot_count + setup->game.beacon_count > 0,
        .plain = plain,
        .tick_rate = setup->tick_rate,
        .tick_length = 1 / setup->tick_rate,
        .ticks_per_survey =
            (uint64_t)lc_clamp(SURVEY_INTERVAL * setup->tick_rate, 1, LC_SURVEY_TICK_LIMIT),
        .eye_radius = eye_radius,
        .shot_radius = shots.common,
        .serves_every_size = hulls.largest <= eye_radius && shots.largest <= shots.common,
        .sight = setup->pilots.sight > 0 ? setup->pilots.sight : INFINITY,
        .memory = INFINITY,
        .eye_range = LC_OUTER_WALL * setup->arena.radius,
    };
}

void lc_index_free(lc_index *index)
{
    LC_EACH (target, index->targets)
        lc_actor_destroy(target->actor);
    LC_EACH (marks, index->trails_by_job)
        free(marks->items);
    for (size_t i = 0; i < LC_SNAPSHOT_LIMIT; i++)
        lc_grid_free(&index->snapshots[i].places);
    lc_grid_free(&index->trails);
    free(index->trails_by_job.items);
    free(index->all_trails.items);
    free(index->places.items);
    free(index->helmed.items);
    free(index->targets.items);
}

void lc_index_add(lc_index *index, lc_actor *actor)
{
    assert(actor->target_number == 0 && actor->body->info.radius > 0);
    const lc_body *body = actor->body;
    LC_PUSH(index->targets, (lc_target){body->line, body->info.radius, actor->key, actor->team,
                                        actor, 0, 0, actor->role == LC_ROLE_SCRIPT});
    actor->target_number = (uint32_t)index->targets.count;
    index->first_team = index->first_team ? index->first_team : actor->team;
    index->has_other_teams |= actor->team != 0 && actor->team != index->first_team;
    index->changed = true;
}

static lc_snapshot *newest_snapshot(lc_index *index)
{
    return &index->snapshots[(index->snapshots_taken - 1) % LC_SNAPSHOT_LIMIT];
}

/* Whole pages go, once no eye can feel them or see so far back. */
static void forget_pages(const lc_index *index, lc_target *target)
{
    lc_worldline *line = target->line;
    for (size_t old = LC_PAGE_KNOTS - line->first; old < line->count; old = LC_PAGE_KNOTS) {
        double kept_until = lc_knot_at(line, old)->x.t + index->memory;
        target->forget_at = (float)kept_until;
        if (index->covered_at <= kept_until || line->forgotten + old > target->first_felt)
            return;
        lc_worldline_forget(line, old);
    }
}

static void survey_targets(void *context, size_t job)
{
    lc_index *index = context;
    lc_marks trails = index->trails_by_job.items[job];
    lc_mark *places = index->places.items;
    size_t first = job * TARGETS_IN_A_JOB;
    size_t end = lc_job_end(job, TARGETS_IN_A_JOB, index->targets.count);
    for (size_t i = first; i < end; i++) {
        lc_target *target = &index->targets.items[i];
        lc_trail_prefetch(index, i, end);
        places[i] = lc_mark_around(lc_trail_cover(index, (uint32_t)i, &trails), 0);
        places[i].of = (lc_mark_owner){
            (uint32_t)i, (uint32_t)(target->line->forgotten + target->line->count), target->team};
        if (index->covered_at >= target->forget_at && index->memory < INFINITY && !target->scripted)
            forget_pages(index, target);
    }
    index->trails_by_job.items[job] = trails;
}

/* The box around those of `places` that are in the arena. */
static lc_box bounds_of(const lc_marks *places, double range)
{
    lc_box box = lc_box_empty();
    LC_EACH (mark, *places) {
        lc_vec3 place = lc_mark_centre(mark);
        if (lc_vec3_dot(place, place) <= range * range)
            box = lc_box_with(box, place);
    }
    return box.low.x <= box.high.x ? box : (lc_box){0};
}

static void gather_trails(lc_index *index, lc_box bounds)
{
    index->all_trails.count = 0;
    LC_EACH (marks, index->trails_by_job) {
        LC_EACH (mark, *marks)
            LC_PUSH(index->all_trails, *mark);
    }
    /* While the survey holds, an eye and a trail close at up to 2c. One cell lists all they meet.
     */
    lc_grid_sort(&index->trails, &index->all_trails, bounds,
                 index->eye_radius + 2 * lc_index_span(index));
}

static void sort_grid(void *context, size_t job)
{
    lc_index *index = context;
    lc_box bounds = bounds_of(&index->places, index->eye_range);
    if (job == 0)
        gather_trails(index, bounds);
    else
        lc_grid_sort(&newest_snapshot(index)->places, &index->places, bounds, 0);
}

static void list_the_helmed(lc_index *index)
{
    index->helmed.count = 0;
    for (uint32_t i = 0; i < index->targets.count; i++) {
        if (index->targets.items[i].actor->helm)
            LC_PUSH(index->helmed, i);
    }
}

static void cover_trails(lc_index *index, uint64_t tick, lc_pool *pool)
{
    index->covered_at = (double)tick / index->tick_rate;
    if (index->plain)
        return;
    LC_RESERVE(index->places, index->targets.count);
    index->places.count = index->targets.count;
    size_t jobs = (index->targets.count + TARGETS_IN_A_JOB - 1) / TARGETS_IN_A_JOB;
    while (index->trails_by_job.count < jobs)
        LC_PUSH(index->trails_by_job, (lc_marks){0});
    LC_EACH (marks, index->trails_by_job)
        marks->count = 0;
    assert(index->targets.count < UINT32_MAX);
    lc_pool_run(pool, survey_targets, index, jobs);
}

void lc_index_prepare(lc_index *index, uint64_t tick, lc_pool *pool)
{
    if (index->is_crowd && tick + 1 == index->next_survey)
        cover_trails(index, tick, pool);
}

void lc_index_survey(lc_index *index, uint64_t tick, lc_pool *pool)
{
    if (index->changed && index->has_sites)
        list_the_helmed(index);
    index->is_crowd = index->is_watched && index->targets.count >= TARGETS_IN_A_CROWD &&
                      index->ticks_per_survey > LC_STAGGER_LIMIT;
    if (index->changed || !index->is_crowd)
        cover_trails(index, tick, pool);
    /* Older snapshots lack the new targets, or number them differently. */
    index->snapshots_taken = index->changed ? 1 : index->snapshots_taken + 1;
    index->changed = false;
    index->surveyed_at = index->covered_at;
    index->next_survey = tick + index->ticks_per_survey;
    if (index->plain)
        return;
    newest_snapshot(index)->t = index->surveyed_at;
    lc_pool_run(pool, sort_grid, index, 2);
}
