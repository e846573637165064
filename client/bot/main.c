/* lightcone-bot: pilots that play over the real protocol, and measure it. */
#include "autopilot.h"
#include "histogram.h"
#include "json.h"
#include "link.h"
#include "log.h"
#include "number.h"
#include "program.h"
#include "tcp.h"
#include "text.h"

#include <inttypes.h>
#include <string.h>

enum {
    REMEMBERED_CONTROLS = 1024,
    /* All of the bots together cut so many ships in a frame, and each at least the second. */
    ENTITIES_IN_A_GLANCE = 6144,
    LEAST_GLANCE = 16,
    ID_LIMIT = 20 /* bytes, which leaves room for a number */
};

static const double FRAME = 1.0 / 60;

typedef struct squadron squadron;

typedef struct bot {
    squadron *squadron;
    lc_link *link;
    lc_aviator pilot;
    bool joined;
    bool reported;
    uint64_t briefings;
    uint32_t acknowledged;
    double sent_at[REMEMBERED_CONTROLS];
    double sliced_at; /* 0 before a match's first slice */
} bot;

struct squadron {
    uv_loop_t loop;
    uv_timer_t timer;
    uv_signal_t signals[2];
    LC_ARRAY(bot) bots;
    double ends_at;
    double next_frame;
    double last_frame;
    double seconds_connected;
    int joined;
    int dropped;
    uint64_t slices;
    uint64_t bytes;
    double longest_gap;
    lc_histogram latencies;
    lc_histogram speeds;
    lc_histogram clock_rates;
    lc_error failure;
};

static void measure(bot *self, const lc_slice *slice)
{
    const lc_link *link = self->link;
    squadron *all = self->squadron;
    double now = link->heard_at;
    all->slices++;
    if (self->sliced_at > 0 && self->briefings == link->play.briefings)
        all->longest_gap = lc_max(all->longest_gap, now - self->sliced_at);
    self->sliced_at = now;
    while (self->acknowledged < slice->acknowledged && self->acknowledged < link->sequence)
        lc_histogram_add(&all->latencies,
                         now - self->sent_at[++self->acknowledged % REMEMBERED_CONTROLS]);
    lc_vec4 u = slice->observer.u;
    if (lc_is_alive(&slice->observer)) {
        lc_histogram_add(&all->speeds, lc_vec3_length(lc_vec4_space(u)) / u.t);
        lc_histogram_add(&all->clock_rates, slice->pace / u.t);
    }
}

static void fly(bot *self)
{
    lc_link *link = self->link;
    if (self->briefings != link->play.briefings) {
        self->briefings = link->play.briefings;
        self->pilot.started = false;
        self->acknowledged = link->sequence;
    }
    lc_controls controls = lc_autopilot_steer(&self->pilot, &link->play);
    link->play.scene.glance = (size_t)lc_clamp(
        (double)ENTITIES_IN_A_GLANCE / (double)self->squadron->bots.count, LEAST_GLANCE, 512);
    link->play.scene.ignores_shots = true;
    link->play.scene.focus = (uint32_t)self->pilot.quarry.blip.id;
    lc_link_steer(link, &controls);
    self->sent_at[link->sequence % REMEMBERED_CONTROLS] = lc_wall_clock();
}

static void take_slice(lc_link *link, const lc_slice *slice)
{
    measure(link->owner, slice);
    if (lc_link_steps_by_slices(link))
        fly(link->owner);
}

/* Returns whether it is still in play. */
static bool tend(bot *self, double now, double step)
{
    squadron *all = self->squadron;
    lc_link *link = self->link;
    lc_link_update(link, now);
    if (!self->joined && link->pilot_name[0]) {
        self->joined = true;
        all->joined++;
    }
    if (link->stage == LC_LINK_ENDED && !self->reported) {
        self->reported = true;
        all->dropped += self->joined && !link->ended_well;
        if (!link->ended_well && strcmp(all->failure.text, link->why) != 0 && all->joined > 0)
            lc_log(LC_LOG_WARNING, "%s: %s", link->identity.name, link->why);
        lc_error_set(&all->failure, false, "%s", link->why);
    }
    if (link->stage == LC_LINK_JOINED) {
        all->seconds_connected += step;
        if (link->play.under_way && !lc_link_steps_by_slices(link))
            fly(self);
    }
    return link->stage != LC_LINK_ENDED;
}

