/* Seats, names and teams, and getting a seat back. */
#include "server.h"

#include "text.h"

#include <string.h>

static const double TIME_TO_RECONNECT = 60;
/* A token takes a seat from a connection that has been silent this long. So a client whose cable
 * was pulled gets back in at once, while a second window cannot oust the first. */
static const double SILENCE_THAT_YIELDS = 2;

lc_player *lc_player_from(const lc_server *server, uint32_t *seat)
{
    while (*seat < LC_SEAT_LIMIT) {
        lc_player *player = server->players[(*seat)++];
        if (player)
            return player;
    }
    return NULL;
}

size_t lc_players_count(const lc_server *server)
{
    size_t count = 0;
    for (size_t seat = 0; seat < LC_SEAT_LIMIT; seat++)
        count += server->players[seat] != NULL;
    return count;
}

/* Within a match a name is never used twice, so that in its journal a name is one worldline. */
static bool is_taken(const lc_server *server, const char *name)
{
    LC_EACH_PLAYER (player, server) {
        if (strcmp(player->name, name) == 0)
            return true;
    }
    if (server->match && lc_tally_knows(server->match->tally, name))
        return true;
    return lc_setup_uses_name(lc_lobby_setup(server), name);
}

static void give_name(const lc_server *server, lc_player *player)
{
    char wish[LC_TEAM_SIZE];
    snprintf(wish, sizeof wish, "%s", player->caller.name[0] ? player->caller.name : "pilot");
    for (char *slash; (slash = strchr(wish, '/')) != NULL;)
        *slash = '-';
    char name[LC_TEAM_SIZE];
    memcpy(name, wish, sizeof name);
    player->name[0] = '\0';
    for (unsigned number = 2; is_taken(server, name); number++) {
        char ending[16];
        size_t length = (size_t)snprintf(ending, sizeof ending, " %u", number);
        lc_text_clean(name, sizeof name - length, wish);
        memcpy(name + strlen(name), ending, length + 1);
    }
    memcpy(player->name, name, sizeof name);
}

static size_t team_size(const lc_server *server, const char *team)
{
    size_t size = 0;
    LC_EACH_PLAYER (player, server)
        size += strcmp(player->team, team) == 0;
    return size;
}

/* A player keeps a team that the scenario has, and otherwise gets the smallest. */
static void give_team(const lc_server *server, lc_player *player)
{
    const lc_setup *setup = lc_lobby_setup(server);
    if (lc_setup_team(setup, player->team))
        return;
    player->team[0] = '\0';
    const lc_team *smallest = NULL;
    LC_EACH (team, setup->teams) {
        if (!smallest || team_size(server, team->name) < team_size(server, smallest->name))
            smallest = team;
    }
    if (smallest && !player->caller.watching[0])
        memcpy(player->team, smallest->name, sizeof player->team);
}

void lc_players_pick_teams(lc_server *server)
{
    LC_EACH_PLAYER (player, server)
        give_team(server, player);
}

static void enter_match(lc_server *server, lc_player *player)
{
    player->body = 0;
    player->wanted = (lc_controls){0};
    player->given = (lc_controls){0};
    player->tapped = false;
    player->active_at = lc_wall_clock();
    player->flying =
        !player->caller.watching[0] && !lc_rules_of(lc_lobby_setup(server)->game.mode)->rides;
    if (!player->flying)
        return;
    lc_input join = {.kind = LC_INPUT_JOIN, .seat = player->seat, .bot = player->caller.bot};
    memcpy(join.text, player->name, sizeof player->name);
    memcpy(join.team, player->team, sizeof join.team);
    memcpy(join.player, player->caller.id, sizeof join.player);
    lc_sim_input(server->match->sim, &join);
}

void lc_players_enter_match(lc_server *server)
{
    LC_EACH_PLAYER (player, server) {
        give_name(server, player);
        give_team(server, player);
        enter_match(server, player);
    }
}

static lc_player *holder_of_token(const lc_session *session)
{
    LC_EACH_PLAYER (player, session->server) {
        if (lc_secrets_equal(player->caller.token, session->caller.token, LC_TOKEN_SIZE) &&
            (!player->session ||
             session->heard_at - player->session->heard_at > SILENCE_THAT_YIELDS))
            return player;
    }
    return NULL;
}

static lc_player *take_seat(lc_server *server, const lc_caller *caller)
{
    lc_player *player = lc_allocate(1, sizeof *player);
    player->caller = *caller;
    lc_random_bytes(player->caller.token, LC_TOKEN_SIZE);
    player->arrival = ++server->arrivals;
    while (server->players[player->seat])
        player->seat++;
    server->players[player->seat] = player;
    give_name(server, player);
    give_team(server, player);
    if (server->match)
        enter_match(server, player);
    return player;
}

static void welcome(lc_session *session)
{
    Lightcone__Welcome message = LIGHTCONE__WELCOME__INIT;
    message.version = LC_PROTOCOL_VERSION;
    message.name = session->player->name;
    message.token = (ProtobufCBinaryData){LC_TOKEN_SIZE, session->player->caller.token};
    message.server_name = lc_lend(session->server->config->name);
    lc_session_send(session, &LC_SERVER_MESSAGE(WELCOME, .welcome = &message));
}

void lc_player_admit(lc_session *session)
{
    lc_server *server = session->server;
    lc_player *player = holder_of_token(session);
    bool returning = player != NULL;
    if (player && player->session)
        lc_session_end(player->session, LC_REASON(OTHER), "You have connected again elsewhere.");
    if (!player && lc_players_count(server) >= (size_t)server->config->max_clients) {
        lc_session_end(session, LC_REASON(FULL), "The server is full, with %d players.",
                       (int)server->config->max_clients);
        return;
    }
    if (!player)
        player = take_seat(server, &session->caller);
    player->caller.host = session->caller.host;
    player->session = session;
    session->player = player;
    welcome(session);
    lc_log(LC_LOG_INFO, "\"%s\" %s from %s", player->name, returning ? "is back" : "joined",
           player->caller.host.text);
    lc_lobby_send(session);
    lc_lobby_changed(server);
}

void lc_player_cut_off(lc_server *server, lc_player *player)
{
    player->session->player = NULL;
    player->session = NULL;
    player->lost_at = lc_wall_clock();
    player->wanted.thrust = (lc_vec3){0};
    player->wanted.fire = false;
    player->active_at = -INFINITY;
    player->ready = false;
    lc_lobby_changed(server);
}

void lc_player_remove(lc_server *server, lc_player *player, lc_reason reason, const char *why)
{
    if (player->session)
        lc_session_end(player->session, reason, "%s", why);
    if (server->match && player->flying)
        lc_sim_input(server->match->sim, &(lc_input){.kind = LC_INPUT_LEAVE, .seat = player->seat});
    if (!server->stopping)
        lc_log(LC_LOG_INFO, "\"%s\" left", player->name);
    server->players[player->seat] = NULL;
    free(player);
    lc_lobby_changed(server);
}

/* A seat is kept only for the sake of a ship. */
void lc_players_tend(lc_server *server, double now)
{
    LC_EACH_PLAYER (player, server) {
        if (!player->session &&
            (!server->match || !player->flying || now - player->lost_at > TIME_TO_RECONNECT))
            lc_player_remove(server, player, LC_REASON(OTHER), "");
    }
}
