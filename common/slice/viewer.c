#include "viewer.h"

#include "packing.h"
#include "scalar.h"
#include "worldline_cut.h"

enum {
    /* Bytes, as they roughly come out on the wire. */
    BUDGET_PER_SLICE = 3200,
    BUDGET_LIMIT = 32768,
    SHIP_BYTES = 48,
    SHOT_BYTES = 36,
    INTRODUCTION_BYTES = 44,
    SHOT_INTRODUCTION_BYTES = 16,
    /* Signals that only decorate the picture, such as a hit on one NPC by another. */
    MINOR_SIGNALS_PER_SLICE = 8,
    /* A client that reads nothing is dropped long before this. */
    SIGNALS_AWAITED = 16384,
    SIGNALS_PER_SLICE = 256
};

static const double VISIBLE_ANGLE = 1.2e-3;
/* A shot is a streak that flies straight, so a small error in it does not show. */
static const double SHOT_LENIENCE = 0.25;
/* Rounding alone makes a guess drift, so even an unchanged arc is checked this often. */
static const double RECHECK_INTERVAL = 0.25;
static const double MINOR_SIGNAL_RANGE = 20;

typedef struct record {
    uint64_t world_id;
    const lc_body *body;
    double due; /* it needs no look before this time */
    lc_cursor cursor;
    uint64_t sent_arc; /* the cursor when it was last sent */
    double recheck_at;
    uint32_t id;    /* 0 until it is first sent */
    lc_state *sent; /* what the client has, or NULL while it is not shown */
} record;

typedef struct candidate {
    double urgency;
    record *record;
    const lc_state *knot;
} candidate;

struct lc_viewer {
    lc_viewer_mode mode;
    lc_body_info own;
    uint32_t last_id;
    bool introduced;
    size_t shown;
    int budget;
    uint64_t removals;
    LC_ARRAY(record) records; /* in the order of the world's bodies */
    LC_ARRAY(candidate) candidates;
    lc_signals awaited;
    lc_vec3 last_place;
};

lc_viewer *lc_viewer_create(const lc_body *own, lc_viewer_mode mode)
{
    lc_viewer *viewer = lc_allocate(1, sizeof *viewer);
    viewer->mode = mode;
    viewer->last_id = LC_OWN_ID;
    viewer->budget = BUDGET_LIMIT;
    if (own)
        viewer->own = own->info;
    return viewer;
}

void lc_viewer_destroy(lc_viewer *viewer)
{
    if (!viewer)
        return;
    LC_EACH (known, viewer->records)
        free(known->sent);
    free(viewer->records.items);
    free(viewer->candidates.items);
    free(viewer->awaited.items);
    free(viewer);
}

static void hide(lc_viewer *viewer, record *known, lc_slice *slice)
{
    if (!known->sent)
        return;
    LC_PUSH(slice->gone, known->id);
    free(known->sent);
    known->sent = NULL;
    viewer->shown--;
}

/* Makes the records match the world's bodies, one for one. */
static void follow_world(lc_viewer *viewer, const lc_world *world, lc_slice *slice)
{
    if (viewer->removals != world->removals) {
        size_t kept = 0;
        LC_EACH (known, viewer->records) {
            if (kept < world->bodies.count && world->bodies.items[kept]->info.id == known->world_id)
                viewer->records.items[kept++] = *known;
            else
                hide(viewer, known, slice);
        }
        viewer->records.count = kept;
        viewer->removals = world->removals;
    }
    while (viewer->records.count < world->bodies.count) {
        const lc_body *body = world->bodies.items[viewer->records.count];
        double due = body->info.id == viewer->own.id ? INFINITY : -INFINITY;
        LC_PUSH(viewer->records, (record){.world_id = body->info.id, .body = body, .due = due});
    }
}

/* The observer and the light close on each other at no more than 2c. */
static double earliest_arrival(lc_vec4 event, lc_vec4 eye)
{
    lc_vec4 gap = lc_vec4_sub(eye, event);
    return eye.t + 0.499 * (lc_vec3_length(lc_vec4_space(gap)) - gap.t);
}

static double distance_between(lc_vec3 a, lc_vec3 b)
{
    return lc_vec3_length(lc_vec3_sub(a, b));
}

