#include "feed.h"

#include "wire_briefing.h"
#include "wire_slice.h"
#include "worldline_cut.h"

#include <assert.h>

enum {
    SPREADING_LIMIT = 4096,
    EXACT_BODY_LIMIT = 64
};

static const double SHORTEST_SCORE_INTERVAL = 0.25;
static const double LONGEST_SCORE_INTERVAL = 1;

/* When its body has ended, the eye stays where that happened. */
void lc_eye_follow(lc_eye *eye, const lc_match *match)
{
    assert(eye->body != 0);
    double t = lc_sim_time(match->sim);
    const lc_body *body = lc_world_find(lc_sim_world(match->sim), eye->body);
    if (body && lc_worldline_at_time(body->line, t, &eye->state))
        return;
    lc_state last = body ? *lc_worldline_last(body->line) : eye->state;
    eye->state = (lc_state){
        .x = lc_vec4_make(t, lc_vec4_space(last.x)),
        .u = {.t = 1},
        .tau = last.tau,
        .orientation = last.orientation,
        .flags = LC_DEAD | LC_ENDED,
    };
}

void lc_feed_source_note(lc_feed_source *source, const lc_signal *signal)
{
    if (signal->vital && source->spreading.count < SPREADING_LIMIT)
        LC_PUSH(source->spreading, *signal);
}

void lc_feed_source_prune(lc_feed_source *source)
{
    double t = lc_sim_time(source->match->sim);
    double outer_wall = LC_OUTER_WALL * source->match->scenario.setup.arena.radius;
    size_t kept = 0;
    LC_EACH (signal, source->spreading) {
        if (t - signal->x.t <= lc_vec3_length(lc_vec4_space(signal->x)) + outer_wall)
            source->spreading.items[kept++] = *signal;
    }
    source->spreading.count = kept;
}

void lc_feed_source_free(lc_feed_source *source)
{
    free(source->spreading.items);
    lc_slice_free(&source->slice);
    *source = (lc_feed_source){0};
}

/* A lesson's readout needs its few bodies as exactly as the wire can give them. */
static lc_viewer_mode viewer_mode(const lc_match *match)
{
    const lc_setup *setup = &match->scenario.setup;
    bool exact =
        match->rules->rides && setup->swarms.count == 0 && setup->scripts.count <= EXACT_BODY_LIMIT;
    return exact ? LC_VIEW_EXACT : LC_VIEW_THRIFTY;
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
    feed->viewer = lc_viewer_create(own, viewer_mode(match));
    lc_viewer_set_place(feed->viewer, lc_sim_place(match->sim));
    feed->scores_are_stale = true;
    /* A new pilot is owed all that has reached it since its birth, a few ticks ago. */
    bool newborn = flying && own && !eye->has_looked;
    lc_vec4 since = newborn ? lc_worldline_knot(own->line, 0)->x : eye->state.x;
    LC_EACH (signal, source->spreading) {
        if (!lc_in_past_cone(signal->x, since))
            lc_viewer_await(feed->viewer, signal);
    }
    eye->has_looked = true;
}

bool lc_feed_is_due(const lc_feed *feed, const lc_match *match, const lc_session *session)
{
    return lc_session_is_drained(session) && feed->sliced_ticks != lc_sim_ticks(match->sim);
}

static void send_scores(lc_feed *feed, const lc_feed_source *source, lc_session *session,
                        lc_vec4 eye)
{
    double now = source->in_lockstep ? eye.t : session->context->now;
    LC_EACH (signal, source->slice.signals)
        feed->scores_are_stale |= signal->vital && signal->kind != LC_EVENT_HIT;
    double interval = feed->scores_are_stale ? SHORTEST_SCORE_INTERVAL : LONGEST_SCORE_INTERVAL;
    if (feed->scored_at > 0 && now - feed->scored_at < interval)
        return;
    feed->scored_at = now;
    feed->scores_are_stale = false;
    lc_scores scores = {0};
    lc_bytes frame = {0};
    lc_tally_seen_from(source->match->tally, eye, &scores);
    lc_frame_scores(&frame, &scores, false);
    free(scores.rows.items);
    lc_session_send_if_new(session, frame, &feed->last_scores);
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

void lc_feed_send(lc_feed *feed, lc_feed_source *source, lc_session *session, const lc_eye *eye,
                  uint32_t acknowledged)
{
    const lc_sim *sim = source->match->sim;
    assert(feed->viewer && eye->state.x.t <= lc_sim_time(sim));
    lc_slice *slice = &source->slice;
    lc_viewer_cut(feed->viewer, lc_sim_world(sim), &eye->state, slice);
    slice->acknowledged = acknowledged;
    slice->kit = lc_sim_kit(sim, eye->body);
    slice->stocked =
        lc_depots_stocked(&source->match->scenario.setup.game, lc_sim_world(sim), eye->state.x);
    slice->pace = source->pace;
    if (!lc_session_understands(session, LC_FEATURE(KITS)))
        leave_out_kits(slice);
    if (!lc_session_understands(session, LC_FEATURE(EXPERIMENTS)))
        leave_out_signals(slice, LC_EVENT_EMIT, LC_EVENT_LOOK);
    lc_frame_slice(&session->channel.outbox, slice);
    lc_session_flush(session);
    feed->sliced_ticks = lc_sim_ticks(sim);
    session->context->figures.slices++;
    send_scores(feed, source, session, eye->state.x);
}

void lc_feed_reset(lc_feed *feed)
{
    lc_viewer_destroy(feed->viewer);
    free(feed->last_scores.items);
    *feed = (lc_feed){0};
}
