#include "feed.h"

#include "wire_briefing.h"
#include "wire_slice.h"
#include "worldline_cut.h"

#include <assert.h>

enum {
    SPREADING_LIMIT = 4096,
    EXACT_BODY_LIMIT = 64,
    ORDERS_IN_A_JOB = 4,
    /* With fewer, waking a thread costs more than it saves. */
    ORDERS_FOR_THREADS = 48,
    BODIES_FOR_THREADS = 2000,
    THREAD_LIMIT = 16
};

static const double SHORTEST_SCORE_INTERVAL = 0.25;
static const double LONGEST_SCORE_INTERVAL = 1;
/* Each pilot both sees and is seen, so a full house costs as the square of their number. Past these
 * many on its own scoreboard, a client's slices take less care, and then come half as often. */
static const double RIVALS_AT_FULL_EFFORT = 64;
static const double RIVALS_AT_FULL_RATE = 96;
static const double INTERVAL_IN_A_FULL_HOUSE = 1.0 / 30;
static const double SCORE_ROWS_PER_SECOND = 128;

/* When its body has ended, the eye stays where that happened. */
void lc_eye_follow(lc_eye *eye, const lc_match *match)
{
    assert(eye->body != 0);
    double t = lc_sim_time(match->sim);
    const lc_body *body = lc_world_find(lc_sim_world(match->sim), eye->body);
    if (body && lc_worldline_at_time(body->line, t, &eye->state))
        return;
    lc_state last = body ? lc_whole_knot(body->line, lc_worldline_last(body->line)) : eye->state;
    eye->state = (lc_state){
        .x = lc_vec4_make(t, lc_vec4_space(last.x)),
        .u = {.t = 1},
        .tau = last.tau,
        .orientation = last.orientation,
        .flags = LC_DEAD | LC_ENDED,
    };
}

void lc_feed_source_note(lc_feed_source *source, lc_letter *letter)
{
    if (letter->signal.vital && source->spreading.count < SPREADING_LIMIT)
        LC_PUSH(source->spreading, lc_letter_hold(letter));
}

void lc_feed_source_prune(lc_feed_source *source)
{
    double t = lc_sim_time(source->match->sim);
    double outer_wall = LC_OUTER_WALL * source->match->scenario.setup.arena.radius;
    size_t kept = 0;
    LC_EACH (letter, source->spreading) {
        lc_vec4 sent = (*letter)->signal.x;
        if (t - sent.t <= lc_vec3_length(lc_vec4_space(sent)) + outer_wall)
            source->spreading.items[kept++] = *letter;
        else
            lc_letter_let_go(*letter);
    }
    source->spreading.count = kept;
}

void lc_feed_source_free(lc_feed_source *source)
{
    LC_EACH (letter, source->spreading)
        lc_letter_let_go(*letter);
    free(source->spreading.items);
    free(source->census.ships.items);
    free(source->orders.items);
    LC_EACH (slice, source->slices)
        lc_slice_free(slice);
    free(source->slices.items);
    if (source->pool)
        lc_pool_destroy(source->pool);
    *source = (lc_feed_source){0};
}

/* A lesson's readout needs its few bodies as exactly as the wire can give them. */
static lc_viewer_mode viewer_mode(const lc_match *match, const lc_session *session)
{
    const lc_setup *setup = &match->scenario.setup;
    bool exact =
        match->rules->rides && setup->swarms.count == 0 && setup->scripts.count <= EXACT_BODY_LIMIT;
    bool terse = !match->rules->rides && lc_session_understands(session, LC_FEATURE(TERSE));
    return exact ? LC_VIEW_EXACT : terse ? LC_VIEW_TERSE : LC_VIEW_THRIFTY;
}

void lc_feed_brief(lc_feed *feed, const lc_feed_source *source, lc_session *session, lc_eye *eye,
                   bool flying)
{
    assert(!feed->viewer);
    const lc_match *match = source->match;
    lc_briefing briefing;
    lc_match_brief(match, &briefing);
    briefing.spectating = !flying;
    briefing.in_lockstep = source->in_lockstep;
    if (briefing.game.mode > LC_MODE_LESSON && !lc_session_understands(session, LC_FEATURE(KITS)))
        briefing.game.mode = match->rules->older_mode;
    if (!lc_session_understands(session, LC_FEATURE(PLACES)))
        briefing.layout = (lc_layout){0};
    lc_frame_briefing(&session->channel.outbox, &briefing);

    const lc_body *own = lc_world_find(lc_sim_world(match->sim), eye->body);
    feed->viewer = lc_viewer_create(own, viewer_mode(match, session));
    if (source->census.sight > 0)
        lc_viewer_set_census(feed->viewer, &source->census);
    lc_viewer_set_place(feed->viewer, lc_sim_place(match->sim));
    feed->scores_are_stale = true;
    /* A new pilot is owed all that has reached it since its birth, a few ticks ago. */
    bool newborn = flying && own && !eye->has_looked;
    lc_vec4 since = newborn ? lc_knot_at(own->line, 0)->x : eye->state.x;
    LC_EACH (letter, source->spreading) {
        if (!lc_in_past_cone((*letter)->signal.x, since))
            lc_viewer_await_letter(feed->viewer, *letter);
    }
    eye->has_looked = true;
}

