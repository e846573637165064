/* The lobby, and the start and end of each match. */
#include "server.h"

#include "archive.h"
#include "wire_briefing.h"

#include <string.h>

/* From the first ready mark, or the end of a match, until the next starts without the rest. */
static const double PATIENCE = 30;
/* Bots are always ready, and must not start matches as fast as they end. */
static const double LEAST_INTERVAL = 1;

const lc_scenario *lc_lobby_scenario(const lc_server *server)
{
    if (server->match)
        return &server->match->scenario;
    return &server->launch->playlist.scenarios.items[server->chosen];
}

const lc_setup *lc_lobby_setup(const lc_server *server)
{
    return &lc_lobby_scenario(server)->setup;
}

lc_player *lc_lobby_host(const lc_server *server)
{
    lc_player *host = NULL;
    LC_EACH_PLAYER (player, server) {
        if (player->session && !player->caller.bot && (!host || player->arrival < host->arrival))
            host = player;
    }
    return server->config->host_controls ? host : NULL;
}

bool lc_is_paused(const lc_server *server)
{
    return server->host_paused || server->operator_paused;
}

void lc_lobby_changed(lc_server *server)
{
    LC_EACH (session, server->sessions)
        (*session)->lobby_is_stale = true;
}

static lc_word word_of(const char *text)
{
    lc_word word;
    snprintf(word.text, sizeof word.text, "%s", text);
    return word;
}

static void list_choices(const lc_server *server, const lc_player *host, lc_lobby *lobby)
{
    LC_EACH_PLAYER (player, server) {
        lc_member member = {.ready = player->ready || player->caller.bot, .host = player == host};
        memcpy(member.name, player->name, sizeof member.name);
        memcpy(member.team, player->team, sizeof member.team);
        LC_PUSH(lobby->members, member);
    }
    LC_EACH (scenario, server->launch->playlist.scenarios)
        LC_PUSH(lobby->scenarios, word_of(scenario->name));
    LC_EACH (team, lc_lobby_setup(server)->teams)
        LC_PUSH(lobby->teams, word_of(team->name));
    if (server->starts_at > 0)
        lobby->starts_in = lc_max(server->starts_at - lc_wall_clock(), 0.01);
}

void lc_lobby_send(lc_session *session)
{
    const lc_server *server = session->server;
    const lc_player *host = lc_lobby_host(server);
    lc_lobby lobby = {
        .playing = server->match != NULL,
        .paused = lc_is_paused(server),
        .you_are_host = host == session->player,
    };
    memcpy(lobby.scenario, lc_lobby_scenario(server)->name, sizeof lobby.scenario);
    memcpy(lobby.description, lc_lobby_setup(server)->game.description, sizeof lobby.description);
    memcpy(lobby.you, session->player->name, sizeof lobby.you);
    if (!server->match)
        list_choices(server, host, &lobby);
    lc_bytes frame = {0};
    lc_frame_lobby(&frame, &lobby);
    lc_lobby_free(&lobby);
    session->lobby_is_stale = false;
    /* Even a repeat would tell, faster than light, that somebody had come or gone. */
    lc_session_send_if_new(session, frame, &session->last_lobby);
}

void lc_lobby_choose(lc_server *server, size_t scenario)
{
    server->chosen = scenario;
    if (scenario < server->launch->playlist.in_rotation && !server->match)
        server->rotation = scenario;
    server->lesson_speed = 0;
    lc_players_pick_teams(server);
    lc_lobby_changed(server);
}

void lc_lobby_count_down(lc_server *server)
{
    server->ended_at = lc_wall_clock();
    server->starts_at = server->ended_at + PATIENCE;
}

static lc_scenario next_scenario(const lc_server *server)
{
    lc_scenario scenario =
        lc_playlist_take(&server->launch->playlist, server->chosen, server->config);
    if (server->config->seed < 0)
        scenario.setup.seed = (scenario.setup.seed + server->figures.matches) & INT64_MAX;
    if (server->lesson_speed > 0)
        lc_scenario_set_speed(&scenario, server->lesson_speed);
    return scenario;
}

