#include "highlights.h"

#include "lock.h"
#include "scalar.h"
#include "viewer.h"
#include "wire_slice.h"
#include "worldline_cut.h"

enum {
    /* The bodies that a take shows, so that it stays small in any crowd. */
    SHIPS_IN_CAST = 12,
    SHOTS_IN_CAST = 60
};

/* A take starts a little before the shot, and ends a little after its eye has seen the kill. Of a
 * slower shot, or a further kill, only so much is shown. LC_HINDSIGHT covers the sum. */
static const double LEAD_IN = 1.2;
static const double LEAD_OUT = 0.8;
static const double LONGEST_FLIGHT = 4;
static const double SLICE_INTERVAL = 1.0 / 15;

static double distance_between(lc_vec4 a, lc_vec4 b)
{
    return lc_vec3_length(lc_vec4_space(lc_vec4_sub(a, b)));
}

/* A long shot between fast ships is the best, and better still if a person took part. */
static double merit_of(const lc_body *killer, const lc_body *victim, const lc_signal *kill)
{
    double gamma =
        lc_boost(lc_body_state_by(killer, kill->fired.t).u, lc_body_state_by(victim, kill->x.t).u)
            .t;
    double people = 1;
    people += killer->info.kind == LC_KIND_PILOT && !killer->info.bot ? 3 : 0;
    people += victim->info.kind == LC_KIND_PILOT && !victim->info.bot ? 0.5 : 0;
    return (0.5 + lc_min(distance_between(kill->x, kill->fired), LONGEST_FLIGHT)) * sqrt(gamma) *
           people;
}

void lc_highlights_note(lc_highlights *highlights, const lc_match *match, const lc_event *event,
                        const lc_signal *signal)
{
    if (event->shooter == event->body || !lc_tally_is_seated(match->tally, event->shooter))
        return;
    const lc_world *world = lc_sim_world(match->sim);
    const lc_body *shooter = lc_world_find(world, event->shooter);
    const lc_body *target = lc_world_find(world, event->body);
    const lc_body *shot = lc_world_find(world, event->shot);
    if (!shooter || !target || !shot)
        return;
    lc_vec4 p = lc_knot_at(shot->line, 0)->u;
    if (event->kind == LC_EVENT_HIT) {
        lc_feat_offer(&highlights->feats.longest, signal->shooter_name,
                      distance_between(signal->x, signal->fired));
        lc_feat_offer(&highlights->feats.bluest, signal->shooter_name,
                      signal->factor > 0
                          ? signal->factor
                          : lc_energy_factor(p, lc_body_state_by(shooter, signal->fired.t).u,
                                             lc_body_state_by(target, signal->x.t).u));
    }
    double merit = event->kind == LC_EVENT_DEATH ? merit_of(shooter, target, signal) : 0;
    if (merit > highlights->merit) {
        highlights->merit = merit;
        highlights->kill = *signal;
        highlights->hit = *signal;
        highlights->hit.kind = LC_EVENT_HIT;
        /* A shot ends where it strikes, but a mine does so where it lies. */
        if (lc_worldline_last(shot->line)->x.t < signal->x.t && !lc_vec3_is_zero(lc_vec4_space(p)))
            highlights->hit.x = lc_worldline_last(shot->line)->x;
        highlights->shot = event->shot;
        highlights->awaits_takes = true;
    }
}

static double start_of(const lc_signal *kill)
{
    return lc_max(kill->fired.t, kill->x.t - LONGEST_FLIGHT) - LEAD_IN;
}

typedef struct extra {
    double remoteness;
    lc_body *body;
} extra;

static int nearest_first(const void *a, const void *b)
{
    const extra *first = a;
    const extra *second = b;
    if (first->remoteness != second->remoteness)
        return LC_ORDER(first->remoteness, second->remoteness);
    return LC_ORDER(first->body->info.id, second->body->info.id);
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER((*(lc_body *const *)a)->info.id, (*(lc_body *const *)b)->info.id);
}

