#include "commands.h"

#include "json.h"
#include "order.h"
#include "quantity.h"
#include "text.h"

#include <fnmatch.h>
#include <string.h>

static const double USUAL_DRAIN = 900;
static const double LONGEST_DRAIN = 7 * 86400;
static const double LONGEST_TERM = 100 * LC_YEAR;

typedef enum option {
    REASON,
    FOR,
    WITHIN,
    OPTION_COUNT
} option;

static const char *const OPTIONS[OPTION_COUNT] = {"reason", "for", "within"};

/* Its texts are clean, and empty where none was given. */
typedef struct request {
    char argument[LC_SENTENCE_SIZE];
    char options[OPTION_COUNT][LC_CHAT_LIMIT + 1];
    lc_list_kind list;
} request;

/* Each gives its answer, or NULL with an error. */
typedef json_t *command(lc_service *service, const request *asked, lc_error *error);

static json_t *done(void)
{
    return json_pack("{sb}", "ok", true);
}

static json_t *status(lc_service *service, const request *asked, lc_error *error)
{
    (void)asked;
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
        "{ss ss ss ss ss sb sI si sI so so sI so ss sb ss so}", "name", config->name, "version",
        LC_VERSION, "listen", lc_address_with_port(&service->address).text, "state", state,
        "scenario", host.scenario->name, "draining", host.draining, "players",
        (json_int_t)host.players, "max_clients", config->max_clients, "ticks",
        (json_int_t)(match ? lc_sim_ticks(match->sim) : 0), "time",
        lc_json_number(match ? lc_sim_time(match->sim) : 0), "pace",
        lc_json_number(host.figures.pace), "bodies", (json_int_t)lc_service_figures(service).bodies,
        "tick_ms_p99",
        lc_json_number(1000 * lc_histogram_quantile(&service->summary.tick_times, 0.99)), "journal",
        journal, "journal_failed", failure.text[0] != '\0', "journal_error", failure.text,
        "drain_seconds_left", lc_json_number(ceil(host.drain_left)));
}

static json_t *players(lc_service *service, const request *asked, lc_error *error)
{
    (void)asked;
    (void)error;
    const lc_match *match = lc_host_look(service->host).match;
    json_t *rows = json_array();
    for (uint32_t seat = 0; seat < LC_SEAT_LIMIT; seat++) {
        lc_player_status player;
        if (!lc_host_look_at_seat(service->host, seat, &player))
            continue;
        json_int_t score = match ? lc_tally_score_of(match->tally, player.name) : 0;
        json_array_append_new(
            rows,
            json_pack("{ss ss sI ss sb sb sb ss so ss sI}", "name", player.name, "team",
                      player.team, "score", score, "address", player.address, "connected",
                      player.connected, "bot", player.bot, "spectator", player.spectator, "player",
                      player.id, "ping_ms", lc_json_number(1000 * player.ping), "platform",
                      player.platform, "connected_seconds", (json_int_t)player.connected_for));
    }
    return rows;
}

static json_t *kick(lc_service *service, const request *asked, lc_error *error)
{
    return lc_order_kick(service->host, asked->argument, asked->options[REASON], error) ? done()
                                                                                        : NULL;
}

/* No length makes sense here, so "10m" is minutes. It leaves `seconds` alone if none was given. */
static bool read_seconds(const request *asked, option which, lc_range range, double *seconds,
                         lc_error *error)
{
    const char *typed = asked->options[which];
    char flag[16];
    char text[sizeof asked->options[which] + 2];
    snprintf(flag, sizeof flag, "--%s", OPTIONS[which]);
    snprintf(text, sizeof text, "%s%s", typed, fnmatch("*[0-9 ]m", typed, 0) == 0 ? "in" : "");
    return !typed[0] ||
           lc_read_quantity(flag, text, LC_WALL_TIME, LC_UNIT_SECOND, range, seconds, error);
}

static json_t *list(lc_service *service, const request *asked, lc_error *error)
{
    double term = 0;
    if (!read_seconds(asked, FOR, (lc_range){1, LONGEST_TERM}, &term, error))
        return NULL;
    lc_listed terms = {.reason = asked->options[REASON],
                       .expires = term > 0 ? time(NULL) + (time_t)ceil(term) : 0};
    return lc_order_list(&service->lists, asked->list, service->host, asked->argument, terms, error)
               ? done()
               : NULL;
}

static json_t *unlist(lc_service *service, const request *asked, lc_error *error)
{
    return lc_order_unlist(&service->lists, asked->list, asked->argument, error) ? done() : NULL;
}

static json_t *show(lc_service *service, const request *asked, lc_error *error)
{
    (void)error;
    return lc_people_show(&service->lists.of[asked->list]);
}

static json_t *say(lc_service *service, const request *asked, lc_error *error)
{
    (void)error;
    lc_host_say(service->host, asked->argument);
    return done();
}

static json_t *pause_play(lc_service *service, const request *asked, lc_error *error)
{
    (void)asked;
    if (lc_host_look(service->host).draining) {
        lc_error_set(error, true, "the server is draining, so it cannot be paused.");
        return NULL;
    }
    lc_host_pause(service->host, true);
    return done();
}

static json_t *resume_play(lc_service *service, const request *asked, lc_error *error)
{
    (void)asked;
    (void)error;
    lc_host_pause(service->host, false);
    return done();
}

static json_t *next(lc_service *service, const request *asked, lc_error *error)
{
    return lc_host_next(service->host, asked->argument, error) ? done() : NULL;
}

static json_t *reload(lc_service *service, const request *asked, lc_error *error)
{
    (void)asked;
    return lc_service_reload(service, error) ? done() : NULL;
}