/* NULL if its journal cannot be made. */
static lc_match *start_recorded_match(lc_server *server, lc_match_options options)
{
    char path[PATH_MAX];
    lc_error error;
    lc_match *match = NULL;
    if (lc_archive_path(server->config, lc_lobby_scenario(server)->name, path, &error)) {
        lc_scenario scenario = next_scenario(server);
        options.journal = path;
        match = lc_match_start(&scenario, options, &error);
    }
    if (match && lc_archive_enrol(path, &error)) {
        lc_log(LC_LOG_INFO, "the journal is %s", path);
        return match;
    }
    server->figures.journal_errors++;
    lc_log(LC_LOG_ERROR, "%s", error.text);
    return match;
}

void lc_lobby_start_match(lc_server *server)
{
    lc_match_options options = {NULL, true, server->config->threads, server->launch->plain_sight};
    if (lc_lobby_setup(server)->game.mode != LC_MODE_LESSON)
        server->match = start_recorded_match(server, options);
    if (!server->match) {
        lc_scenario scenario = next_scenario(server);
        server->match = lc_match_start(&scenario, options, &(lc_error){0});
    }
    lc_log(LC_LOG_INFO, "a match of %s starts", server->match->scenario.name);
    server->figures.matches++;
    server->starts_at = 0;
    lc_players_enter_match(server);
    lc_frames_reset_clock(server);
    lc_lobby_changed(server);
}

void lc_lobby_send_results(lc_server *server)
{
    if (lc_lobby_setup(server)->game.mode == LC_MODE_LESSON)
        return;
    lc_scores results = {0};
    lc_match_results(server->match, &results);
    lc_log(LC_LOG_INFO, "the match of %s is over. %s", lc_lobby_scenario(server)->name,
           results.verdict);
    LC_EACH_PLAYER (player, server) {
        if (player->session) {
            lc_frame_scores(&player->session->channel.outbox, &results, true);
            lc_session_flush(player->session);
        }
    }
    free(results.rows.items);
}

void lc_lobby_end_match(lc_server *server, bool advance)
{
    if (lc_sim_ticks(server->match->sim) == 0)
        lc_match_step(server->match);
    lc_lobby_send_results(server);
    LC_EACH (session, server->sessions)
        lc_feed_forget(*session);
    LC_EACH_PLAYER (player, server)
        player->ready = false;
    lc_chores_put_away(server, server->match);
    server->match = NULL;
    server->spreading.count = 0;
    server->host_paused = false;
    if (advance)
        lc_lobby_count_down(server);
    lc_players_tend(server, lc_wall_clock());
    lc_lobby_changed(server);
    /* A host's own pick holds until the host picks another. */
    size_t in_rotation = server->launch->playlist.in_rotation;
    if (advance && server->chosen < in_rotation)
        lc_lobby_choose(server, (server->rotation + 1) % in_rotation);
    if (server->draining)
        lc_server_stop(server, "The server is stopping after this match.");
}

static void wait_for_players(lc_server *server, double now)
{
    size_t pilots = 0;
    size_t people = 0;
    size_t ready = 0;
    LC_EACH_PLAYER (player, server) {
        bool is_pilot = !player->caller.watching[0];
        pilots += is_pilot;
        people += is_pilot && !player->caller.bot;
        ready += is_pilot && !player->caller.bot && player->ready;
    }
    double starts_at = server->starts_at;
    bool follows_a_match = starts_at == server->ended_at + PATIENCE;
    if (pilots == 0 || server->operator_paused || (ready == 0 && !follows_a_match))
        server->starts_at = 0;
    else if (starts_at == 0)
        server->starts_at = now + PATIENCE;
    if (server->starts_at != starts_at)
        lc_lobby_changed(server);

    bool all_ready = pilots > 0 && ready == people && now - server->ended_at > LEAST_INTERVAL;
    if (!server->operator_paused &&
        (all_ready || (server->starts_at > 0 && now >= server->starts_at)))
        lc_lobby_start_match(server);
}

void lc_lobby_tend(lc_server *server, double now)
{
    if (server->host_paused && !lc_lobby_host(server)) {
        server->host_paused = false;
        lc_lobby_changed(server);
    }
    const lc_match *match = server->match;
    if (!match && server->draining) {
        lc_server_stop(server, "The server is stopping.");
    } else if (!match) {
        wait_for_players(server, now);
    } else if (server->launch->single) {
        if (match->over)
            lc_server_stop(server, "The match is over.");
    } else if (match->over || lc_players_count(server) == 0) {
        bool repeats = match->scenario.setup.game.mode == LC_MODE_LESSON && match->over;
        lc_lobby_end_match(server, !repeats);
        if (repeats && !server->stopping)
            lc_lobby_start_match(server);
    }
}
