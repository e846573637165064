#include "commands.h"

#include "json.h"
#include "text.h"

#include <string.h>

/* Each gives its answer, or NULL with an error. */
typedef json_t *command(lc_service *service, const char *argument, lc_error *error);

static json_t *done(void)
{
    return json_pack("{sb}", "ok", true);
}

static json_t *status(lc_service *service, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    const lc_config *config = &service->launch->config;
    lc_recorder_status recorder = lc_recorder_look(service->recorder);
    lc_host_status host = lc_host_look(service->host);
    const lc_match *match = host.match;
    const char *state = host.paused ? "paused" : match ? "playing" : "lobby";
    char journal[PATH_MAX];
    lc_text_mend(journal, sizeof journal, recorder.path);
    lc_error failure;
    lc_text_mend(failure.text, sizeof failure.text, recorder.failure);
    return json_pack(
        "{ss ss ss ss ss sb sI si sI so so sI so ss sb ss}", "name", config->name, "version",
        LC_VERSION, "listen", lc_address_with_port(&service->address).text, "state", state,
        "scenario", host.scenario->name, "draining", host.draining, "players",
        (json_int_t)host.players, "max_clients", config->max_clients, "ticks",
        (json_int_t)(match ? lc_sim_ticks(match->sim) : 0), "time",
        lc_json_number(match ? lc_sim_time(match->sim) : 0), "pace",
        lc_json_number(host.figures.pace), "bodies", (json_int_t)lc_service_figures(service).bodies,
        "tick_ms_p99",
        lc_json_number(1000 * lc_histogram_quantile(&service->summary.tick_times, 0.99)), "journal",
        journal, "journal_failed", failure.text[0] != '\0', "journal_error", failure.text);
}

static json_t *players(lc_service *service, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    const lc_match *match = lc_host_look(service->host).match;
    json_t *list = json_array();
    for (uint32_t seat = 0; seat < LC_SEAT_LIMIT; seat++) {
        lc_player_status player;
        if (!lc_host_look_at_seat(service->host, seat, &player))
            continue;
        json_int_t score = match ? lc_tally_score_of(match->tally, player.name) : 0;
        json_array_append_new(list,
                              json_pack("{ss ss sI ss sb sb sb ss}", "name", player.name, "team",
                                        player.team, "score", score, "address", player.address,
                                        "connected", player.connected, "bot", player.bot,
                                        "spectator", player.spectator, "player", player.id));
    }
    return list;
}

/* LC_SEAT_LIMIT if there is no such player. */
static uint32_t seat_of(const lc_host *host, const char *name, lc_player_status *player)
{
    uint32_t seat = 0;
    while (seat < LC_SEAT_LIMIT &&
           !(lc_host_look_at_seat(host, seat, player) && strcmp(player->name, name) == 0))
        seat++;
    return seat;
}

static json_t *kick(lc_service *service, const char *name, lc_error *error)
{
    uint32_t seat = seat_of(service->host, name, &(lc_player_status){0});
    if (seat == LC_SEAT_LIMIT) {
        lc_error_set(error, true, "there is no player \"%s\".", name);
        return NULL;
    }
    lc_host_kick(service->host, seat, false);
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

static bool ban_address(lc_service *service, const char *address, lc_error *error)
{
    if (!lc_bans_add(&service->bans, address, "", "", error))
        return false;
    for (uint32_t seat = 0; seat < LC_SEAT_LIMIT; seat++) {
        lc_player_status player;
        if (lc_host_look_at_seat(service->host, seat, &player) &&
            strcmp(player.address, address) == 0)
            lc_host_kick(service->host, seat, true);
    }
    return true;
}

static json_t *ban(lc_service *service, const char *who, lc_error *error)
{
    lc_player_status player;
    lc_address_text address;
    uint32_t seat = seat_of(service->host, who, &player);
    if (seat < LC_SEAT_LIMIT) {
        if (!lc_bans_add(&service->bans, player.address, player.id, who, error))
            return NULL;
        lc_host_kick(service->host, seat, true);
        return done();
    }
    if (read_address(who, &address))
        return ban_address(service, address.text, error) ? done() : NULL;
    lc_error_set(error, true, "\"%s\" is neither a player nor an address.", who);
    return NULL;
}

static json_t *unban(lc_service *service, const char *who, lc_error *error)
{
    lc_address_text host;
    return lc_bans_remove(&service->bans, read_address(who, &host) ? host.text : who, error)
               ? done()
               : NULL;
}

static json_t *bans(lc_service *service, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    return json_incref(service->bans.list);
}

static json_t *say(lc_service *service, const char *text, lc_error *error)
{
    (void)error;
    lc_host_say(service->host, text);
    return done();
}

static json_t *pause_play(lc_service *service, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    lc_host_pause(service->host, true);
    return done();
}

static json_t *resume_play(lc_service *service, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    lc_host_pause(service->host, false);
    return done();
}

static json_t *next(lc_service *service, const char *name, lc_error *error)
{
    return lc_host_next(service->host, name, error) ? done() : NULL;
}

static json_t *reload(lc_service *service, const char *argument, lc_error *error)
{
    (void)argument;
    return lc_service_reload(service, error) ? done() : NULL;
}

static json_t *drain(lc_service *service, const char *argument, lc_error *error)
{
    (void)argument;
    (void)error;
    lc_host_drain(service->host);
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

static json_t *run(lc_service *service, const char *name, const char *typed, lc_error *error)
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
            return COMMANDS[i].run(service, argument, error);
        return NULL;
    }
    lc_error_set(error, true, "there is no command \"%.40s\". Try --help.", name);
    return NULL;
}

json_t *lc_run_command(lc_service *service, const char *request, size_t size)
{
    json_error_t problem;
    lc_error error;
    const char *name;
    const char *argument = "";
    json_t *answer = NULL;
    json_t *parsed = json_loadb(request, size, 0, &problem);
    if (parsed && json_unpack_ex(parsed, &problem, 0, "{ss s?s}", "command", &name, "argument",
                                 &argument) == 0)
        answer = run(service, name, argument, &error);
    else
        lc_error_set(&error, true, "a bad request: %s", problem.text);
    if (answer && json_object_get(answer, "ok"))
        lc_log(LC_LOG_INFO, "the operator: %s%s%s", name, argument[0] ? " " : "",
               argument[0] ? lc_quote(argument).text : "");
    json_decref(parsed);
    if (answer)
        return answer;
    lc_text_clean(error.text, sizeof error.text, error.text);
    return json_pack("{ss sb}", "error", error.text, "bad_input", error.bad_input);
}
