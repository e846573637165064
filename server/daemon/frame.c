/* The live loop: sixty times a second, it plays the ticks that are due and feeds the clients. */
#include "server.h"

#include <systemd/sd-daemon.h>

static const double FRAME = 1.0 / 60;
static const double LOBBY_FRAME = 1.0 / 20;
/* A server that falls further behind than this slows the world instead of catching up. */
static const double MOST_OWED = 0.25;
static const double IDLE_AFTER = 10;
static const double WARNING_INTERVAL = 60;
static const double PUBLISHING_INTERVAL = 0.25;

void lc_frames_reset_clock(lc_server *server)
{
    lc_frame_clock *clock = &server->clock;
    clock->next_frame = lc_wall_clock();
    clock->owed = 0;
    clock->pace = 1;
    clock->pacing = (lc_pacing){0};
}

static double pace_of_next_tick(lc_server *server, double now)
{
    if (server->config->world_pacing)
        return 1;
    const lc_sim *sim = server->match->sim;
    double midway = lc_sim_time(sim) + 0.5 / lc_lobby_setup(server)->tick_rate;
    lc_pacer pilots[LC_SEAT_LIMIT];
    size_t count = 0;
    LC_EACH_PLAYER (player, server) {
        bool is_pupil = lc_lobby_setup(server)->game.mode == LC_MODE_LESSON;
        const lc_body *body = lc_world_find(lc_sim_world(sim), player->body);
        lc_state state;
        if ((player->flying || is_pupil) && body &&
            lc_worldline_at_time(body->line, midway, &state) && lc_is_alive(&state))
            pilots[count++] =
                (lc_pacer){player->seat, state.u.t, now - player->active_at > IDLE_AFTER};
    }
    lc_frame_clock *clock = &server->clock;
    double rate = lc_pacing_rate(&clock->pacing, pilots, count, clock->last_tick_wall);
    clock->last_tick_wall = 0;
    return rate;
}

/* A tap of the trigger between two ticks still fires. */
static void give_controls(lc_server *server)
{
    LC_EACH_PLAYER (player, server) {
        lc_controls controls = player->wanted;
        controls.fire = controls.fire || player->tapped;
        player->tapped = false;
        if (player->session)
            player->session->acknowledged = player->session->sequence;
        if (lc_controls_equal(&controls, &player->given))
            continue;
        player->given = controls;
        lc_sim_input(
            server->match->sim,
            &(lc_input){.kind = LC_INPUT_CONTROLS, .seat = player->seat, .controls = controls});
    }
}

static void play_tick(lc_server *server)
{
    double started = lc_wall_clock();
    bool had_failed = server->match->journal_failed;
    give_controls(server);
    lc_feed_events(server, lc_match_step(server->match));
    server->figures.ticks++;
    server->figures.journal_errors += server->match->journal_failed && !had_failed;
    lc_histogram_add(&server->figures.tick_times, lc_wall_clock() - started);
}

static void write_off_debt(lc_server *server, double debt, double now)
{
    lc_frame_clock *clock = &server->clock;
    clock->owed -= debt;
    clock->slowed_until = now + 1;
    server->figures.time_lost += debt;
    if (clock->warned_at > 0 && now - clock->warned_at < WARNING_INTERVAL)
        return;
    clock->warned_at = now;
    lc_log(LC_LOG_WARNING,
           "the server cannot keep up, so the world runs slow. No tick is skipped.");
    lc_notify_all(server, "", "The server cannot keep up, so the world runs slow.");
}

static void play_due_ticks(lc_server *server, double elapsed, double now)
{
    lc_frame_clock *clock = &server->clock;
    lc_match *match = server->match;
    double tick_rate = match->scenario.setup.tick_rate;
    double t_before = lc_sim_time(match->sim);
    double cost = 0;
    double rate = 1;
    clock->owed += elapsed;
    while (!match->over && lc_wall_clock() - now < 2 * FRAME) {
        rate = pace_of_next_tick(server, now);
        cost = 1 / (tick_rate * rate);
        if (clock->owed < cost * (1 - 1e-9))
            break;
        clock->owed -= cost;
        clock->last_tick_wall = cost;
        play_tick(server);
    }
    server->figures.lag = lc_max(clock->owed - cost, 0);
    if (!match->over && server->figures.lag > MOST_OWED)
        write_off_debt(server, server->figures.lag - MOST_OWED, now);
    double achieved = (lc_sim_time(match->sim) - t_before) / elapsed;
    clock->pace =
        now < clock->slowed_until ? lc_mix(clock->pace, lc_min(achieved, rate), 0.2) : rate;
}

static void publish_figures(lc_server *server, double now)
{
    if (now - server->clock.published_at < PUBLISHING_INTERVAL)
        return;
    server->clock.published_at = now;
    sd_notify(0, "WATCHDOG=1");
    lc_figures *figures = &server->figures;
    lc_match *match = server->match;
    figures->clients = 0;
    LC_EACH_PLAYER (player, server)
        figures->clients += player->session != NULL;
    figures->playing = match != NULL;
    figures->pace = match ? server->clock.pace : 0;
    figures->bodies = match ? lc_sim_world(match->sim)->bodies.count : 0;
    figures->journal_queue = match && match->journal ? lc_journal_queued(match->journal) : 0;
    if (server->metrics)
        lc_metrics_publish(server->metrics, figures);
}

/* libuv's timers count whole milliseconds, so each frame is aimed at a deadline of its own. */
static void run_frame(uv_timer_t *timer)
{
    lc_server *server = timer->data;
    lc_frame_clock *clock = &server->clock;
    double now = lc_wall_clock();
    double period = server->match ? FRAME : LOBBY_FRAME;
    double elapsed = period * (1 + floor(lc_max(now - clock->next_frame, 0) / period));
    clock->next_frame += elapsed;

    if (server->match && !lc_is_paused(server)) {
        play_due_ticks(server, elapsed, now);
    } else {
        clock->pace = 0;
        server->figures.lag = 0;
    }
    if (server->match)
        lc_feed_sessions(server, now);
    lc_sessions_tend(server, now);
    lc_players_tend(server, now);
    lc_admin_tend(server, now);
    lc_chores_tend(server, now);
    lc_lobby_tend(server, now);
    if (server->stopping)
        return;
    publish_figures(server, now);

    /* With no wait at all, libuv would never look at the sockets. */
    uv_update_time(&server->loop);
    double wait_ms = ceil((clock->next_frame - lc_wall_clock()) * 1000);
    uv_timer_start(timer, run_frame, (uint64_t)lc_max(wait_ms, 1), 0);
}

void lc_frames_start(lc_server *server)
{
    lc_frames_reset_clock(server);
    server->figures.matches = server->match != NULL;
    uv_timer_start(&server->timer, run_frame, 0, 0);
}