static json_t *drain(lc_service *service, const request *asked, lc_error *error)
{
    double within = USUAL_DRAIN;
    if (!read_seconds(asked, WITHIN, (lc_range){0, LONGEST_DRAIN}, &within, error))
        return NULL;
    lc_host_drain(service->host, within);
    return done();
}

static json_t *suspend(lc_service *service, const request *asked, lc_error *error)
{
    (void)asked;
    return lc_service_suspend(service, error) ? done() : NULL;
}

enum {
    TERMS = 1 << REASON | 1 << FOR
};

static const char WHO[] = "a name or an address";

typedef struct command_kind {
    const char *name;
    command *run;
    const char *needs; /* its argument: NULL for none, and empty if that is optional */
    unsigned options;  /* a bit for each that it takes */
    lc_list_kind list;
    bool only_looks;
} command_kind;

static const command_kind COMMANDS[] = {
    {"status", status, .only_looks = true},
    {"players", players, .only_looks = true},
    {"kick", kick, "a name", .options = 1 << REASON},
    {"ban", list, WHO, TERMS, .list = LC_BANS},
    {"unban", unlist, WHO, .list = LC_BANS},
    {"bans", show, .list = LC_BANS, .only_looks = true},
    {"mute", list, WHO, TERMS, .list = LC_MUTES},
    {"unmute", unlist, WHO, .list = LC_MUTES},
    {"mutes", show, .list = LC_MUTES, .only_looks = true},
    {"allow", list, WHO, TERMS, .list = LC_ALLOWED},
    {"disallow", unlist, WHO, .list = LC_ALLOWED},
    {"allowed", show, .list = LC_ALLOWED, .only_looks = true},
    {"say", say, .needs = "a text"},
    {"pause", .run = pause_play},
    {"resume", .run = resume_play},
    {"next", next, .needs = ""},
    {"reload", .run = reload},
    {"drain", drain, .options = 1 << WITHIN},
    {"suspend", .run = suspend},
};

static bool read_text(const json_t *parsed, const char *key, char *text, size_t size,
                      lc_error *error)
{
    const json_t *value = json_object_get(parsed, key);
    if (value && !json_is_string(value))
        return lc_reject(error, "a bad request: \"%s\" must be a string.", key);
    if (json_string_length(value) >= size)
        return lc_reject(error, "%s: the limit is %zu bytes.", key, size - 1);
    lc_text_clean(text, size, value ? json_string_value(value) : "");
    return true;
}

static bool read_request(const json_t *parsed, const command_kind *kind, request *asked,
                         lc_error *error)
{
    if (!read_text(parsed, "argument", asked->argument, sizeof asked->argument, error))
        return false;
    if (kind->needs ? kind->needs[0] && !asked->argument[0] : asked->argument[0] != '\0')
        return lc_reject(error, "%s takes %s.", kind->name,
                         kind->needs ? kind->needs : "no argument");
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        if (!read_text(parsed, OPTIONS[i], asked->options[i], sizeof asked->options[i], error))
            return false;
        if (json_object_get(parsed, OPTIONS[i]) && !(kind->options >> i & 1))
            return lc_reject(error, "%s takes no --%s.", kind->name, OPTIONS[i]);
        if (json_object_get(parsed, OPTIONS[i]) && i != REASON && !asked->options[i][0])
            return lc_reject(error, "--%s is empty.", OPTIONS[i]);
    }
    return true;
}

/* `failure` is NULL if it was done. */
static void log_action(const char *name, const request *asked, const char *failure)
{
    lc_log_field fields[OPTION_COUNT + 4] = {LC_LOG_TEXT("command", name),
                                             LC_LOG_TEXT("argument", asked->argument)};
    size_t count = 2;
    char options[OPTION_COUNT * (sizeof(lc_quoted) + 16)] = "";
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        if (!asked->options[i][0])
            continue;
        fields[count++] = LC_LOG_TEXT(OPTIONS[i], asked->options[i]);
        snprintf(options + strlen(options), sizeof options - strlen(options), " --%s %s",
                 OPTIONS[i], lc_quote(asked->options[i]).text);
    }
    if (failure)
        fields[count] = LC_LOG_TEXT("error", failure);
    lc_log_with(LC_LOG_INFO, (lc_log_event){"admin", fields}, "the operator%s: %s%s%s%s",
                failure ? ", in vain" : "", name, asked->argument[0] ? " " : "",
                asked->argument[0] ? lc_quote(asked->argument).text : "", options);
}

static json_t *run(lc_service *service, const char *name, const json_t *parsed, lc_error *error)
{
    for (const command_kind *kind = COMMANDS; kind < COMMANDS + LC_COUNT(COMMANDS); kind++) {
        if (strcmp(name, kind->name) != 0)
            continue;
        request asked = {.list = kind->list};
        json_t *answer =
            read_request(parsed, kind, &asked, error) ? kind->run(service, &asked, error) : NULL;
        if (!kind->only_looks)
            log_action(name, &asked, answer ? NULL : error->text);
        return answer;
    }
    lc_error_set(error, true, "there is no command \"%.40s\". Try --help.", name);
    return NULL;
}

json_t *lc_run_command(lc_service *service, const char *text, size_t size)
{
    json_error_t problem;
    lc_error error;
    const char *name;
    json_t *answer = NULL;
    json_t *parsed = json_loadb(text, size, 0, &problem);
    if (parsed && json_unpack_ex(parsed, &problem, 0, "{ss}", "command", &name) == 0)
        answer = run(service, name, parsed, &error);
    else
        lc_error_set(&error, true, "a bad request: %s", problem.text);
    json_decref(parsed);
    if (answer)
        return answer;
    lc_text_clean(error.text, sizeof error.text, error.text);
    return json_pack("{ss sb}", "error", error.text, "bad_input", error.bad_input);
}
