#include "live.h"

#include "delivery.h"
#include "lacks.h"
#include "lockstep.h"
#include "text.h"
#include "wire_briefing.h"
#include "wire_review.h"

#include <assert.h>
#include <string.h>

enum {
    TICKS_BETWEEN_PRUNING = 64
};

/* A server that falls further behind than this slows the world instead of catching up. */
static const double MOST_OWED = 0.25;
static const double IDLE_AFTER = 10;
static const double TIME_TO_COME_BACK = 3;

void lc_live_begin(lc_live *live, lc_match *match, lc_seats *seats)
{
    assert(!live->match);
    *live = (lc_live){.match = match, .seats = seats, .source = {.match = match, .pace = 1}};
    live->source.census.sight = match->scenario.setup.pilots.sight;
    /* A lesson has no pilot to wait for. */
    live->source.in_lockstep =
        seats->context->settings.pacing == LC_PACING_LOCKSTEP && !match->rules->rides;
    lc_seats_begin_match(seats, match);
    live->has_players = lc_seats_missing(seats) == 0;
}

void lc_live_await_pilots(lc_live *live)
{
    const lc_seats *seats = live->seats;
    live->has_players = live->has_players || lc_sim_ticks(live->match->sim) > 0;
    if (lc_seats_count(seats) + seats->leavers.count > 0)
        live->awaits_until = seats->context->now + TIME_TO_COME_BACK;
}

bool lc_live_is_awaiting(const lc_live *live)
{
    return live->seats->context->now < live->awaits_until;
}

static bool are_all_back(const lc_seats *seats)
{
    LC_EACH_PLAYER (player, seats->players) {
        if (!player->presence.session)
            return false;
    }
    return lc_seats_count(seats) > 0;
}

void lc_live_begin_frame(lc_live *live, double elapsed)
{
    if (lc_live_is_awaiting(live) && are_all_back(live->seats))
        live->awaits_until = 0;
    live->has_players = live->has_players || lc_seats_missing(live->seats) == 0;
    live->owed += live->source.in_lockstep ? 0 : elapsed;
    live->frame_wall = elapsed;
    live->frame_t = lc_sim_time(live->match->sim);
}

static double pace_of_next_tick(lc_live *live)
{
    const lc_context *context = live->seats->context;
    const lc_sim *sim = live->match->sim;
    const lc_setup *setup = &live->match->scenario.setup;
    double midway = lc_sim_time(sim) + 0.5 / setup->tick_rate;
    lc_pacer pilots[LC_SEAT_LIMIT];
    size_t count = 0;
    LC_EACH_PLAYER (player, live->seats->players) {
        const lc_part *part = &player->part;
        const lc_body *body = lc_world_find(lc_sim_world(sim), part->eye.body);
        lc_state state;
        if ((part->flies || live->match->rules->rides) && !player->has_left && body &&
            lc_worldline_at_time(body->line, midway, &state) && lc_is_alive(&state))
            pilots[count++] =
                (lc_pacer){player->seat, state.u.t, context->now - part->active_at > IDLE_AFTER};
    }
    double rate =
        lc_pacing_rate(&live->pacing, context->settings.pacing, pilots, count, live->unpaced_wall);
    live->unpaced_wall = 0;
    return rate;
}

bool lc_live_tick_is_due(lc_live *live)
{
    if (live->match->over)
        return false;
    if (live->source.in_lockstep)
        return lc_lockstep_is_ready(live->seats);
    live->tick_cost = 1 / (live->match->scenario.setup.tick_rate * pace_of_next_tick(live));
    return live->owed >= live->tick_cost * (1 - 1e-9);
}

/* A tap of the trigger or the detonator between two ticks still counts. */
static void give_controls(lc_player *player, lc_sim *sim)
{
    lc_part *part = &player->part;
    lc_controls controls = part->wanted;
    controls.fire = controls.fire || part->tapped;
    part->tapped = false;
    controls.detonate = controls.detonate || part->tapped_detonator;
    part->tapped_detonator = false;
    player->presence.acknowledged = player->presence.sequence;
    if (lc_controls_equal(&controls, &part->given))
        return;
    part->given = controls;
    lc_sim_input(
        sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .seat = player->seat, .controls = controls});
}

