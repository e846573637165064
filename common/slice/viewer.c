#include "viewer.h"

#include "agenda.h"
#include "concealment.h"
#include "costly_assert.h"
#include "drift.h"
#include "hyperbola.h"
#include "scalar.h"
#include "worldline_cut.h"

#include <assert.h>
#include <string.h>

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
    MINOR_SIGNALS_AWAITED = 4096,
    SIGNALS_PER_SLICE = 256
};

/* Rounding alone makes a guess drift, so even an unchanged arc is checked this often. */
static const double RECHECK_INTERVAL = 0.25;
/* Within this many times its size, a ship's looks are checked as often as its place. */
static const double CLOSE_SIZES = 8;
static const double MINOR_SIGNAL_RANGE = 20;
/* In a crowd, a body at distance d rests for patience * d^2 between checks, and at most this share
 * of d. Patience grows while a slice has more checks than this. It depends only on what was seen.
 */
static const double CHECKS_PER_SLICE = 200;
static const double LONGEST_REST = 0.25;
static const double LEAST_PATIENCE = 1e-4;
static const double MOST_PATIENCE = 0.05;
/* A ship that is not shown yet rests no longer than this. */
static const double REST_OF_THE_MISSING = 0.4;
/* A minor signal is not worth sending from where bodies rest for longer than this. */
static const double REST_OF_THE_UNHEARD = 0.5;
/* A ship that is hidden rests at least this long, which the eye's margin allows for. */
static const double REST_OF_THE_HIDDEN = 0.04;
/* The whole test of cover is costly. While a slice looks at more hidden bodies than this, one at
 * distance d has only its centre tested, but for once in every (excess * d^2 * the share) looks. */
static const double HIDDEN_PER_SLICE = 8;
static const double HIDDEN_PATIENCE = 0.01;
static const double HIDDEN_MEMORY = 0.9; /* from one slice to the next */

typedef struct tracked_body {
    uint64_t world_id;
    const lc_body *body;
    lc_cursor cursor;
    uint64_t sent_arc; /* the cursor when it was last sent */
    double recheck_at;
    lc_vec4 awaited; /* nothing is new before this is seen, or before `awaited_until` */
    double awaited_until;
    uint32_t id;      /* 0 until it is first sent */
    uint16_t cover;   /* a hint of the solid that hides its centre */
    uint16_t glances; /* at its centre alone, since the whole test of its cover */
    bool shown;
    uint8_t look;   /* its number, when it was introduced */
    lc_state *sent; /* what the client has of it while it is shown, if the viewer is thrifty */
} tracked_body;

typedef struct candidate {
    double urgency;
    tracked_body *known;
    const lc_state *knot;
} candidate;

struct lc_viewer {
    lc_viewer_mode mode;
    const lc_place *place;
    lc_body_info own;
    uint32_t last_id;
    bool introduced;
    size_t shown;
    int budget;
    uint64_t removals;
    LC_ARRAY(tracked_body) tracked; /* in the order of the world's bodies */
    lc_agenda agenda;               /* when each of them next needs a look */
    lc_agenda_items due;
    double patience;
    int checks;    /* in this slice */
    double hidden; /* how many hidden bodies a slice has lately looked at */
    LC_ARRAY(candidate) candidates;
    lc_signals awaited;
    lc_vec4 eye;           /* of the last cut */
    const lc_world *world; /* during a cut */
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
    LC_EACH (known, viewer->tracked)
        free(known->sent);
    free(viewer->tracked.items);
    lc_agenda_free(&viewer->agenda);
    free(viewer->due.items);
    free(viewer->candidates.items);
    free(viewer->awaited.items);
    free(viewer);
}

void lc_viewer_set_place(lc_viewer *viewer, const lc_place *place)
{
    viewer->place = place;
}

static void hide(lc_viewer *viewer, tracked_body *known, lc_slice *slice)
{
    if (!known->shown)
        return;
    assert(known->id > LC_OWN_ID && viewer->shown > 0);
    LC_PUSH(slice->gone, known->id);
    free(known->sent);
    known->sent = NULL;
    known->shown = false;
    viewer->shown--;
}