static void disband(squadron *all)
{
    LC_EACH (each, all->bots) {
        all->bytes += each->link->bytes_received;
        lc_link_close(each->link);
    }
    uv_close((uv_handle_t *)&all->timer, NULL);
    for (size_t i = 0; i < LC_COUNT(all->signals); i++)
        uv_close((uv_handle_t *)&all->signals[i], NULL);
}

static void run_frame(uv_timer_t *timer)
{
    squadron *all = timer->data;
    double now = lc_wall_clock();
    bool any_left = false;
    LC_EACH (each, all->bots)
        any_left = tend(each, now, now - all->last_frame) || any_left;
    all->last_frame = now;
    if (!any_left || now >= all->ends_at) {
        disband(all);
        return;
    }
    all->next_frame = lc_max(all->next_frame + FRAME, now);
    uv_update_time(&all->loop);
    double wait_ms = ceil((all->next_frame - lc_wall_clock()) * 1000);
    uv_timer_start(timer, run_frame, (uint64_t)lc_max(wait_ms, 1), 0);
}

static void stop_early(uv_signal_t *handle, int number)
{
    (void)number;
    ((squadron *)handle->data)->ends_at = 0;
}

typedef struct flags {
    const char *connect;
    const char *count;
    const char *seconds;
    const char *json;
    const char *name;
    const char *id;
    const char *password;
    const char *still;
    const char *skill;
    const char *reconnect;
} flags;

/* The same bot has the same id in every run, and one of another skill is another player. */
static void give_id(lc_identity *identity, const flags *given, lc_skill skill, int32_t number)
{
    char stem[LC_PLAYER_ID_SIZE];
    lc_text_clean(stem, ID_LIMIT + 1, given->id ? given->id : "");
    if (given->id)
        snprintf(identity->player, sizeof identity->player, "%.*s-%d", ID_LIMIT, stem, (int)number);
    else
        snprintf(identity->player, sizeof identity->player, "%s-%016" PRIx64, lc_skill_names[skill],
                 lc_key_named(0, identity->name));
}

static void launch(squadron *all, const flags *given, const lc_endpoint *server, int32_t count,
                   lc_skill skill)
{
    static const int numbers[] = {SIGINT, SIGTERM};
    uv_loop_init(&all->loop);
    for (size_t i = 0; i < LC_COUNT(numbers); i++) {
        uv_signal_init(&all->loop, &all->signals[i]);
        all->signals[i].data = all;
        uv_signal_start(&all->signals[i], stop_early, numbers[i]);
    }
    LC_RESERVE(all->bots, (size_t)count);
    for (int32_t number = 1; number <= count; number++) {
        lc_identity identity = {.platform = "bot", .bot = true, .persists = given->reconnect};
        char stem[LC_TEAM_SIZE - 12];
        lc_text_clean(stem, sizeof stem, given->name);
        snprintf(identity.name, sizeof identity.name, "%s%d", stem, (int)number);
        give_id(&identity, given, skill, number);
        lc_text_clean(identity.password, sizeof identity.password, given->password);
        bot *self = &all->bots.items[all->bots.count++];
        *self = (bot){.squadron = all,
                      .link = lc_link_open(lc_tcp_transport(&all->loop, server), &identity)};
        self->pilot = lc_aviator_make(skill, lc_key_named(0, identity.name));
        self->pilot.sits_still = given->still != NULL;
        self->link->owner = self;
        self->link->on_slice = take_slice;
    }
    uv_timer_init(&all->loop, &all->timer);
    all->timer.data = all;
    uv_timer_start(&all->timer, run_frame, 0, 0);
}

