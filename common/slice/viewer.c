#include "viewer.h"

#include "concealment.h"
#include "costly_assert.h"
#include "drift.h"
#include "hyperbola.h"
#include "post.h"
#include "random.h"
#include "scalar.h"
#include "terse.h"
#include "watchlist.h"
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
/* A terse sighting leaves out how a ship looks, if that has drifted by less than this share. */
static const double SHARE_OF_DRIFT_TO_KEEP = 0.7;
/* A ship comes into sight a little nearer than it leaves, so that none flickers at the edge. */
static const double SHARE_OF_SIGHT_TO_ENTER = 0.97;
/* A minor signal or a shot is not worth sending from where bodies rest for longer than this. */
static const double REST_OF_THE_UNHEARD = 0.5;
/* A ship that is hidden rests at least this long, which the eye's margin allows for. */
static const double REST_OF_THE_HIDDEN = 0.04;
/* The whole test of cover is costly. While a slice looks at more hidden bodies than this, one at
 * distance d has only its centre tested, but for once in every (excess * d^2 * the share) looks. */
static const double HIDDEN_PER_SLICE = 8;
static const double HIDDEN_PATIENCE = 0.01;
static const double HIDDEN_MEMORY = 0.9; /* from one slice to the next */

typedef struct candidate {
    double urgency;
    lc_watched *known;
    const lc_path *knot;
} candidate;

struct lc_viewer {
    lc_viewer_mode mode;
    const lc_place *place;
    const lc_census *census;
    double sight;
    double effort;
    lc_body_info own;
    uint32_t last_id;
    uint32_t last_sent; /* in this slice */
    bool introduced;
    int budget;
    lc_watchlist list;
    lc_agenda_items due;
    double patience;
    int checks;    /* in this slice */
    double hidden; /* how many hidden bodies a slice has lately looked at */
    LC_ARRAY(candidate) candidates;
    lc_post awaited;
    lc_vec4 eye;           /* of the last cut */
    double last_t;         /* of the one before */
    const lc_world *world; /* during a cut */
};

lc_viewer *lc_viewer_create(const lc_body *own, lc_viewer_mode mode)
{
    lc_viewer *viewer = lc_allocate(1, sizeof *viewer);
    viewer->mode = mode;
    viewer->sight = INFINITY;
    viewer->effort = 1;
    viewer->last_id = LC_OWN_ID;
    viewer->budget = BUDGET_LIMIT;
    if (own)
        viewer->own = own->info;
    viewer->list.own = viewer->own.id;
    return viewer;
}

void lc_viewer_destroy(lc_viewer *viewer)
{
    if (!viewer)
        return;
    lc_watchlist_free(&viewer->list);
    free(viewer->due.items);
    free(viewer->candidates.items);
    lc_post_free(&viewer->awaited);
    free(viewer);
}

void lc_viewer_set_place(lc_viewer *viewer, const lc_place *place)
{
    viewer->place = place;
}

void lc_viewer_set_census(lc_viewer *viewer, const lc_census *census)
{
    assert(!viewer->introduced && census->sight > 0);
    viewer->census = census;
    viewer->sight = census->sight;
}

void lc_viewer_set_effort(lc_viewer *viewer, double share)
{
    assert(share > 0 && share <= 1);
    viewer->effort = share;
}

static bool is_thrifty(const lc_viewer *viewer)
{
    return viewer->mode != LC_VIEW_EXACT;
}

static double rest_at(const lc_viewer *viewer, lc_vec4 place)
{
    double distance = lc_distance_between(lc_vec4_space(place), lc_vec4_space(viewer->eye));
    return lc_min(viewer->patience * distance, LONGEST_REST) * distance;
}

/* Returns when to look again. */
static double await_event(lc_watched *known, lc_vec4 event, double until, lc_vec4 eye)
{
    known->awaited = event;
    known->awaited_until = until;
    return lc_min(lc_earliest_arrival(event, eye), until);
}

