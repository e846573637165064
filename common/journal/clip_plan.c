/* An eye at (t, x) has seen every event with t' + |x'| < t - |x|, and none with t' - |x'| > t -
 * |x|. Along a worldline both sums only grow. So the values that t - |x| takes, for all eyes within
 * the span, are a few intervals, and an arc that reaches none of them is on nobody's light cone. */
#include "clip_plan.h"

#include "reader.h"
#include "scalar.h"

#include <assert.h>

/* Seconds. It keeps rounding at the edge of a cone from mattering. */
static const double MARGIN = 1e-3;

typedef struct interval {
    double low;
    double high;
} interval;

/* Of one body, as far as the span's end. The ids are of knots, and 0 is none. */
typedef struct life {
    uint64_t first;
    uint64_t opening; /* in force at the span's start, or else the first */
    uint64_t last;
    uint64_t previous; /* while its arcs are being sifted */
    double previous_low;
    bool is_beam;
    bool is_bygone;
    bool is_kept;
} life;

typedef struct planner {
    lc_journal *journal;
    lc_clip_plan plan;
    life *lives; /* by id */
    uint64_t body_count;
    LC_ARRAY(interval) watched; /* apart, and in order */
} planner;

typedef struct knot_row {
    uint64_t id;
    life *life;
    lc_vec4 x;
    int flags;
} knot_row;

static double radius_of(lc_vec4 x)
{
    return lc_vec3_length(lc_vec4_space(x));
}

/* NULL for 0, and on damage. */
static life *life_of(planner *self, uint64_t body)
{
    if (body > self->body_count)
        lc_journal_damaged(self->journal, "the journal is damaged: a body is missing.");
    return body > 0 && body <= self->body_count ? &self->lives[body] : NULL;
}

static void keep_body(planner *self, uint64_t body)
{
    life *kept = life_of(self, body);
    if (kept)
        kept->is_kept = true;
}

/* Rows go in the order of their ticks, so none that is within the span comes after this time. */
static double end_of_rows(const planner *self)
{
    return self->plan.span.to + 2 / self->journal->match.tick_rate;
}

static sqlite3_stmt *list_knots(planner *self)
{
    return lc_journal_query(self->journal,
                            "SELECT id, body, t, x, y, z, flags FROM knot ORDER BY id");
}

static bool next_knot(planner *self, sqlite3_stmt *rows, knot_row *knot)
{
    while (lc_journal_step(self->journal, rows)) {
        *knot = (knot_row){(uint64_t)sqlite3_column_int64(rows, 0),
                           life_of(self, (uint64_t)sqlite3_column_int64(rows, 1)),
                           {sqlite3_column_double(rows, 2), sqlite3_column_double(rows, 3),
                            sqlite3_column_double(rows, 4), sqlite3_column_double(rows, 5)},
                           sqlite3_column_int(rows, 6)};
        if (knot->x.t > end_of_rows(self))
            return false;
        if (knot->life && knot->x.t <= self->plan.span.to)
            return true;
    }
    return false;
}

static void read_lives(planner *self)
{
    double from = self->plan.span.from;
    knot_row knot;
    for (sqlite3_stmt *rows = list_knots(self); next_knot(self, rows, &knot);) {
        life *own = knot.life;
        own->first = own->first ? own->first : knot.id;
        own->opening = knot.x.t <= from ? knot.id : own->opening ? own->opening : knot.id;
        own->last = knot.id;
        own->is_beam = knot.flags & LC_BEAM;
        own->is_bygone = (knot.flags & LC_ENDED) && knot.x.t < from;
    }
}

/* t - |x| on the arc of the knot `id`, as near to the time `t` as the arc gets. */
static double lag_at(planner *self, uint64_t id, double t)
{
    lc_body_knot row;
    if (!lc_journal_knot(self->journal, id, &row))
        return t;
    bool stays = t <= row.knot.x.t || (row.knot.flags & LC_ENDED);
    lc_vec4 x = stays ? row.knot.x : lc_arc_at_time(&row.knot, t).x;
    return isfinite(radius_of(x)) ? x.t - radius_of(x) : t;
}