static void drop_freed_bodies(lc_viewer *viewer, const lc_world *world, lc_slice *slice)
{
    size_t count = viewer->tracked.count;
    /* A newer body may have the address of a freed one. */
    size_t survivors = lc_world_place(world, viewer->tracked.items[count - 1].world_id + 1);
    lc_agenda renewed = {0};
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        tracked_body *known = &viewer->tracked.items[i];
        if (kept < survivors && world->bodies.items[kept] == known->body) {
            lc_agenda_set(&renewed, kept, viewer->agenda.due.items[i]);
            viewer->tracked.items[kept++] = *known;
        } else {
            hide(viewer, known, slice);
        }
    }
    viewer->tracked.count = kept;
    lc_agenda_free(&viewer->agenda);
    viewer->agenda = renewed;
}

/* Tracks the bodies of the world, one for one. */
static void follow_world(lc_viewer *viewer, const lc_world *world, lc_slice *slice)
{
    if (viewer->removals != world->removals && viewer->tracked.count > 0)
        drop_freed_bodies(viewer, world, slice);
    viewer->removals = world->removals;
    assert(viewer->tracked.count <= world->bodies.count);
    while (viewer->tracked.count < world->bodies.count) {
        const lc_body *body = world->bodies.items[viewer->tracked.count];
        lc_agenda_set(&viewer->agenda, viewer->tracked.count,
                      body->info.id == viewer->own.id ? INFINITY : -INFINITY);
        LC_PUSH(
            viewer->tracked,
            (tracked_body){.world_id = body->info.id, .body = body, .awaited_until = -INFINITY});
    }
}

/* The observer and the light close on each other at no more than 2c. */
static double earliest_arrival(lc_vec4 event, lc_vec4 eye)
{
    lc_vec4 gap = lc_vec4_sub(eye, event);
    return eye.t + 0.499 * (lc_vec3_length(lc_vec4_space(gap)) - gap.t);
}

static double rest_at(const lc_viewer *viewer, lc_vec4 place)
{
    double distance = lc_distance_between(lc_vec4_space(place), lc_vec4_space(viewer->eye));
    return lc_min(viewer->patience * distance, LONGEST_REST) * distance;
}

/* Returns when to look again. */
static double await_event(tracked_body *known, lc_vec4 event, double until, lc_vec4 eye)
{
    known->awaited = event;
    known->awaited_until = until;
    return lc_min(earliest_arrival(event, eye), until);
}

/* An event that is seen no later than the end of the arc that is seen now. */
static lc_vec4 next_change(const tracked_body *known, const lc_state *knot, double t)
{
    const lc_worldline *line = known->body->line;
    lc_costly_assert(known->cursor.knots_seen >= line->forgotten);
    size_t next = (size_t)(known->cursor.knots_seen - line->forgotten);
    return next < line->count ? lc_knot_at(line, next)->x
                              : lc_hyperbola_event(knot, lc_hyperbola_at_time(knot, t));
}

static double drift_of(tracked_body *known, const lc_state *knot, lc_vec4 truth,
                       const lc_state *observer)
{
    const lc_body_info *info = &known->body->info;
    const lc_state *sent = known->sent;
    if (!sent || knot->flags != sent->flags || knot->health != sent->health)
        return 1;
    double t = observer->x.t;
    double drift = lc_drift_in_place(info, sent, truth, observer);
    bool is_close = t - truth.t < CLOSE_SIZES * info->look.size;
    if (drift <= LC_VISIBLE_ANGLE && (is_close || t >= known->recheck_at)) {
        drift = lc_max(drift, lc_drift_in_looks(info, sent, knot, observer));
        known->recheck_at = t + RECHECK_INTERVAL;
    }
    return drift;
}

/* The observer's own shots tell it nothing. */
static bool is_own_shot(const lc_viewer *viewer, const tracked_body *known)
{
    return known->body->info.parent != 0 && known->body->info.parent == viewer->own.id;
}