/* The three that made the kill, and those nearest to it. The caller frees `bodies.items`. */
static lc_world cast_of(const lc_highlights *highlights, const lc_world *world)
{
    const lc_signal *kill = &highlights->kill;
    LC_ARRAY(extra) extras = {0};
    LC_EACH (body, world->bodies) {
        uint64_t id = (*body)->info.id;
        if (lc_worldline_count((*body)->line) == 0)
            continue;
        lc_state state = lc_body_state_by(*body, kill->x.t);
        double remoteness = distance_between(state.x, kill->x) + fabs(state.x.t - kill->x.t);
        bool is_party = id == kill->body || id == kill->shooter || id == highlights->shot;
        LC_PUSH(extras, (extra){is_party ? -1 : remoteness, *body});
    }
    LC_SORT(extras, nearest_first);
    lc_world cast = *world;
    cast.bodies = (lc_world){0}.bodies;
    int ships = 0;
    int shots = 0;
    LC_EACH (each, extras) {
        if (each->body->info.kind == LC_KIND_SHOT ? shots++ < SHOTS_IN_CAST
                                                  : ships++ < SHIPS_IN_CAST)
            LC_PUSH(cast.bodies, each->body);
    }
    free(extras.items);
    LC_SORT(cast.bodies, by_id);
    return cast;
}

/* Past its end, or the match's at the time `now`, it coasts. */
static lc_state eye_at(const lc_body *own, double t, double now)
{
    lc_state eye = lc_body_state_by(own, lc_min(t, now));
    if (t <= now && !(eye.flags & LC_ENDED))
        return eye;
    eye.accel = eye.thrust = eye.spin = (lc_vec3){0};
    return lc_arc_at_time(&eye, t);
}

/* The match will be over when it is sent, so it holds what solids hide too. */
static void cut_take(lc_bytes *take, const lc_world *cast, const lc_body *own,
                     const lc_highlights *highlights, double now)
{
    const lc_signal *kill = &highlights->kill;
    lc_viewer *viewer = lc_viewer_create(own, LC_VIEW_THRIFTY);
    lc_viewer_await(viewer, &highlights->hit);
    lc_viewer_await(viewer, kill);
    lc_slice slice = {0};
    double end = kill->x.t + LONGEST_FLIGHT + LEAD_OUT;
    double start = lc_max(start_of(kill), lc_knot_at(own->line, 0)->x.t);
    for (int frame = 0; frame < LC_TAKE_SLICE_LIMIT; frame++) {
        double t = start + frame * SLICE_INTERVAL;
        lc_state eye = eye_at(own, t, now);
        size_t before = take->count;
        lc_viewer_cut(viewer, cast, &eye, &slice);
        slice.pace = 1;
        lc_frame_slice(take, &slice);
        if (lc_in_past_cone(kill->x, eye.x))
            end = lc_min(end, t + LEAD_OUT);
        if (take->count > LC_TAKE_BYTE_LIMIT)
            take->count = before;
        if (take->count == before || t >= end)
            break;
    }
    lc_slice_free(&slice);
    lc_viewer_destroy(viewer);
}

void lc_highlights_tend(lc_highlights *highlights, const lc_match *match, bool is_over)
{
    const lc_signal *kill = &highlights->kill;
    if (!highlights->awaits_takes ||
        (!is_over && lc_sim_time(match->sim) < kill->x.t + LONGEST_FLIGHT + LEAD_OUT))
        return;
    highlights->awaits_takes = false;
    lc_world cast = cast_of(highlights, lc_sim_world(match->sim));
    const lc_body *eyes[] = {[LC_KILLERS_EYE] = lc_world_find(&cast, kill->shooter),
                             [LC_VICTIMS_EYE] = lc_world_find(&cast, kill->body)};
    for (size_t i = 0; eyes[0] && eyes[1] && i < LC_KILL_EYES; i++) {
        highlights->takes[i].count = 0;
        cut_take(&highlights->takes[i], &cast, eyes[i], highlights, lc_sim_time(match->sim));
    }
    free(cast.bodies.items);
}

void lc_highlights_free(lc_highlights *highlights)
{
    for (size_t i = 0; i < LC_KILL_EYES; i++)
        free(highlights->takes[i].items);
    *highlights = (lc_highlights){0};
}