static int by_low(const void *a, const void *b)
{
    return LC_ORDER(((const interval *)a)->low, ((const interval *)b)->low);
}

static void merge_watched(planner *self)
{
    LC_SORT(self->watched, by_low);
    interval *last = self->watched.items;
    LC_EACH (next, self->watched) {
        if (next->low <= last->high)
            last->high = lc_max(last->high, next->high);
        else
            *++last = *next;
    }
    self->watched.count = (size_t)(last - self->watched.items) + 1;
}

/* The eyes are the bodies, and a free camera at the origin. */
static void watch_from_every_eye(planner *self)
{
    lc_replay_span *span = &self->plan.span;
    LC_PUSH(self->watched, (interval){span->from > 0 ? span->from : -INFINITY, span->to});
    for (uint64_t body = 1; body <= self->body_count; body++) {
        const life *eye = &self->lives[body];
        if (!eye->first || eye->is_beam || eye->is_bygone)
            continue;
        LC_PUSH(self->plan.eyes, body);
        LC_PUSH(self->watched, (interval){lag_at(self, eye->opening, span->from),
                                          lag_at(self, eye->last, span->to)});
    }
    merge_watched(self);
    span->earliest = lc_min(self->watched.items[self->watched.count - 1].low, span->from);
}

static bool is_watched(const planner *self, interval reach)
{
    size_t low = 0;
    for (size_t high = self->watched.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (self->watched.items[middle].high + MARGIN < reach.low)
            low = middle + 1;
        else
            high = middle;
    }
    return low < self->watched.count && self->watched.items[low].low - MARGIN <= reach.high;
}

/* `high` is t + |x| where the body's previous arc ends. */
static void sift_arc(planner *self, life *own, double high)
{
    if (!own->previous || !is_watched(self, (interval){own->previous_low, high}))
        return;
    own->is_kept = true;
    LC_PUSH(self->plan.knots, own->previous);
}

static void sift_arcs(planner *self)
{
    knot_row knot;
    for (sqlite3_stmt *rows = list_knots(self); next_knot(self, rows, &knot);) {
        double lingering = knot.flags & LC_STOPPED ? LC_SPARK_LIFE : 0;
        sift_arc(self, knot.life, knot.x.t + radius_of(knot.x) + lingering);
        knot.life->previous = knot.flags & LC_ENDED ? 0 : knot.id;
        knot.life->previous_low = knot.x.t - radius_of(knot.x);
    }
    for (uint64_t body = 1; body <= self->body_count; body++)
        sift_arc(self, &self->lives[body], INFINITY);
}

static void sift_events(planner *self, lc_scored who)
{
    lc_clip_plan *plan = &self->plan;
    lc_row_ids scored = {0};
    lc_journal_list_scored_events(self->journal, who, 0, INT64_MAX, &scored);
    lc_journal_seek_event(self->journal, 0);
    lc_event event;
    for (uint64_t id = 1;
         lc_journal_next_event(self->journal, &event) && event.x.t <= end_of_rows(self); id++) {
        double radius = radius_of(event.x);
        bool is_shown =
            is_watched(self, (interval){event.x.t - radius, event.x.t + radius + LC_EVENT_MEMORY});
        if (event.x.t > plan->span.to || !(is_shown || lc_ids_have(&scored, id)))
            continue;
        LC_PUSH(plan->events, id);
        if (is_shown)
            LC_PUSH(plan->shown_events, id);
        keep_body(self, event.body);
        keep_body(self, event.shooter);
        keep_body(self, is_shown ? event.shot : 0);
    }
    free(scored.items);
}

