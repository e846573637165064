/* What an operator can ask through lightconectl. */
#include "server.h"

#include "json.h"
#include "text.h"

#include <string.h>

/* Each gives its answer, or NULL with an error. */
typedef json_t *command(lc_server *server, const char *argument, lc_error *error);

static json_t *done(void)
{
    return json_pack("{sb}", "ok", true);
}

static json_t *status(lc_server *server, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    const lc_match *match = server->match;
    const char *state = lc_is_paused(server) ? "paused" : match ? "playing" : "lobby";
    char journal[PATH_MAX] = "";
    if (match && match->journal_path)
        lc_text_clean(journal, sizeof journal, match->journal_path);
    return json_pack(
        "{ss ss ss ss ss sb sI si sI so so sI so ss sb}", "name", server->config->name, "version",
        LC_VERSION, "listen", lc_address_with_port(&server->address).text, "state", state,
        "scenario", lc_lobby_scenario(server)->name, "draining", server->draining, "players",
        (json_int_t)lc_players_count(server), "max_clients", server->config->max_clients, "ticks",
        (json_int_t)(match ? lc_sim_ticks(match->sim) : 0), "time",
        lc_json_number(match ? lc_sim_time(match->sim) : 0), "pace",
        lc_json_number(server->figures.pace), "bodies", (json_int_t)server->figures.bodies,
        "tick_ms_p99",
        lc_json_number(1000 * lc_histogram_quantile(&server->figures.tick_times, 0.99)), "journal",
        journal, "journal_failed", match && match->journal_failed);
}

static json_int_t score_of(const lc_server *server, const lc_player *player)
{
    if (!server->match || !player->flying)
        return 0;
    return lc_tally_score_of(server->match->tally, player->name);
}

static json_t *players(lc_server *server, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    json_t *list = json_array();
    LC_EACH_PLAYER (player, server) {
        const lc_caller *caller = &player->caller;
        json_array_append_new(
            list, json_pack("{ss ss sI ss sb sb sb ss}", "name", player->name, "team", player->team,
                            "score", score_of(server, player), "address", caller->host.text,
                            "connected", player->session != NULL, "bot", caller->bot, "spectator",
                            caller->watching[0] != 0, "player", caller->id));
    }
    return list;
}

static lc_player *player_named(const lc_server *server, const char *name)
{
    LC_EACH_PLAYER (player, server) {
        if (strcmp(player->name, name) == 0)
            return player;
    }
    return NULL;
}

static json_t *kick(lc_server *server, const char *name, lc_error *error)
{
    lc_player *player = player_named(server, name);
    if (!player) {
        lc_error_set(error, true, "there is no player \"%s\".", name);
        return NULL;
    }
    lc_player_remove(server, player, LC_REASON(KICK), "The operator has kicked you.");
    return done();
}

/* An address in the one spelling that peers' addresses have. */
static bool read_address(const char *text, lc_address_text *host)
{
    struct sockaddr_storage address = {0};
    if (uv_ip4_addr(text, 0, (struct sockaddr_in *)&address) != 0 &&
        uv_ip6_addr(text, 0, (struct sockaddr_in6 *)&address) != 0)
        return false;
    *host = lc_address_host(&address);
    return true;
}

static json_t *ban(lc_server *server, const char *who, lc_error *error)
{
    lc_player *named = player_named(server, who);
    lc_address_text host = named ? named->caller.host : (lc_address_text){""};
    if (!named && !read_address(who, &host)) {
        lc_error_set(error, true, "\"%s\" is neither a player nor an address.", who);
        return NULL;
    }
    if (!lc_bans_add(&server->bans, host.text, named ? named->caller.id : "", named ? who : "",
                     error))
        return NULL;
    LC_EACH_PLAYER (player, server) {
        if (named ? player == named : strcmp(player->caller.host.text, host.text) == 0)
            lc_player_remove(server, player, LC_REASON(BAN), "The operator has banned you.");
    }
    return done();
}

static json_t *unban(lc_server *server, const char *who, lc_error *error)
{
    lc_address_text host;
    return lc_bans_remove(&server->bans, read_address(who, &host) ? host.text : who, error) ? done()
                                                                                            : NULL;
}