/* A pilot's eye is found in the tick of its birth, which may also be that of its end. Of two bodies
 * with its name, the later is its own. */
static void find_pilots(const lc_live *live, const lc_tick *tick)
{
    LC_EACH (birth, tick->births) {
        if (birth->kind != LC_KIND_PILOT)
            continue;
        LC_EACH_PLAYER (player, live->seats->players) {
            if (player->part.launched && strcmp(player->name, birth->name) == 0)
                player->part.eye.body = birth->id;
        }
    }
}

static void spread_signals(lc_live *live, const lc_tick *tick)
{
    if (tick->number % TICKS_BETWEEN_PRUNING == 0)
        lc_feed_source_prune(&live->source);
    LC_EACH (event, tick->events) {
        lc_signal signal = lc_signal_of(lc_sim_world(live->match->sim), event);
        lc_letter *letter = lc_letter_create(&signal);
        lc_feed_source_note(&live->source, letter);
        lc_highlights_note(&live->highlights, live->match, event, &signal);
        LC_EACH_PLAYER (player, live->seats->players) {
            if (player->presence.feed.viewer)
                lc_viewer_await_letter(player->presence.feed.viewer, letter);
        }
        lc_letter_let_go(letter);
    }
}

const lc_tick *lc_live_play_tick(lc_live *live)
{
    lc_context *context = live->seats->context;
    live->owed = lc_max(live->owed - live->tick_cost, 0);
    live->unpaced_wall += live->tick_cost;
    LC_EACH_PLAYER (player, live->seats->players)
        give_controls(player, live->match->sim);
    const lc_tick *tick = lc_match_step(live->match);
    context->driver.record(context->driver.context, live->match, tick);
    context->figures.ticks++;
    find_pilots(live, tick);
    spread_signals(live, tick);
    lc_highlights_tend(&live->highlights, live->match, false);
    return tick;
}

/* Returns whether any time was written off. */
static bool settle_the_frame(lc_live *live)
{
    lc_context *context = live->seats->context;
    lc_host_figures *figures = &context->figures;
    const lc_match *match = live->match;
    figures->lag = lc_max(live->owed - live->tick_cost, 0);
    double debt = match->over ? 0 : lc_max(figures->lag - MOST_OWED, 0);
    live->owed -= debt;
    figures->time_lost += debt;
    if (debt > 0)
        live->slowed_until = context->now + 1;

    double rate = live->tick_cost > 0 ? 1 / (match->scenario.setup.tick_rate * live->tick_cost) : 1;
    if (context->now >= live->slowed_until) {
        live->source.pace = rate;
    } else if (live->frame_wall > 0) {
        double achieved = (lc_sim_time(match->sim) - live->frame_t) / live->frame_wall;
        live->source.pace = lc_mix(live->source.pace, lc_min(achieved, rate), 0.2);
    }
    return debt > 0;
}

/* Gives a spectator or a pupil its body, or sends it away. */
static void find_watched(const lc_live *live, lc_player *player)
{
    const char *name = lc_is_spectator(player) ? player->caller.watching
                                               : live->match->scenario.setup.game.lesson.eye;
    LC_EACH (body, lc_sim_world(live->match->sim)->bodies) {
        if ((*body)->info.kind != LC_KIND_SHOT && strcmp((*body)->info.name, name) == 0)
            player->part.eye.body = (*body)->info.id;
    }
    if (!player->part.eye.body)
        lc_session_end(player->presence.session, LC_REASON(SPECTATING), "There is no body %s.",
                       lc_quote(name).text);
}

/* Past the outer wall, an eye would need knots that have been dropped. */
static bool has_strayed(const lc_part *part, const lc_match *match)
{
    return !part->flies && !match->rules->rides &&
           lc_vec3_length(lc_vec4_space(part->eye.state.x)) >
               LC_OUTER_WALL * match->scenario.setup.arena.radius * (1 + 1e-9);
}