/* An event that is seen no later than the end of the arc that is seen now. */
static lc_vec4 next_change(const lc_watched *known, const lc_path *knot, double t)
{
    const lc_worldline *line = known->body->line;
    lc_costly_assert(known->cursor.knots_seen >= line->forgotten);
    size_t next = (size_t)(known->cursor.knots_seen - line->forgotten);
    return next < line->count ? lc_knot_at(line, next)->x
                              : lc_hyperbola_event(knot, lc_hyperbola_at_time(knot, t));
}

static double drift_of(lc_watched *known, const lc_path *knot, lc_vec4 truth,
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
        lc_state whole = lc_whole_knot(known->body->line, knot);
        drift = lc_max(drift, lc_drift_in_looks(info, sent, &whole, observer));
        known->recheck_at = t + RECHECK_INTERVAL;
    }
    return drift;
}

/* The observer's own shots tell it nothing. */
static bool is_own_shot(const lc_viewer *viewer, const lc_watched *known)
{
    return known->body->info.parent != 0 && known->body->info.parent == viewer->own.id;
}

static bool is_concealed(const lc_viewer *viewer, const lc_watched *known, const lc_path *knot)
{
    const lc_body_info *info = &known->body->info;
    lc_vec4 seen;
    return viewer->place && !is_own_shot(viewer, known) &&
           lc_event_seen(knot, viewer->eye, &seen) &&
           lc_is_concealed(viewer->place, viewer->eye, info, seen);
}

/* Whether a body that is not shown can stay so, on a glance at its centre. */
static bool stays_hidden(lc_viewer *viewer, lc_watched *known, lc_vec4 truth)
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
static double check(lc_viewer *viewer, lc_watched *known, const lc_path *knot,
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
        lc_watchlist_hide(&viewer->list, known, slice);
        rest = info->kind == LC_KIND_SHOT ? rest : lc_max(rest, REST_OF_THE_HIDDEN);
    } else if (drift > LC_VISIBLE_ANGLE) {
        known->recheck_at = t;
        LC_PUSH(viewer->candidates,
                (candidate){drift * lc_prominence(info, t - truth.t), known, knot});
    }
    bool is_missing = !known->shown && info->kind != LC_KIND_SHOT;
    return t + lc_min(rest, is_missing ? REST_OF_THE_MISSING : INFINITY);
}

/* Every eye looks for a ship at the same moments, so that when one is first shown tells nothing of
 * when its record was made. The name spreads those moments out. */
static double next_search(const lc_body_info *info, double t)
{
    double phase = (double)(lc_key_named(0, info->name) % 1024) / 1024;
    return (floor(t / REST_OF_THE_MISSING - phase + 1e-9) + 1 + phase) * REST_OF_THE_MISSING;
}

/* A ship is in sight just when its event of `sight` ago is in the past cone. Until that can be, no
 * search could find it, so to skip those tells nothing. */
static double time_out_of_sight(const lc_viewer *viewer, const lc_worldline *line)
{
    lc_vec4 eye = viewer->eye;
    const lc_path *knot = lc_worldline_arc_at_time(line, eye.t - viewer->sight);
    if (!knot)
        return 0;
    double since = fabs(eye.t - viewer->sight - knot->x.t);
    return lc_max(0.499 * (lc_distance_between(lc_vec4_space(knot->x), lc_vec4_space(eye)) -
                           viewer->sight - since),
                  0);
}

/* Knots that are further off than any sight may have been forgotten. */
static bool is_in_sight(const lc_viewer *viewer, lc_watched *known)
{
    const lc_worldline *line = known->body->line;
    const lc_path *knot = lc_worldline_arc_seen_from(line, viewer->eye, &known->cursor);
    if (!knot && known->cursor.knots_seen > line->forgotten)
        return known->id != 0; /* it has ended, and a signal may name it */
    lc_vec4 seen;
    double range = viewer->sight * (known->shown ? 1 : SHARE_OF_SIGHT_TO_ENTER);
    return knot && lc_event_seen(knot, viewer->eye, &seen) && viewer->eye.t - seen.t < range;
}