static json_t *bans(lc_server *server, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    return json_incref(server->bans.list);
}

static json_t *say(lc_server *server, const char *text, lc_error *error)
{
    (void)error;
    lc_notify_all(server, "", text);
    return done();
}

static json_t *set_pause(lc_server *server, bool paused)
{
    server->operator_paused = paused;
    server->host_paused = false;
    lc_lobby_changed(server);
    return done();
}

static json_t *pause_play(lc_server *server, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    return set_pause(server, true);
}

static json_t *resume_play(lc_server *server, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    return set_pause(server, false);
}

static json_t *next(lc_server *server, const char *name, lc_error *error)
{
    const lc_playlist *playlist = &server->launch->playlist;
    size_t scenario = lc_playlist_find(playlist, name);
    if (server->launch->single || server->draining) {
        lc_error_set(error, true, "this server stops after its match, so there is no next.");
        return NULL;
    }
    if (name[0] && scenario == playlist->scenarios.count) {
        lc_error_set(error, true, "\"%s\" is not in the rotation, or a built-in match.", name);
        return NULL;
    }
    if (server->match)
        lc_lobby_end_match(server, false);
    if (!name[0])
        scenario = (server->rotation + 1) % playlist->in_rotation;
    lc_lobby_choose(server, scenario);
    lc_lobby_count_down(server);
    return done();
}

static json_t *reload(lc_server *server, const char *argument, lc_error *error)
{
    (void)argument;
    return lc_server_reload(server, error) ? done() : NULL;
}

static json_t *drain(lc_server *server, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    server->draining = true;
    lc_notify_all(server, "", "The server stops after this match.");
    return done();
}

static const struct {
    const char *name;
    command *run;
    const char *needs; /* its argument: NULL for none, and empty if that is optional */
} COMMANDS[] = {
    {"status", status, NULL},      {"players", players, NULL},
    {"kick", kick, "a name"},      {"ban", ban, "a name or an address"},
    {"bans", bans, NULL},          {"unban", unban, "a name or an address"},
    {"say", say, "a text"},        {"pause", pause_play, NULL},
    {"resume", resume_play, NULL}, {"next", next, ""},
    {"reload", reload, NULL},      {"drain", drain, NULL},
};

static json_t *run(lc_server *server, const char *name, const char *typed, lc_error *error)
{
    char argument[LC_SENTENCE_SIZE];
    lc_text_clean(argument, sizeof argument, typed);
    for (size_t i = 0; i < LC_COUNT(COMMANDS); i++) {
        const char *needs = COMMANDS[i].needs;
        if (strcmp(name, COMMANDS[i].name) != 0)
            continue;
        if (strlen(typed) >= sizeof argument)
            lc_error_set(error, true, "the limit is %zu bytes.", sizeof argument - 1);
        else if (needs ? needs[0] && !argument[0] : argument[0] != '\0')
            lc_error_set(error, true, "%s takes %s.", name, needs ? needs : "no argument");
        else
            return COMMANDS[i].run(server, argument, error);
        return NULL;
    }
    lc_error_set(error, true, "there is no command \"%.40s\". Try --help.", name);
    return NULL;
}

json_t *lc_run_command(lc_server *server, const char *request, size_t size)
{
    json_error_t problem;
    lc_error error;
    const char *name;
    const char *argument = "";
    json_t *answer = NULL;
    json_t *parsed = json_loadb(request, size, 0, &problem);
    if (parsed && json_unpack_ex(parsed, &problem, 0, "{ss s?s}", "command", &name, "argument",
                                 &argument) == 0)
        answer = run(server, name, argument, &error);
    else
        lc_error_set(&error, true, "a bad request: %s", problem.text);
    if (answer && json_object_get(answer, "ok"))
        lc_log(LC_LOG_INFO, "the operator: %s %s", name, argument);
    json_decref(parsed);
    if (answer)
        return answer;
    lc_text_clean(error.text, sizeof error.text, error.text);
    return json_pack("{ss sb}", "error", error.text, "bad_input", error.bad_input);
}
