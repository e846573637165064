#include "machine.h"

#include "disk.h"
#include "pacing.h"
#include "programme.h"

#include <stdio.h>

enum {
    JOURNAL_QUEUE_BOUND = 4 << 20
};

static const double FLUSH_INTERVAL = 0.25;

static void random_bytes(void *context, void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)bytes)[i] = (uint8_t)below(((machine *)context)->run, 256);
}

static void begin_match(void *context, const lc_match *match)
{
    machine *server = context;
    server->world.match = match;
    server->seating.entries.count = 0;
    server->run->modes |= 1U << match->scenario.setup.game.mode;
    ledger_rewind(&server->world.book, 0);
    keeper_begin(&server->keeper, match);
}

static void record(void *context, const lc_match *match, const lc_tick *tick)
{
    (void)match;
    machine *server = context;
    ledger_add(&server->world.book, tick);
    lc_recording_add(&server->keeper.recording, tick);
}

static void end_match(void *context, lc_match *match)
{
    machine *server = context;
    lc_scores results = {0};
    lc_match_results(match, &results);
    audit_table(server->run, &server->world, &results, END_OF_TIME);
    LC_PUSH(server->results, results);
    server->run->counts[DECIDED_MATCHES] += lc_tally_is_decided(match->tally);
    keeper_end(&server->keeper, &server->world, server->net.host_is_dead ? NULL : &results);
    server->world.match = NULL;
    lc_match_destroy(match);
}

static void write_log(void *context, bool warning, lc_log_event event, const char *text)
{
    (void)event;
    narrate(((machine *)context)->run, "%s%s", warning ? "warning: " : "", text);
}

static double wall_of(const machine *server)
{
    return server->run->now + server->clock_error;
}

static void start_process(machine *server)
{
    trial *run = server->run;
    lc_match *resumed = by_chance(run, 0.7) ? keeper_resume(&server->keeper, &server->world) : NULL;
    narrate(run, "the process starts%s", resumed ? ", and resumes" : "");
    server->world.match = resumed;
    server->net.host_is_dead = false;
    lc_host_driver driver = {server,      network_send, network_hang_up, random_bytes,
                             begin_match, record,       end_match,       .log = write_log};
    lc_host_settings settings = programme_settings(run, server->password);
    server->host =
        lc_host_create(&driver, &settings, programme_playlist(run), NULL, wall_of(server));
    if (resumed)
        lc_host_carry_on(server->host, resumed, &server->seating, by_chance(run, 0.3));
}

void machine_stop(machine *server)
{
    if (server->host)
        lc_host_destroy(server->host);
    server->host = NULL;
    server->idle_until = server->run->now + between(server->run, 0, 3);
}

static void operate(machine *server)
{
    trial *run = server->run;
    lc_host *host = server->host;
    size_t command = below(run, 12);
    uint32_t seat = (uint32_t)below(run, 4);
    narrate(run, "the operator gives command %zu", command);
    if (command < 2) {
        lc_host_pause(host, true);
        server->operator_resumes_at = run->now + between(run, 0, 5);
    } else if (command < 4) {
        lc_host_next(host, "", &(lc_error){0});
    } else if (command < 7 && lc_host_look_at_seat(host, seat, &(lc_player_status){0})) {
        lc_host_kick(host, seat, false, "Off you go.");
    } else if (command == 7 || command == 8) {
        lc_host_settings settings = programme_settings(run, server->password);
        lc_host_configure(host, &settings, programme_playlist(run));
    } else if (command == 9) {
        lc_host_drain(host, between(run, 0, 60));
    } else {
        lc_host_say(host, "Back in five.");
    }
}

static void play_frame(machine *server)
{
    lc_host *host = server->host;
    const lc_match *match = server->world.match;
    double t_before = match ? lc_sim_time(match->sim) : 0;
    lc_host_begin_frame(host, wall_of(server));
    while (lc_host_tick_is_due(host))
        lc_host_play_tick(host);
    if (match) {
        double made_up = lc_sim_time(match->sim) - t_before - 1 / match->scenario.setup.tick_rate;
        insist(server->run, made_up <= 0.25 * LC_TOP_PACE, "%.1f s are played in one burst",
               made_up);
    }
    lc_host_end_frame(host);
    if (server->run->now >= server->next_flush) {
        keeper_flush(&server->keeper, server->world.match);
        server->next_flush = server->run->now + FLUSH_INTERVAL;
    }
    /* So the seating that a death leaves may be ahead of the journal, or behind it. */
    if (server->world.match && by_chance(server->run, 0.05))
        lc_host_list_seating(host, &server->seating);
}

static void check_bounds(machine *server)
{
    lc_host_status status = lc_host_look(server->host);
    lc_journal_writer *writer = server->keeper.recording.writer;
    server->run->counts[PAUSED_FRAMES] += status.paused;
    insist(server->run, status.sessions == network_sessions(&server->net),
           "the host keeps %zu sessions, which is past the bound of its connections",
           status.sessions);
    insist(server->run, status.players <= 9, "%zu players are past the bound", status.players);
    insist(server->run, !writer || lc_journal_queued(writer) <= JOURNAL_QUEUE_BOUND,
           "the journal's queue is past its bound");
}

static void meet_trouble(machine *server)
{
    trial *run = server->run;
    if (server->operator_resumes_at > 0 && run->now >= server->operator_resumes_at) {
        server->operator_resumes_at = 0;
        lc_host_pause(server->host, false);
    }
    if (run->now >= server->mend_at)
        disk_mend();
    if (happens(run, OPERATOR_COMMANDS)) {
        operate(server);
    } else if (happens(run, FREEZES)) {
        server->idle_until = run->now + between(run, 0, 25);
    } else if (happens(run, CLOCK_JUMPS)) {
        server->clock_error += between(run, -1, 1) * (by_chance(run, 0.5) ? 20 : 1e6);
    } else if (happens(run, DISK_FAILURES)) {
        disk_fail_after((int)below(run, 40));
        server->mend_at = run->now + between(run, 0, 10);
    } else if (happens(run, DEATHS)) {
        server->net.host_is_dead = true;
        machine_stop(server);
    } else if (happens(run, STOPS)) {
        machine_stop(server);
    }
}

void machine_frame(machine *server)
{
    bool idle = server->run->now < server->idle_until;
    if (server->host && idle)
        return;
    if (!server->host && !idle)
        start_process(server);
    network_serve(&server->net, server->host, wall_of(server));
    if (!server->host)
        return;
    play_frame(server);
    check_bounds(server);
    if (lc_host_look(server->host).stopped)
        machine_stop(server);
    else
        meet_trouble(server);
}

void machine_init(machine *server, trial *run, const char *path, const char *password)
{
    *server = (machine){
        .run = run, .net = {run, &server->world}, .keeper.run = run, .password = password};
    snprintf(server->keeper.path, sizeof server->keeper.path, "%s", path);
    disk_mend();
}

void machine_free(machine *server)
{
    network_free(&server->net);
    keeper_delete(&server->keeper);
    ledger_free(&server->world.book);
    LC_EACH (results, server->results)
        free(results->rows.items);
    free(server->results.items);
    free(server->seating.entries.items);
}