static void report(const squadron *all, bool as_json)
{
    double bytes_rate = (double)all->bytes / lc_max(all->seconds_connected, FRAME);
    json_t *figures = json_pack(
        "{si si sI so so so so so so}", "joined", all->joined, "dropped", all->dropped, "slices",
        (json_int_t)all->slices, "bytes_per_client_per_s", lc_json_number(bytes_rate),
        "input_ms_p50", lc_json_number(1000 * lc_histogram_quantile(&all->latencies, 0.5)),
        "input_ms_p99", lc_json_number(1000 * lc_histogram_quantile(&all->latencies, 0.99)),
        "max_gap_ms", lc_json_number(1000 * all->longest_gap), "speed_p50",
        lc_json_number(lc_histogram_quantile(&all->speeds, 0.5)), "clock_rate_mean",
        lc_json_number(all->clock_rates.sum / (double)all->clock_rates.count));
    if (as_json)
        lc_json_print(figures);
    else
        lc_json_print_lines(figures);
}

static bool play(const flags *given, lc_error *error)
{
    lc_endpoint server;
    int32_t count;
    double seconds;
    if (!lc_endpoint_parse(given->connect, &server, error) ||
        !lc_read_whole("--count", given->count, (lc_range){1, 1000}, &count, error) ||
        !lc_read_number("--seconds", given->seconds, (lc_range){0, 1e9}, &seconds, error))
        return false;
    if (given->id && (!given->id[0] || strlen(given->id) > ID_LIMIT))
        return lc_reject(error, "--id must have from 1 to %d bytes.", ID_LIMIT);
    int skill = lc_word_index(lc_skill_names, given->skill);
    if (skill < 0)
        return lc_reject(error, "--skill is \"%.40s\", and must be rookie, veteran or ace.",
                         given->skill);
    squadron *all = lc_allocate(1, sizeof *all);
    all->next_frame = all->last_frame = lc_wall_clock();
    all->ends_at = seconds > 0 ? all->next_frame + seconds : INFINITY;
    lc_error_set(&all->failure, false, "no answer came from %s.", given->connect);
    launch(all, given, &server, count, (lc_skill)skill);
    uv_run(&all->loop, UV_RUN_DEFAULT);
    uv_loop_close(&all->loop);

    report(all, given->json);
    bool played = all->joined > 0;
    *error = all->failure;
    free(all->bots.items);
    free(all);
    return played;
}

int main(int argc, char **argv)
{
    flags given = {.connect = "127.0.0.1",
                   .count = "1",
                   .seconds = "0",
                   .name = "bot",
                   .password = "",
                   .skill = lc_skill_names[LC_BOT_SKILL]};
    const lc_option options[] = {
        {"connect", "HOST:PORT", "the server (127.0.0.1:29979)", &given.connect},
        {"count", "N", "of pilots (1)", &given.count},
        {"seconds", "S", "to play for; 0 is until the server stops (0)", &given.seconds},
        {"json", NULL, "print the figures as JSON", &given.json},
        {"name", "TEXT", "to which each adds its number (bot)", &given.name},
        {"id", "TEXT", "their lasting player id, likewise (from the name and skill)", &given.id},
        {"password", "TEXT", "the server's", &given.password},
        {"skill", "rookie|veteran|ace", "how well they fly (veteran)", &given.skill},
        {"still", NULL, "turn and shoot, but do not fly", &given.still},
        {"reconnect", NULL, "try again when cut off, as a player's client does", &given.reconnect},
    };
    const lc_command command = {
        "[OPTION...]",
        "Pilots that play any mode, from what they see. It exits with 1 if none could join.",
        options, LC_COUNT(options), false};
    lc_program_start(argc, argv, &command);
    lc_error error;
    return lc_program_end(play(&given, &error), &error);
}