/* The angle between two orientations, in radians while it is small. */
static double turn_between(lc_quat a, lc_quat b)
{
    lc_quat step = lc_quat_unit(lc_quat_mul(a, lc_quat_inverse(b)));
    return 2 * lc_vec3_length((lc_vec3){step.x, step.y, step.z});
}

/* How wrong the client's guess is, as an angle. */
static double drift(const record *known, const lc_state *truth, const lc_state *observer)
{
    lc_state guess;
    if (truth->flags != known->sent->flags || truth->health != known->sent->health ||
        !lc_arc_seen_from(known->sent, observer->x, &guess))
        return 1;
    lc_vec3 apparent = lc_apparent_position(observer, truth->x);
    lc_vec3 guessed = lc_apparent_position(observer, guess.x);
    double distance = lc_max(lc_vec3_length(apparent), 1e-9);
    double angle = distance_between(lc_vec3_unit(apparent), lc_vec3_unit(guessed)) +
                   0.1 * fabs(lc_vec3_length(guessed) / distance - 1);
    if (known->body->info.kind == LC_KIND_SHOT)
        return angle * SHOT_LENIENCE;

    /* Turning moves its tips. Thrust shows as a flame, and velocity as a colour and a lead. */
    double angular_radius = known->body->info.look.size / 2 / distance;
    double turn = turn_between(truth->orientation, guess.orientation);
    double flame = distance_between(truth->thrust, known->sent->thrust);
    double slip = distance_between(lc_vec4_space(truth->u), lc_vec4_space(guess.u)) / truth->u.t;
    angle = lc_max(angle, angular_radius * lc_max(0.25 * turn, 0.01 * lc_max(flame - 0.2, 0)));
    return lc_max(angle, VISIBLE_ANGLE * lc_max(slip / 0.3, fabs(truth->tau - guess.tau) / 0.05));
}

/* Zero if the client's guess will do. */
static double urgency(record *known, const lc_state *knot, const lc_state *observer)
{
    double t = observer->x.t;
    if (known->sent && known->cursor.knots_seen == known->sent_arc && t < known->recheck_at)
        return 0;
    lc_state truth;
    if (!lc_arc_seen_from(knot, observer->x, &truth))
        return 0;
    if (!known->sent) {
        double size = lc_max(known->body->info.look.size, 0.05);
        return size / lc_max(t - truth.x.t, 1e-9);
    }
    known->recheck_at = t + RECHECK_INTERVAL;
    double angle = drift(known, &truth, observer);
    return angle > VISIBLE_ANGLE ? angle : 0;
}

static void look_at(lc_viewer *viewer, record *known, const lc_state *observer, lc_slice *slice)
{
    const lc_worldline *line = known->body->line;
    const lc_state *knot = lc_worldline_arc_seen_from(line, observer->x, &known->cursor);
    if (!knot && known->cursor.knots_seen > 0)
        known->due = INFINITY;
    else if (!knot && lc_worldline_count(line) > 0)
        known->due = earliest_arrival(lc_worldline_knot(line, 0)->x, observer->x);
    if (!knot || !lc_is_alive(knot)) {
        hide(viewer, known, slice);
        return;
    }
    double need = viewer->mode == LC_VIEW_EXACT ? 1 : urgency(known, knot, observer);
    if (need > 0)
        LC_PUSH(viewer->candidates, (candidate){need, known, knot});
}

static int by_world_id(const void *id, const void *known)
{
    return LC_ORDER(*(const uint64_t *)id, ((const record *)known)->world_id);
}

/* 0 for a body that has not been sent. */
static uint32_t local_id(const lc_viewer *viewer, uint64_t world_id)
{
    if (world_id == 0 || viewer->records.count == 0)
        return 0;
    if (world_id == viewer->own.id)
        return LC_OWN_ID;
    const record *known = bsearch(&world_id, viewer->records.items, viewer->records.count,
                                  sizeof(record), by_world_id);
    return known ? known->id : 0;
}

static void introduce(lc_viewer *viewer, record *known, lc_slice *slice)
{
    if (known->id == 0)
        known->id = ++viewer->last_id;
    known->sent = lc_allocate(1, sizeof *known->sent);
    viewer->shown++;
    lc_body_info info = known->body->info;
    info.id = known->id;
    info.parent = local_id(viewer, info.parent);
    LC_PUSH(slice->bodies, info);
    viewer->budget -= info.kind == LC_KIND_SHOT ? SHOT_INTRODUCTION_BYTES : INTRODUCTION_BYTES;
}

