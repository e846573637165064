/* What an admitted client may ask. */
#include "server.h"

#include "text.h"
#include "wire_slice.h"

#include <string.h>

#define REQUEST(name) LIGHTCONE__REQUEST__KIND__##name

static const lc_rate CHAT = {.per_second = 1, .burst = 5};
static const lc_rate RESTARTS = {.per_second = 4, .burst = 10};

static void take_controls(lc_session *session, const Lightcone__Controls *message)
{
    lc_server *server = session->server;
    lc_player *player = session->player;
    lc_controls controls = player->wanted;
    lc_error error;
    if (!lc_read_controls(message, &controls, &error)) {
        lc_session_end(session, LC_REASON(PROTOCOL), "Bad controls: %.300s", error.text);
        return;
    }
    session->sequence = message->sequence;
    /* Until it has been told of its ship, a client is steering the one of the last match. */
    if (!server->match || !player->flying || !session->viewer)
        return;
    const lc_setup *setup = lc_lobby_setup(server);
    controls = lc_controls_limit(controls, setup->pilots.fleet.thrust * setup->pilots.boost,
                                 setup->arena.dimensions);
    if (controls.fire || !lc_vec3_is_zero(controls.thrust) ||
        !lc_controls_equal(&controls, &player->wanted))
        player->active_at = session->heard_at;
    player->tapped = player->tapped || controls.fire;
    player->wanted = controls;
}

static void take_chat(lc_session *session, const char *text)
{
    lc_server *server = session->server;
    const lc_player *player = session->player;
    lc_input chat = {.kind = LC_INPUT_CHAT, .seat = player->seat};
    lc_text_clean(chat.text, sizeof chat.text, text);
    if (!chat.text[0])
        return;
    if (!lc_allowance_take(&session->chat, CHAT, session->heard_at))
        lc_session_notice(session, "", "That was not sent: the limit is a line a second.");
    else if (!server->match || lc_lobby_setup(server)->game.mode == LC_MODE_LESSON)
        lc_notify_all(server, player->name, chat.text);
    else if (!player->flying || (player->body && !lc_sim_pilot(server->match->sim, player->seat)))
        lc_session_notice(session, "", "That was not sent: you have no ship to send it from.");
    else if (lc_is_paused(server))
        lc_session_notice(session, "", "That was not sent: no light travels during a pause.");
    else
        lc_sim_input(server->match->sim, &chat);
}

static void restart(lc_server *server)
{
    if (server->match)
        lc_lobby_end_match(server, false);
    if (!server->stopping)
        lc_lobby_start_match(server);
}

static void steer_rotation(lc_session *session, const Lightcone__Request *request)
{
    lc_server *server = session->server;
    const lc_playlist *playlist = &server->launch->playlist;
    size_t scenario = lc_playlist_find(playlist, request->name);
    bool is_lesson = lc_lobby_setup(server)->game.mode == LC_MODE_LESSON;
    if (request->kind == REQUEST(SCENARIO)) {
        if (!server->match && scenario < playlist->scenarios.count)
            lc_lobby_choose(server, scenario);
    } else if (request->kind == REQUEST(END)) {
        if (server->match)
            lc_lobby_end_match(server, false);
    } else if (!lc_allowance_take(&server->restarts, RESTARTS, session->heard_at)) {
        lc_session_notice(session, "", "Wait a moment before starting again.");
    } else if (request->kind == REQUEST(SPEED) && is_lesson) {
        server->lesson_speed = lc_clamp(request->speed, LC_LESSON_SLOWEST, LC_LESSON_FASTEST);
        restart(server);
    } else if (request->kind == REQUEST(RESTART) ||
               (request->kind == REQUEST(START) && !server->match)) {
        restart(server);
    }
}

static void take_hosts_request(lc_session *session, const Lightcone__Request *request)
{
    lc_server *server = session->server;
    if (session->player != lc_lobby_host(server)) {
        lc_session_notice(session, "", "Only the host can do that.");
    } else if (request->kind == REQUEST(PAUSE) || request->kind == REQUEST(RESUME)) {
        server->host_paused = server->match && request->kind == REQUEST(PAUSE);
        lc_lobby_changed(server);
    } else if (server->launch->single) {
        lc_session_notice(session, "", "This server plays only this one match.");
    } else {
        steer_rotation(session, request);
    }
}

static void take_request(lc_session *session, const Lightcone__Request *request)
{
    lc_server *server = session->server;
    lc_player *player = session->player;
    if (request->kind == REQUEST(LEAVE)) {
        lc_player_remove(server, player, LC_REASON(OTHER), "You have left.");
    } else if (request->kind == REQUEST(READY) || request->kind == REQUEST(NOT_READY)) {
        player->ready = !server->match && request->kind == REQUEST(READY);
        lc_lobby_changed(server);
    } else if (request->kind == REQUEST(TEAM)) {
        if (!server->match && lc_setup_team(lc_lobby_setup(server), request->name))
            lc_text_clean(player->team, sizeof player->team, request->name);
        lc_lobby_changed(server);
    } else if (request->kind >= REQUEST(SCENARIO) && request->kind <= REQUEST(SPEED)) {
        take_hosts_request(session, request);
    }
}

/* What a newer client may add is ignored. */
void lc_take_message(lc_session *session, const Lightcone__ClientMessage *message)
{
    switch (message->content_case) {
    case LIGHTCONE__CLIENT_MESSAGE__CONTENT_CONTROLS:
        take_controls(session, message->controls);
        break;
    case LIGHTCONE__CLIENT_MESSAGE__CONTENT_CHAT:
        take_chat(session, message->chat);
        break;
    case LIGHTCONE__CLIENT_MESSAGE__CONTENT_REQUEST:
        take_request(session, message->request);
        break;
    default:
        break;
    }
}