/* Whether it is in sight. If not, it is as if it had never been seen, until `*next`. */
static bool search(lc_viewer *viewer, lc_watched *known, lc_slice *slice, double *next)
{
    const lc_body *body = known->body;
    double wait = known->id != 0 ? 0 : time_out_of_sight(viewer, body->line);
    bool is_due =
        known->id != 0 || (wait == 0 && next_search(&body->info, viewer->last_t) <= viewer->eye.t);
    if (is_due && is_in_sight(viewer, known))
        return true;
    lc_watchlist_hide(&viewer->list, known, slice);
    lc_watchlist_reset(known);
    *next = next_search(&body->info, viewer->eye.t + lc_max(wait - REST_OF_THE_MISSING, 0));
    return false;
}

static void see_end(lc_viewer *viewer, lc_watched *known)
{
    const lc_body_info *info = &known->body->info;
    lc_signal spark;
    if (lc_spark_of(lc_worldline_last(known->body->line), viewer->eye, &spark))
        lc_viewer_await(viewer, &spark);
    /* Signals name a mine, or a pulse, at its end. */
    if (info->kind == LC_KIND_SHOT && info->look.shape == LC_SHAPE_NONE)
        lc_watchlist_finish(&viewer->list, known);
}

/* Returns when to look again. */
static double look_at(lc_viewer *viewer, lc_watched *known, const lc_state *observer,
                      lc_slice *slice)
{
    const lc_worldline *line = known->body->line;
    lc_vec4 eye = observer->x;
    known->awaited_until = -INFINITY;
    double next;
    if (viewer->census && known->is_ship && !search(viewer, known, slice, &next))
        return next;
    const lc_path *knot = lc_worldline_arc_seen_from(line, eye, &known->cursor);
    /* With a new look it is introduced again. */
    if (!knot || !lc_path_is_alive(knot) || lc_look_number(knot->flags) != known->look)
        lc_watchlist_hide(&viewer->list, known, slice);
    if (!knot && known->cursor.knots_seen > 0) {
        see_end(viewer, known);
        return INFINITY;
    }
    if (line->count == 0)
        return eye.t;
    if (!knot) {
        lc_vec4 birth = lc_knot_at(line, 0)->x;
        double rest = rest_at(viewer, birth);
        return rest > 0 ? lc_earliest_arrival(birth, eye) + rest
                        : await_event(known, birth, INFINITY, eye);
    }
    if (viewer->mode == LC_VIEW_EXACT) {
        if (is_concealed(viewer, known, knot))
            lc_watchlist_hide(&viewer->list, known, slice);
        else if (lc_path_is_alive(knot))
            LC_PUSH(viewer->candidates, (candidate){1, known, knot});
        return eye.t;
    }
    if (!lc_path_is_alive(knot))
        return await_event(known, next_change(known, knot, eye.t), INFINITY, eye);
    if (known->sent && known->cursor.knots_seen == known->sent_arc && eye.t < known->recheck_at)
        return await_event(known, next_change(known, knot, eye.t), known->recheck_at, eye);
    return check(viewer, known, knot, observer, slice);
}

/* The arc that was seen last, and the two that may be seen next. */
static void prefetch_knots(const lc_watched *known)
{
    const lc_worldline *line = known->body->line;
    uint64_t last = known->cursor.knots_seen - line->forgotten - 1;
    for (uint64_t knot = last; knot != last + 3; knot++) {
        if (knot < line->count)
            lc_prefetch(lc_knot_at(line, (size_t)knot), sizeof(lc_vec4));
    }
    if (last < line->count)
        lc_prefetch(lc_knot_at(line, (size_t)last), line->knot_size);
}