static bool is_concealed(const lc_viewer *viewer, const tracked_body *known, const lc_state *knot)
{
    const lc_body_info *info = &known->body->info;
    lc_vec4 seen;
    return viewer->place && !is_own_shot(viewer, known) &&
           lc_event_seen(knot, viewer->eye, &seen) &&
           lc_is_concealed(viewer->place, viewer->eye, info, seen);
}

/* Whether a body that is not shown can stay so, on a glance at its centre. */
static bool stays_hidden(lc_viewer *viewer, tracked_body *known, lc_vec4 truth)
{
    if (known->shown || is_own_shot(viewer, known) ||
        !lc_place_still_blocks(viewer->place, lc_vec4_space(viewer->eye), lc_vec4_space(truth),
                               &known->cover))
        return false;
    viewer->hidden += 1 - HIDDEN_MEMORY;
    double distance = viewer->eye.t - truth.t;
    double allowed = (viewer->hidden - HIDDEN_PER_SLICE) * distance * distance * HIDDEN_PATIENCE;
    known->glances = known->glances + 1 < lc_min(allowed, UINT16_MAX) ? known->glances + 1 : 0;
    return known->glances > 0;
}

/* Makes it a candidate if the client's guess will not do. Returns when to look again. */
static double check(lc_viewer *viewer, tracked_body *known, const lc_state *knot,
                    const lc_state *observer, lc_slice *slice)
{
    const lc_body_info *info = &known->body->info;
    double t = observer->x.t;
    lc_vec4 truth;
    if (!lc_event_seen(knot, observer->x, &truth))
        return t;
    viewer->checks++;
    bool is_due = t >= known->recheck_at;
    double drift = drift_of(known, knot, truth, observer);
    double rest = rest_at(viewer, truth);
    if (stays_hidden(viewer, known, truth) ||
        ((is_due || drift > LC_VISIBLE_ANGLE) && is_concealed(viewer, known, knot))) {
        hide(viewer, known, slice);
        rest = info->kind == LC_KIND_SHOT ? rest : lc_max(rest, REST_OF_THE_HIDDEN);
    } else if (drift > LC_VISIBLE_ANGLE) {
        known->recheck_at = t;
        LC_PUSH(viewer->candidates,
                (candidate){drift * lc_prominence(info, t - truth.t), known, knot});
    }
    bool is_missing = !known->shown && info->kind != LC_KIND_SHOT;
    return t + lc_min(rest, is_missing ? REST_OF_THE_MISSING : INFINITY);
}

/* Returns when to look again. */
static double look_at(lc_viewer *viewer, tracked_body *known, const lc_state *observer,
                      lc_slice *slice)
{
    const lc_worldline *line = known->body->line;
    lc_vec4 eye = observer->x;
    known->awaited_until = -INFINITY;
    const lc_state *knot = lc_worldline_arc_seen_from(line, eye, &known->cursor);
    /* With a new look it is introduced again. */
    if (!knot || !lc_is_alive(knot) || lc_look_number(knot) != known->look)
        hide(viewer, known, slice);
    if (!knot && known->cursor.knots_seen > 0) {
        lc_signal spark;
        if (lc_spark_of(lc_worldline_last(line), eye, &spark))
            lc_viewer_await(viewer, &spark);
        return INFINITY;
    }
    if (line->count == 0)
        return eye.t;
    if (!knot) {
        lc_vec4 birth = lc_knot_at(line, 0)->x;
        double rest = rest_at(viewer, birth);
        return rest > 0 ? earliest_arrival(birth, eye) + rest
                        : await_event(known, birth, INFINITY, eye);
    }
    if (viewer->mode == LC_VIEW_EXACT) {
        if (is_concealed(viewer, known, knot))
            hide(viewer, known, slice);
        else if (lc_is_alive(knot))
            LC_PUSH(viewer->candidates, (candidate){1, known, knot});
        return eye.t;
    }
    if (!lc_is_alive(knot))
        return await_event(known, next_change(known, knot, eye.t), INFINITY, eye);
    if (known->sent && known->cursor.knots_seen == known->sent_arc && eye.t < known->recheck_at)
        return await_event(known, next_change(known, knot, eye.t), known->recheck_at, eye);
    return check(viewer, known, knot, observer, slice);
}