static bool is_resting(const lc_feed *feed, const lc_session *session)
{
    const lc_context *context = session->context;
    if ((double)feed->rivals <= RIVALS_AT_FULL_RATE ||
        context->settings.pacing == LC_PACING_LOCKSTEP)
        return false;
    /* Half of the seats take each frame. */
    return (context->frames + session->seat) % 2 != 0 &&
           context->now - feed->sliced_at < INTERVAL_IN_A_FULL_HOUSE;
}

bool lc_feed_is_due(const lc_feed *feed, const lc_match *match, const lc_session *session)
{
    return lc_session_is_drained(session) && feed->sliced_ticks != lc_sim_ticks(match->sim) &&
           !is_resting(feed, session);
}

static void add_scores(const lc_feed_order *order, const lc_feed_source *source,
                       const lc_slice *slice)
{
    lc_feed *feed = order->feed;
    double now = source->in_lockstep ? slice->observer.x.t : order->session->context->now;
    LC_EACH (signal, slice->signals)
        feed->scores_are_stale |= signal->vital && signal->kind != LC_EVENT_HIT;
    double interval = feed->scores_are_stale ? SHORTEST_SCORE_INTERVAL : LONGEST_SCORE_INTERVAL;
    /* Each seat has its own interval for a long table, so that they do not all fall in one frame.
     */
    double stagger = 1 + (double)(order->session->seat * 37 % 64) / 256;
    if (feed->scored_at > 0 &&
        now - feed->scored_at <
            lc_max(interval, stagger * (double)feed->rivals / SCORE_ROWS_PER_SECOND))
        return;
    feed->scored_at = now;
    feed->scores_are_stale = false;
    lc_scores scores = {0};
    lc_bytes frame = {0};
    lc_tally_seen_from(source->match->tally, slice->observer.x, &scores);
    lc_frame_scores(&frame, &scores, false);
    feed->rivals = scores.rows.count;
    double share = RIVALS_AT_FULL_EFFORT /
                   lc_clamp((double)feed->rivals, RIVALS_AT_FULL_EFFORT, LC_SEAT_LIMIT);
    lc_viewer_set_effort(feed->viewer, share * sqrt(share));
    free(scores.rows.items);
    lc_session_add_if_new(order->session, frame, &feed->last_scores);
}

static void leave_out_signals(lc_slice *slice, lc_event_kind first, lc_event_kind last)
{
    size_t kept = 0;
    LC_EACH (signal, slice->signals) {
        if (signal->kind < first || signal->kind > last)
            slice->signals.items[kept++] = *signal;
    }
    slice->signals.count = kept;
}

static void leave_out_kits(lc_slice *slice)
{
    slice->kit = (lc_kit){0};
    slice->stocked = 0;
    leave_out_signals(slice, LC_EVENT_TAKE, LC_EVENT_BLAST);
}

/* It changes only that feed, and its session's outbox. */
static void fill_order(const lc_feed_order *order, const lc_feed_source *source, lc_slice *slice)
{
    const lc_sim *sim = source->match->sim;
    const lc_eye *eye = order->eye;
    lc_session *session = order->session;
    assert(order->feed->viewer && eye->state.x.t <= lc_sim_time(sim));
    lc_viewer_cut(order->feed->viewer, lc_sim_world(sim), &eye->state, slice);
    slice->acknowledged = order->acknowledged;
    slice->kit = lc_sim_kit(sim, eye->body);
    slice->stocked =
        lc_depots_stocked(&source->match->scenario.setup.game, lc_sim_world(sim), eye->state.x);
    slice->pace = source->pace;
    if (!lc_session_understands(session, LC_FEATURE(KITS)))
        leave_out_kits(slice);
    if (!lc_session_understands(session, LC_FEATURE(EXPERIMENTS)))
        leave_out_signals(slice, LC_EVENT_EMIT, LC_EVENT_LOOK);
    lc_frame_slice(&session->channel.outbox, slice);
    order->feed->sliced_ticks = lc_sim_ticks(sim);
    order->feed->sliced_at = session->context->now;
    add_scores(order, source, slice);
}

static void fill_orders(void *context, size_t job)
{
    lc_feed_source *source = context;
    /* A copy, since two threads that wrote to neighbouring slices would share a line of cache. */
    lc_slice slice = source->slices.items[job];
    for (size_t i = job * ORDERS_IN_A_JOB;
         i < lc_job_end(job, ORDERS_IN_A_JOB, source->orders.count); i++)
        fill_order(&source->orders.items[i], source, &slice);
    source->slices.items[job] = slice;
}

void lc_feed_source_send(lc_feed_source *source, int cores)
{
    const lc_sim *sim = source->match->sim;
    size_t count = source->orders.count;
    if (count == 0)
        return;
    lc_census_tend(&source->census, lc_sim_world(sim), lc_sim_time(sim));
    size_t jobs = (count + ORDERS_IN_A_JOB - 1) / ORDERS_IN_A_JOB;
    while (source->slices.count < jobs)
        LC_PUSH(source->slices, (lc_slice){0});
    if (!source->pool &&
        (count >= ORDERS_FOR_THREADS || lc_sim_world(sim)->bodies.count >= BODIES_FOR_THREADS))
        source->pool = lc_pool_create(cores < THREAD_LIMIT ? cores : THREAD_LIMIT);
    lc_pool_run(source->pool, fill_orders, source, jobs);
    LC_EACH (order, source->orders) {
        lc_session_flush(order->session);
        order->session->context->figures.slices++;
    }
    source->orders.count = 0;
}

void lc_feed_reset(lc_feed *feed)
{
    lc_viewer_destroy(feed->viewer);
    free(feed->last_scores.items);
    *feed = (lc_feed){0};
}