static void send(lc_viewer *viewer, const candidate *chosen, lc_slice *slice)
{
    record *known = chosen->record;
    lc_vec4 eye = slice->observer.x;
    lc_state seen;
    if (!lc_arc_seen_from(chosen->knot, eye, &seen) ||
        (!known->sent && viewer->shown == LC_SHOWN_LIMIT))
        return;
    if (!known->sent)
        introduce(viewer, known, slice);
    LC_PUSH(slice->sightings, (lc_sighted){known->id, seen});
    if (viewer->mode == LC_VIEW_EXACT)
        return;
    lc_packed packed = lc_pack(&seen, eye);
    *known->sent = lc_unpack(&packed, eye);
    known->sent_arc = known->cursor.knots_seen;
    known->recheck_at = eye.t + RECHECK_INTERVAL;
    viewer->budget -= known->body->info.kind == LC_KIND_SHOT ? SHOT_BYTES : SHIP_BYTES;
}

static int by_urgency(const void *a, const void *b)
{
    const candidate *first = a;
    const candidate *second = b;
    if (first->urgency != second->urgency)
        return LC_ORDER(second->urgency, first->urgency);
    return LC_ORDER(first->record->world_id, second->record->world_id);
}

static void send_most_urgent(lc_viewer *viewer, lc_slice *slice)
{
    bool thrifty = viewer->mode == LC_VIEW_THRIFTY;
    viewer->budget = (int)lc_min(viewer->budget + BUDGET_PER_SLICE, BUDGET_LIMIT);
    if (thrifty)
        LC_SORT(viewer->candidates, by_urgency);
    LC_EACH (chosen, viewer->candidates) {
        if (thrifty && viewer->budget <= 0)
            break;
        send(viewer, chosen, slice);
    }
    if (!thrifty)
        viewer->budget = 0;
}

void lc_viewer_await(lc_viewer *viewer, const lc_signal *signal)
{
    uint64_t own = viewer->own.id;
    bool vital = signal->vital || (own && (signal->body == own || signal->shooter == own));
    bool too_far = viewer->introduced && distance_between(lc_vec4_space(signal->x),
                                                          viewer->last_place) > MINOR_SIGNAL_RANGE;
    if (viewer->mode == LC_VIEW_THRIFTY &&
        (viewer->awaited.count >= SIGNALS_AWAITED || (!vital && too_far)))
        return;
    LC_PUSH(viewer->awaited, *signal);
    viewer->awaited.items[viewer->awaited.count - 1].vital = vital;
}

static void deliver_signals(lc_viewer *viewer, lc_slice *slice)
{
    bool thrifty = viewer->mode == LC_VIEW_THRIFTY;
    size_t kept = 0;
    LC_EACH (signal, viewer->awaited) {
        bool full = thrifty && slice->signals.count >= SIGNALS_PER_SLICE;
        if (full || !lc_in_past_cone(signal->x, slice->observer.x)) {
            if (signal != &viewer->awaited.items[kept])
                viewer->awaited.items[kept] = *signal;
            kept++;
        } else if (signal->vital || !thrifty || slice->signals.count < MINOR_SIGNALS_PER_SLICE) {
            signal->body = local_id(viewer, signal->body);
            signal->shooter = local_id(viewer, signal->shooter);
            LC_PUSH(slice->signals, *signal);
        }
    }
    viewer->awaited.count = kept;
}

void lc_viewer_cut(lc_viewer *viewer, const lc_world *world, const lc_state *observer,
                   lc_slice *slice)
{
    lc_slice_clear(slice);
    slice->observer = *observer;
    viewer->last_place = lc_vec4_space(observer->x);
    if (!viewer->introduced) {
        lc_body_info own = viewer->own;
        own.id = LC_OWN_ID;
        own.parent = 0;
        LC_PUSH(slice->bodies, own);
        viewer->introduced = true;
    }
    follow_world(viewer, world, slice);
    viewer->candidates.count = 0;
    LC_EACH (known, viewer->records) {
        if (known->due <= observer->x.t)
            look_at(viewer, known, observer, slice);
    }
    send_most_urgent(viewer, slice);
    deliver_signals(viewer, slice);
}