/* The scoreboard needs its bodies, and an eternal one is seen before it has any knot. */
static void keep_lasting_bodies(planner *self, lc_scored who)
{
    lc_row_ids scored = {0};
    lc_journal_list_scored_bodies(self->journal, who, &scored);
    for (lc_body_info ship = {0}; lc_journal_ship_after(self->journal, ship.id, &ship);) {
        const life *own = life_of(self, ship.id);
        if (own && own->first && (ship.eternal || lc_ids_have(&scored, ship.id)))
            keep_body(self, ship.id);
    }
    free(scored.items);
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER(*(const uint64_t *)a, *(const uint64_t *)b);
}

static void sort_without_repeats(lc_row_ids *ids)
{
    LC_SORT(*ids, by_id);
    size_t kept = 0;
    LC_EACH (id, *ids) {
        if (*id != 0 && (kept == 0 || ids->items[kept - 1] != *id))
            ids->items[kept++] = *id;
    }
    ids->count = kept;
}

/* A body keeps its birth, its end, and the knots by which it is sought. */
static void list_bodies(planner *self)
{
    lc_clip_plan *plan = &self->plan;
    for (uint64_t body = 1; body <= self->body_count; body++) {
        const life *own = &self->lives[body];
        if (!own->is_kept)
            continue;
        LC_PUSH(plan->bodies, body);
        if (own->is_bygone)
            LC_PUSH(plan->bygone, body);
        LC_PUSH(plan->knots, own->first);
        LC_PUSH(plan->knots, own->last);
    }
    sqlite3_stmt *rows = lc_clip_plan_keyframes(plan, self->journal);
    while (lc_journal_step(self->journal, rows)) {
        if (lc_ids_have(&plan->bodies, (uint64_t)sqlite3_column_int64(rows, 1)))
            LC_PUSH(plan->knots, (uint64_t)sqlite3_column_int64(rows, 2));
    }
    sort_without_repeats(&plan->knots);
}

lc_clip_plan lc_plan_clip(lc_journal *journal, lc_clip_order order)
{
    const lc_match_info *match = &journal->match;
    assert(order.from >= 0 && order.from < order.to && order.to <= lc_match_duration(match));
    planner self = {
        .journal = journal,
        .plan.span = {.from = order.from, .to = order.to},
        .plan.first_ticks = lc_keyframe_by(match, order.from),
        .plan.ticks = (uint64_t)lc_min(order.to * match->tick_rate + 1, (double)match->ticks),
        /* The file's size bounds this, as it does not bound the highest id. */
        .body_count =
            lc_journal_first_whole(journal, lc_journal_query(journal, "SELECT count(*) FROM body")),
    };
    self.lives = lc_allocate((size_t)self.body_count + 1, sizeof *self.lives);
    read_lives(&self);
    watch_from_every_eye(&self);
    sift_arcs(&self);
    sift_events(&self, order.who);
    keep_lasting_bodies(&self, order.who);
    list_bodies(&self);
    free(self.lives);
    free(self.watched.items);
    return self.plan;
}

void lc_clip_plan_free(lc_clip_plan *plan)
{
    free(plan->eyes.items);
    free(plan->bodies.items);
    free(plan->bygone.items);
    free(plan->knots.items);
    free(plan->shown_events.items);
    free(plan->events.items);
}

sqlite3_stmt *lc_clip_plan_keyframes(const lc_clip_plan *plan, lc_journal *journal)
{
    sqlite3_stmt *rows = lc_journal_query(
        journal, "SELECT ticks, body, knot FROM keyframe WHERE ticks >= ? AND ticks <= ?");
    sqlite3_bind_int64(rows, 1, (int64_t)plan->first_ticks);
    sqlite3_bind_int64(rows, 2, (int64_t)plan->ticks);
    return rows;
}

uint64_t lc_ids_up_to(const lc_row_ids *ids, uint64_t id)
{
    size_t low = 0;
    for (size_t high = ids->count; low < high;) {
        size_t middle = (low + high) / 2;
        if (ids->items[middle] <= id)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool lc_ids_have(const lc_row_ids *ids, uint64_t id)
{
    uint64_t count = lc_ids_up_to(ids, id);
    return count > 0 && ids->items[count - 1] == id;
}