/* Each stage needs the one before, so they are spread over the bodies that come next. */
static void prefetch_after(const lc_viewer *viewer, size_t place)
{
    const lc_watched *tracked = viewer->list.records.items;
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
    lc_agenda_take(&viewer->list.agenda, eye.t, &viewer->due);
    LC_EACH (item, viewer->due)
        lc_prefetch(&viewer->list.records.items[*item], sizeof(lc_watched));
    size_t kept = 0;
    LC_EACH (item, viewer->due) {
        lc_watched *known = &viewer->list.records.items[*item];
        if (eye.t < known->awaited_until && !lc_in_past_cone(known->awaited, eye))
            lc_agenda_set(&viewer->list.agenda, *item,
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
        lc_agenda_set(&viewer->list.agenda, item,
                      look_at(viewer, &viewer->list.records.items[item], observer, slice));
    }
    double load = viewer->checks / (CHECKS_PER_SLICE * viewer->effort);
    if (load > 1)
        viewer->patience =
            lc_min(lc_max(viewer->patience, LEAST_PATIENCE) * (0.9 + 0.1 * load), MOST_PATIENCE);
    else
        viewer->patience = viewer->patience > LEAST_PATIENCE ? viewer->patience * 0.98 : 0;
}

static void introduce(lc_viewer *viewer, lc_watched *known, const lc_state *seen, lc_slice *slice)
{
    if (known->id == 0)
        known->id = ++viewer->last_id;
    if (is_thrifty(viewer))
        known->sent = lc_allocate(1, sizeof *known->sent);
    known->shown = true;
    viewer->list.shown++;
    lc_body_info info = known->body->info;
    info.look = *lc_look_of(viewer->world, &known->body->info, seen);
    known->look = (uint8_t)lc_look_number(seen->flags);
    info.id = known->id;
    info.parent = lc_watchlist_id(&viewer->list, info.parent);
    /* A shot takes its side from its shooter, unless that may be hidden. */
    if (info.kind == LC_KIND_SHOT && (!viewer->place || strcmp(info.team, viewer->own.team) != 0))
        info.team[0] = '\0';
    LC_PUSH(slice->bodies, info);
    viewer->budget -= info.kind == LC_KIND_SHOT ? SHOT_INTRODUCTION_BYTES : INTRODUCTION_BYTES;
}

/* Whether the client's guess at how a ship looks will do for a while yet. */
static bool may_keep_looks(const lc_watched *known, const lc_state *seen, const lc_state *observer,
                           lc_state *guess)
{
    const lc_state *sent = known->sent;
    return known->is_ship && seen->flags == sent->flags && seen->health == sent->health &&
           lc_guess_seen(sent, observer->x, guess) &&
           lc_looks_apart(&known->body->info, seen, guess, observer) <
               SHARE_OF_DRIFT_TO_KEEP * LC_VISIBLE_ANGLE;
}

/* Returns what the client will make of it. */
static lc_state write_terse(lc_viewer *viewer, const lc_watched *known, bool is_new,
                            const lc_state *seen, lc_slice *slice)
{
    const lc_body_info *info = &known->body->info;
    lc_bits *bits = &slice->terse;
    lc_state guess = {0};
    lc_sighted row = {known->id, .state = *seen};
    row.keeps_looks = !is_new && may_keep_looks(known, seen, &slice->observer, &guess);
    lc_put_id(bits, known->id, &viewer->last_sent);
    size_t start = bits->count;
    lc_put_sighting(bits, &row,
                    info->kind == LC_KIND_SHOT ? 0 : lc_look_of(viewer->world, info, seen)->size,
                    &slice->observer);
    lc_get_sighting(&(lc_bit_reader){bits->bytes.items, bits->bytes.count, .place = start},
                    slice->observer.x, &row);
    return row.keeps_looks ? lc_with_motion(guess, &row.state) : row.state;
}

static lc_state write_columns(const lc_watched *known, const lc_state *seen, lc_slice *slice)
{
    lc_pack(&slice->packed, known->id, seen, slice->observer.x);
    return lc_unpack(&slice->packed, slice->packed.count - 1, slice->observer.x);
}

static void send(lc_viewer *viewer, const candidate *chosen, lc_slice *slice)
{
    lc_watched *known = chosen->known;
    lc_vec4 eye = slice->observer.x;
    lc_state knot = lc_whole_knot(known->body->line, chosen->knot);
    lc_state seen;
    if (!lc_arc_seen_from(&knot, eye, &seen) ||
        (!known->shown && viewer->list.shown == LC_SHOWN_LIMIT))
        return;
    bool is_new = !known->shown;
    if (is_new)
        introduce(viewer, known, &seen, slice);
    LC_PUSH(slice->sightings, (lc_sighted){known->id, .state = seen});
    known->sent_arc = known->cursor.knots_seen;
    lc_state received = slice->is_terse ? write_terse(viewer, known, is_new, &seen, slice)
                                        : write_columns(known, &seen, slice);
    if (!is_thrifty(viewer))
        return;
    *known->sent = received;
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
    bool thrifty = is_thrifty(viewer);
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
        return viewer->awaited.waiting < SIGNALS_AWAITED;
    return viewer->awaited.waiting < MINOR_SIGNALS_AWAITED &&
           rest_at(viewer, place) <= REST_OF_THE_UNHEARD &&
           (!viewer->introduced ||
            lc_distance_between(lc_vec4_space(place), lc_vec4_space(viewer->eye)) <=
                lc_min(MINOR_SIGNAL_RANGE, viewer->sight));
}

void lc_viewer_await_letter(lc_viewer *viewer, lc_letter *letter)
{
    const lc_signal *signal = &letter->signal;
    uint64_t own = viewer->own.id;
    bool vital = signal->vital || (own && (signal->body == own || signal->shooter == own));
    if (is_worth_awaiting(viewer, signal->x, vital))
        lc_post_add(&viewer->awaited, (lc_posting){letter, vital, vital || !is_thrifty(viewer)});
}

void lc_viewer_await(lc_viewer *viewer, const lc_signal *signal)
{
    lc_letter *letter = lc_letter_create(signal);
    lc_viewer_await_letter(viewer, letter);
    lc_letter_let_go(letter);
}

static void deliver_signals(lc_viewer *viewer, lc_slice *slice)
{
    bool thrifty = is_thrifty(viewer);
    /* A replay tells of each event in every frame, so it keeps them all where they were. */
    const lc_place *place = thrifty ? viewer->place : NULL;
    lc_signal signal;
    lc_post_open(&viewer->awaited, viewer->eye.t);
    while (lc_post_next(&viewer->awaited, viewer->eye,
                        !thrifty || slice->signals.count < SIGNALS_PER_SLICE, &signal)) {
        if ((signal.vital || !thrifty || slice->signals.count < MINOR_SIGNALS_PER_SLICE) &&
            lc_conceal_signal(place, viewer->eye, viewer->own.id, &signal)) {
            signal.body = lc_watchlist_id(&viewer->list, signal.body);
            signal.shooter = lc_watchlist_id(&viewer->list, signal.shooter);
            LC_PUSH(slice->signals, signal);
        }
    }
}

/* As far as where bodies rest for too long. Its inverse is rest_at. */
static double shot_range(const lc_viewer *viewer)
{
    double range = viewer->patience > 0 ? sqrt(REST_OF_THE_UNHEARD / viewer->patience) : INFINITY;
    return lc_min(range, viewer->sight);
}

void lc_viewer_cut(lc_viewer *viewer, const lc_world *world, const lc_state *observer,
                   lc_slice *slice)
{
    lc_slice_clear(slice);
    slice->observer = *observer;
    assert(!viewer->introduced || observer->x.t >= viewer->eye.t);
    slice->is_terse = viewer->mode == LC_VIEW_TERSE;
    viewer->last_sent = 0;
    viewer->last_t = viewer->introduced ? viewer->eye.t : observer->x.t - REST_OF_THE_MISSING;
    viewer->eye = observer->x;
    viewer->world = world;
    if (!viewer->introduced) {
        lc_body_info own = viewer->own;
        own.id = LC_OWN_ID;
        own.parent = 0;
        LC_PUSH(slice->bodies, own);
        viewer->introduced = true;
    }
    lc_watchlist_follow(&viewer->list, world,
                        &(lc_interest){observer->x, viewer->census, shot_range(viewer)}, slice);
    look_at_what_is_due(viewer, observer, slice);
    send_most_urgent(viewer, slice);
    deliver_signals(viewer, slice);
}