/* The arc that was seen last, and the two that may be seen next. */
static void prefetch_knots(const tracked_body *known)
{
    const lc_worldline *line = known->body->line;
    uint64_t last = known->cursor.knots_seen - line->forgotten - 1;
    for (uint64_t knot = last; knot != last + 3; knot++) {
        if (knot < line->count)
            lc_prefetch(lc_knot_at(line, (size_t)knot), sizeof(lc_vec4));
    }
    if (last < line->count)
        lc_prefetch(lc_knot_at(line, (size_t)last), sizeof(lc_state));
}

/* Each stage needs the one before, so they are spread over the bodies that come next. */
static void prefetch_after(const lc_viewer *viewer, size_t place)
{
    const tracked_body *tracked = viewer->tracked.items;
    const size_t *due = viewer->due.items + place;
    if (place + 4 >= viewer->due.count)
        return;
    lc_prefetch(&tracked[due[4]].body->line, 1);
    lc_prefetch(tracked[due[4]].body, offsetof(lc_body_info, name));
    lc_prefetch(tracked[due[3]].body->line, sizeof(lc_worldline));
    lc_prefetch(tracked[due[2]].body->line->pages, 1);
    prefetch_knots(&tracked[due[1]]);
    if (tracked[due[1]].sent)
        lc_prefetch(tracked[due[1]].sent, sizeof(lc_state));
}

static void list_what_is_due(lc_viewer *viewer, lc_vec4 eye)
{
    lc_agenda_take(&viewer->agenda, eye.t, &viewer->due);
    LC_EACH (item, viewer->due)
        lc_prefetch(&viewer->tracked.items[*item], sizeof(tracked_body));
    size_t kept = 0;
    LC_EACH (item, viewer->due) {
        tracked_body *known = &viewer->tracked.items[*item];
        if (eye.t < known->awaited_until && !lc_in_past_cone(known->awaited, eye))
            lc_agenda_set(&viewer->agenda, *item,
                          await_event(known, known->awaited, known->awaited_until, eye));
        else
            viewer->due.items[kept++] = *item;
    }
    viewer->due.count = kept;
}

static void look_at_what_is_due(lc_viewer *viewer, const lc_state *observer, lc_slice *slice)
{
    viewer->candidates.count = 0;
    viewer->checks = 0;
    viewer->hidden *= HIDDEN_MEMORY;
    list_what_is_due(viewer, observer->x);
    for (size_t place = 0; place < viewer->due.count; place++) {
        size_t item = viewer->due.items[place];
        prefetch_after(viewer, place);
        lc_agenda_set(&viewer->agenda, item,
                      look_at(viewer, &viewer->tracked.items[item], observer, slice));
    }
    double load = viewer->checks / CHECKS_PER_SLICE;
    if (load > 1)
        viewer->patience =
            lc_min(lc_max(viewer->patience, LEAST_PATIENCE) * (0.9 + 0.1 * load), MOST_PATIENCE);
    else
        viewer->patience = viewer->patience > LEAST_PATIENCE ? viewer->patience * 0.98 : 0;
}

static int by_world_id(const void *id, const void *known)
{
    return LC_ORDER(*(const uint64_t *)id, ((const tracked_body *)known)->world_id);
}

/* 0 for a body that has not been sent. */
static uint32_t local_id(const lc_viewer *viewer, uint64_t world_id)
{
    if (world_id == 0 || viewer->tracked.count == 0)
        return 0;
    if (world_id == viewer->own.id)
        return LC_OWN_ID;
    const tracked_body *known = bsearch(&world_id, viewer->tracked.items, viewer->tracked.count,
                                        sizeof(tracked_body), by_world_id);
    return known ? known->id : 0;
}