static void feed(lc_live *live, lc_player *player)
{
    lc_presence *presence = &player->presence;
    lc_part *part = &player->part;
    lc_session_flush(presence->session);
    if (!lc_feed_is_due(&presence->feed, live->match, presence->session) ||
        !lc_has_place(presence->session, &live->match->scenario.setup.layout))
        return;
    if (has_strayed(part, live->match)) {
        lc_session_end(presence->session, LC_REASON(SPECTATING), "That body is outside the arena.");
        return;
    }
    /* Until its pilot turns it, a new ship faces as it was born. */
    if (part->flies && !part->eye.has_looked) {
        part->wanted.orientation = part->eye.state.orientation;
        part->given = part->wanted;
    }
    if (!presence->feed.viewer) {
        lc_feed_brief(&presence->feed, &live->source, presence->session, &part->eye, part->flies);
        lc_tell_of_lacks(player, &live->match->scenario.setup);
    }
    LC_PUSH(live->source.orders, (lc_feed_order){&presence->feed, presence->session, &part->eye,
                                                 presence->acknowledged});
    if (live->source.in_lockstep && part->flies)
        lc_lockstep_ask(player);
}

static void feed_all(lc_live *live)
{
    LC_EACH_PLAYER (player, live->seats->players) {
        lc_part *part = &player->part;
        if (!part->eye.body && !part->flies && player->presence.session)
            find_watched(live, player);
        if (!part->eye.body)
            continue;
        lc_eye_follow(&part->eye, live->match);
        if (player->presence.session)
            feed(live, player);
    }
    const lc_match_options *options = &live->seats->context->settings.options;
    lc_feed_source_send(&live->source, options->threads ? options->threads : options->cores);
}

bool lc_live_end_frame(lc_live *live, bool paused)
{
    lc_host_figures *figures = &live->seats->context->figures;
    bool slowed = !paused && settle_the_frame(live);
    if (paused) {
        live->source.pace = 0;
        figures->lag = 0;
    }
    figures->pace = live->source.pace;
    if (lc_sim_ticks(live->match->sim) > 0)
        feed_all(live);
    if (live->source.in_lockstep)
        lc_lockstep_tend(live->seats, paused);
    return slowed;
}

static lc_bytes review_of(lc_live *live, const lc_scores *results, lc_evening *evening)
{
    const lc_match *match = live->match;
    lc_highlights_tend(&live->highlights, match, true);
    lc_evening_add(evening, match->tally, lc_sim_time(match->sim));
    lc_honours honours = lc_honours_of(results, &live->highlights.feats);
    lc_bytes frame = {0};
    lc_frame_review(&frame, &honours, evening, live->highlights.takes);
    return frame;
}

static void send_results(lc_live *live, lc_evening *evening)
{
    lc_scores results = {0};
    lc_match_results(live->match, &results);
    lc_context_inform(
        live->seats->context,
        LC_LOG_EVENT("match_ended", LC_LOG_TEXT("scenario", live->match->scenario.name),
                     LC_LOG_TEXT("verdict", results.verdict),
                     LC_LOG_NUMBER("ticks", lc_sim_ticks(live->match->sim))),
        "the match of %s is over. %s", live->match->scenario.name, lc_quote(results.verdict).text);
    lc_bytes review = review_of(live, &results, evening);
    LC_EACH_PLAYER (player, live->seats->players) {
        lc_session *session = player->presence.session;
        if (session) {
            lc_frame_scores(&session->channel.outbox, &results, true);
            if (lc_session_understands(session, LC_FEATURE(REVIEWS)) && !player->caller.bot)
                lc_bytes_append(&session->channel.outbox, review.items, review.count);
            lc_session_flush(session);
        }
    }
    free(review.items);
    free(results.rows.items);
}

void lc_live_conclude(lc_live *live, lc_evening *evening)
{
    /* With no tick, the bodies that were there from the start would be missing. */
    if (lc_sim_ticks(live->match->sim) == 0)
        lc_live_play_tick(live);
    if (!live->match->rules->repeats)
        send_results(live, evening);
}

void lc_live_end(lc_live *live)
{
    lc_host_figures *figures = &live->seats->context->figures;
    lc_seats_end_match(live->seats);
    figures->pace = 0;
    figures->lag = 0;
    lc_feed_source_free(&live->source);
    lc_highlights_free(&live->highlights);
    *live = (lc_live){0};
}
