/* What each client is sent during a match: its briefing, its slices and its scoreboard. */
#include "server.h"

#include "wire_briefing.h"
#include "wire_slice.h"
#include "worldline_cut.h"

#include <string.h>

enum {
    SPREADING_LIMIT = 4096,
    EXACT_BODY_LIMIT = 64
};

static const double SHORTEST_SCORE_INTERVAL = 0.25;
static const double LONGEST_SCORE_INTERVAL = 1;

void lc_feed_forget(lc_session *session)
{
    lc_viewer_destroy(session->viewer);
    session->viewer = NULL;
    session->sliced_ticks = 0;
    free(session->last_scores.items);
    session->last_scores = (lc_bytes){0};
}

static double outer_wall(const lc_server *server)
{
    return LC_OUTER_WALL * lc_lobby_setup(server)->arena.radius;
}

static void forget_spread_signals(lc_server *server)
{
    double t = lc_sim_time(server->match->sim);
    size_t kept = 0;
    LC_EACH (signal, server->spreading) {
        if (t - signal->x.t <= lc_vec3_length(lc_vec4_space(signal->x)) + outer_wall(server))
            server->spreading.items[kept++] = *signal;
    }
    server->spreading.count = kept;
}

/* A pilot's eye is found in the tick of its birth, which may also be that of its end. */
static void find_pilots(lc_server *server, const lc_tick *tick)
{
    LC_EACH (birth, tick->births) {
        if (birth->kind != LC_KIND_PILOT)
            continue;
        LC_EACH_PLAYER (player, server) {
            if (player->flying && strcmp(player->name, birth->name) == 0)
                player->body = birth->id;
        }
    }
}

void lc_feed_events(lc_server *server, const lc_tick *tick)
{
    find_pilots(server, tick);
    if (tick->number % 64 == 0)
        forget_spread_signals(server);
    LC_EACH (event, tick->events) {
        lc_signal signal = lc_signal_of(lc_sim_world(server->match->sim), event);
        if (signal.vital && server->spreading.count < SPREADING_LIMIT)
            LC_PUSH(server->spreading, signal);
        LC_EACH (session, server->sessions) {
            if ((*session)->viewer)
                lc_viewer_await((*session)->viewer, &signal);
        }
    }
}

/* Gives a spectator or a pupil its body, or sends it away. */
static void find_watched(lc_server *server, lc_player *player)
{
    const lc_game *game = &lc_lobby_setup(server)->game;
    const char *name = player->caller.watching[0] ? player->caller.watching : game->lesson.eye;
    LC_EACH (body, lc_sim_world(server->match->sim)->bodies) {
        if ((*body)->info.kind != LC_KIND_SHOT && strcmp((*body)->info.name, name) == 0)
            player->body = (*body)->info.id;
    }
    if (!player->body)
        lc_session_end(player->session, LC_REASON(SPECTATING), "There is no body \"%s\".", name);
}

/* When its body has ended, the eye stays where that happened. */
static void move_eye(const lc_server *server, lc_player *player)
{
    double t = lc_sim_time(server->match->sim);
    const lc_body *body = lc_world_find(lc_sim_world(server->match->sim), player->body);
    if (body && lc_worldline_at_time(body->line, t, &player->eye))
        return;
    lc_state last = body ? *lc_worldline_last(body->line) : player->eye;
    player->eye = (lc_state){
        .x = lc_vec4_make(t, lc_vec4_space(last.x)),
        .u = {.t = 1},
        .tau = last.tau,
        .orientation = last.orientation,
        .flags = LC_DEAD | LC_ENDED,
    };
}

static void brief(lc_server *server, lc_session *session)
{
    lc_player *player = session->player;
    lc_briefing briefing;
    lc_match_brief(server->match, &briefing);
    briefing.spectating = !player->flying;
    lc_frame_briefing(&session->channel.outbox, &briefing);

    const lc_body *own = lc_world_find(lc_sim_world(server->match->sim), player->body);
    /* A lesson's readout needs its few bodies as exactly as the wire can give them. */
    bool exact = lc_rules_of(briefing.game.mode)->rides &&
                 lc_lobby_setup(server)->swarms.count == 0 &&
                 lc_lobby_setup(server)->scripts.count <= EXACT_BODY_LIMIT;
    session->viewer = lc_viewer_create(own, exact ? LC_VIEW_EXACT : LC_VIEW_THRIFTY);
    session->scores_are_stale = true;
    /* A new pilot is owed all that has reached it since its birth, a few ticks ago. */
    bool newborn = player->flying && lc_quat_equal(player->wanted.orientation, (lc_quat){0});
    lc_vec4 since = newborn && own ? lc_worldline_knot(own->line, 0)->x : player->eye.x;
    LC_EACH (signal, server->spreading) {
        if (!lc_in_past_cone(signal->x, since))
            lc_viewer_await(session->viewer, signal);
    }
    if (newborn) {
        player->wanted.orientation = player->eye.orientation;
        player->given = player->wanted;
    }
}

static void send_scores(lc_server *server, lc_session *session, double now)
{
    LC_EACH (signal, server->slice.signals)
        session->scores_are_stale |= signal->vital && signal->kind != LC_EVENT_HIT;
    double interval = session->scores_are_stale ? SHORTEST_SCORE_INTERVAL : LONGEST_SCORE_INTERVAL;
    if (now - session->scored_at < interval)
        return;
    session->scored_at = now;
    session->scores_are_stale = false;
    lc_scores scores = {0};
    lc_bytes frame = {0};
    lc_tally_seen_from(server->match->tally, session->player->eye.x, &scores);
    lc_frame_scores(&frame, &scores, false);
    free(scores.rows.items);
    lc_session_send_if_new(session, frame, &session->last_scores);
}

static void send_slice(lc_server *server, lc_session *session)
{
    lc_slice *slice = &server->slice;
    lc_viewer_cut(session->viewer, lc_sim_world(server->match->sim), &session->player->eye, slice);
    slice->acknowledged = session->acknowledged;
    slice->pace = server->clock.pace;
    lc_frame_slice(&session->channel.outbox, slice);
    lc_session_flush(session);
    session->sliced_ticks = lc_sim_ticks(server->match->sim);
    server->figures.slices++;
}

/* Past the outer wall, an eye would need knots that have been dropped. */
static bool has_strayed(const lc_server *server, const lc_player *player)
{
    return !player->flying && !lc_rules_of(lc_lobby_setup(server)->game.mode)->rides &&
           lc_vec3_length(lc_vec4_space(player->eye.x)) > outer_wall(server) * (1 + 1e-9);
}

/* A slice is built only when the last one has left, so a slow client just gets fewer. */
static void feed(lc_server *server, lc_session *session, double now)
{
    lc_session_flush(session);
    if (session->channel.outbox.count > 0 ||
        session->sliced_ticks == lc_sim_ticks(server->match->sim))
        return;
    if (has_strayed(server, session->player)) {
        lc_session_end(session, LC_REASON(SPECTATING), "That body is outside the arena.");
        return;
    }
    if (!session->viewer)
        brief(server, session);
    send_slice(server, session);
    send_scores(server, session, now);
}

void lc_feed_sessions(lc_server *server, double now)
{
    if (lc_sim_ticks(server->match->sim) == 0)
        return;
    LC_EACH_PLAYER (player, server) {
        if (!player->body && !player->flying && player->session)
            find_watched(server, player);
        if (!player->body)
            continue;
        move_eye(server, player);
        if (player->session)
            feed(server, player->session, now);
    }
}