static void introduce(lc_viewer *viewer, tracked_body *known, const lc_state *seen, lc_slice *slice)
{
    if (known->id == 0)
        known->id = ++viewer->last_id;
    if (viewer->mode == LC_VIEW_THRIFTY)
        known->sent = lc_allocate(1, sizeof *known->sent);
    known->shown = true;
    viewer->shown++;
    lc_body_info info = known->body->info;
    info.look = *lc_look_of(viewer->world, &known->body->info, seen);
    known->look = (uint8_t)lc_look_number(seen);
    info.id = known->id;
    info.parent = local_id(viewer, info.parent);
    /* A shot takes its side from its shooter, unless that may be hidden. */
    if (info.kind == LC_KIND_SHOT && (!viewer->place || strcmp(info.team, viewer->own.team) != 0))
        info.team[0] = '\0';
    LC_PUSH(slice->bodies, info);
    viewer->budget -= info.kind == LC_KIND_SHOT ? SHOT_INTRODUCTION_BYTES : INTRODUCTION_BYTES;
}

static void send(lc_viewer *viewer, const candidate *chosen, lc_slice *slice)
{
    tracked_body *known = chosen->known;
    lc_vec4 eye = slice->observer.x;
    lc_state seen;
    if (!lc_arc_seen_from(chosen->knot, eye, &seen) ||
        (!known->shown && viewer->shown == LC_SHOWN_LIMIT))
        return;
    if (!known->shown)
        introduce(viewer, known, &seen, slice);
    LC_PUSH(slice->sightings, (lc_sighted){known->id, seen});
    lc_pack(&slice->packed, known->id, &seen, eye);
    if (viewer->mode == LC_VIEW_EXACT)
        return;
    *known->sent = lc_unpack(&slice->packed, slice->packed.count - 1, eye);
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
    return LC_ORDER(first->known->world_id, second->known->world_id);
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

static bool is_worth_awaiting(const lc_viewer *viewer, lc_vec4 place, bool vital)
{
    if (viewer->mode == LC_VIEW_EXACT)
        return true;
    if (vital)
        return viewer->awaited.count < SIGNALS_AWAITED;
    return viewer->awaited.count < MINOR_SIGNALS_AWAITED &&
           rest_at(viewer, place) <= REST_OF_THE_UNHEARD &&
           (!viewer->introduced ||
            lc_distance_between(lc_vec4_space(place), lc_vec4_space(viewer->eye)) <=
                MINOR_SIGNAL_RANGE);
}

void lc_viewer_await(lc_viewer *viewer, const lc_signal *signal)
{
    uint64_t own = viewer->own.id;
    bool vital = signal->vital || (own && (signal->body == own || signal->shooter == own));
    if (!is_worth_awaiting(viewer, signal->x, vital))
        return;
    LC_PUSH(viewer->awaited, *signal);
    viewer->awaited.items[viewer->awaited.count - 1].vital = vital;
}

static void deliver_signals(lc_viewer *viewer, lc_slice *slice)
{
    bool thrifty = viewer->mode == LC_VIEW_THRIFTY;
    /* A replay tells of each event in every frame, so it keeps them all where they were. */
    const lc_place *place = thrifty ? viewer->place : NULL;
    size_t kept = 0;
    LC_EACH (signal, viewer->awaited) {
        bool full = thrifty && slice->signals.count >= SIGNALS_PER_SLICE;
        if (full || !lc_in_past_cone(signal->x, slice->observer.x)) {
            if (signal != &viewer->awaited.items[kept])
                viewer->awaited.items[kept] = *signal;
            kept++;
        } else if ((signal->vital || !thrifty || slice->signals.count < MINOR_SIGNALS_PER_SLICE) &&
                   lc_conceal_signal(place, viewer->eye, viewer->own.id, signal)) {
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
    assert(!viewer->introduced || observer->x.t >= viewer->eye.t);
    viewer->eye = observer->x;
    viewer->world = world;
    if (!viewer->introduced) {
        lc_body_info own = viewer->own;
        own.id = LC_OWN_ID;
        own.parent = 0;
        LC_PUSH(slice->bodies, own);
        viewer->introduced = true;
    }
    follow_world(viewer, world, slice);
    assert(viewer->agenda.due.count == viewer->tracked.count);
    look_at_what_is_due(viewer, observer, slice);
    send_most_urgent(viewer, slice);
    deliver_signals(viewer, slice);
}
