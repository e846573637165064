#include "schedule.h"

#include "recall.h"

#include <assert.h>

/* From the first ready mark, or the end of a match, until the next starts without the rest. */
static const double PATIENCE = 30;
/* Bots are always ready, and must not start matches as fast as they end. */
static const double LEAST_INTERVAL = 1;
static const double HOSTS_OWN_PAUSE = 30;
/* After so long with no match, another evening begins. */
static const double NIGHT = 4 * 3600;

static double now_of(const lc_schedule *schedule)
{
    return schedule->seats->context->now;
}

const lc_scenario *lc_schedule_scenario(const lc_schedule *schedule)
{
    if (schedule->live.match)
        return &schedule->live.match->scenario;
    return &schedule->playlist.scenarios.items[schedule->chosen];
}

void lc_schedule_choose(lc_schedule *schedule, size_t scenario)
{
    assert(!schedule->live.match && scenario < schedule->playlist.scenarios.count);
    schedule->chosen = scenario;
    if (scenario < schedule->playlist.in_rotation)
        schedule->rotation = scenario;
    schedule->lesson_speed = 0;
    lc_seats_prepare(schedule->seats, &lc_schedule_scenario(schedule)->setup);
}

static void begin(lc_schedule *schedule, lc_match *match)
{
    schedule->seats->context->figures.matches++;
    schedule->starts_at = 0;
    if (now_of(schedule) - schedule->evening_at > NIGHT)
        lc_evening_free(&schedule->evening);
    lc_live_begin(&schedule->live, match, schedule->seats);
}

void lc_schedule_start(lc_schedule *schedule, lc_seats *seats, lc_playlist playlist,
                       lc_match *single)
{
    /* The seats need a scenario even once a single match is over. */
    if (single && playlist.in_rotation == 0)
        lc_playlist_add(&playlist, (lc_scenario){0});
    assert(playlist.in_rotation > 0);
    *schedule = (lc_schedule){.seats = seats, .playlist = playlist, .single = single != NULL};
    schedule->skill = seats->context->settings.overrides.skill;
    lc_schedule_choose(schedule, 0);
    if (single)
        begin(schedule, single);
}

void lc_schedule_carry_on(lc_schedule *schedule, lc_match *match, const lc_seating *seating)
{
    size_t same = lc_playlist_find(&schedule->playlist, match->scenario.name);
    if (same < schedule->playlist.scenarios.count)
        lc_schedule_choose(schedule, same);
    schedule->operator_paused = seating->paused;
    begin(schedule, match);
    lc_recall_pilots(schedule->seats, seating);
    lc_live_await_pilots(&schedule->live);
}

void lc_schedule_replace_playlist(lc_schedule *schedule, lc_playlist playlist)
{
    assert(playlist.in_rotation > 0);
    lc_playlist old = schedule->playlist;
    size_t same = lc_playlist_find(&playlist, old.scenarios.items[schedule->chosen].name);
    bool hosts_pick = schedule->chosen >= old.in_rotation && same < playlist.scenarios.count;
    schedule->playlist = playlist;
    schedule->chosen = hosts_pick || same < playlist.in_rotation ? same : 0;
    /* When the running scenario has left the rotation, the new rotation starts from its first. */
    schedule->rotation = same < playlist.in_rotation ? same : playlist.in_rotation - 1;
    if (!schedule->live.match)
        lc_schedule_choose(schedule, schedule->chosen);
    lc_playlist_free(&old);
    schedule->seats->version++;
}

void lc_schedule_free(lc_schedule *schedule)
{
    assert(!schedule->live.match);
    lc_playlist_free(&schedule->playlist);
    lc_evening_free(&schedule->evening);
}

void lc_schedule_count_down(lc_schedule *schedule)
{
    schedule->ended_at = now_of(schedule);
    schedule->starts_at = schedule->ended_at + PATIENCE;
}

static void start_match(lc_schedule *schedule)
{
    lc_context *context = schedule->seats->context;
    const lc_host_settings *settings = &context->settings;
    lc_scenario scenario =
        lc_playlist_copy(&schedule->playlist, schedule->chosen, settings->overrides);
    if (settings->overrides.seed < 0)
        scenario.setup.seed = (scenario.setup.seed + context->figures.matches) & INT64_MAX;
    scenario.setup.skill = schedule->skill;
    if (schedule->lesson_speed > 0)
        lc_scenario_set_speed(&scenario, schedule->lesson_speed);
    lc_match *match = lc_match_create(&scenario, settings->options);
    context->driver.begin_match(context->driver.context, match);
    lc_context_inform(context,
                      LC_LOG_EVENT("match_started", LC_LOG_TEXT("scenario", match->scenario.name)),
                      "a match of %s starts", match->scenario.name);
    begin(schedule, match);
}

static void give_up_match(lc_schedule *schedule)
{
    const lc_host_driver *driver = &schedule->seats->context->driver;
    lc_match *match = schedule->live.match;
    lc_live_end(&schedule->live);
    lc_seats_prepare(schedule->seats, &lc_schedule_scenario(schedule)->setup);
    driver->end_match(driver->context, match);
}

void lc_schedule_suspend(lc_schedule *schedule)
{
    if (schedule->live.match)
        give_up_match(schedule);
}

void lc_schedule_end_match(lc_schedule *schedule)
{
    if (!schedule->live.match)
        return;
    lc_live_conclude(&schedule->live, &schedule->evening);
    give_up_match(schedule);
    schedule->evening_at = now_of(schedule);
    schedule->host_paused_at = 0;
    if (schedule->single)
        schedule->why_done = "The match is over.";
    else if (schedule->drain.is_on)
        schedule->why_done = "The server is stopping after this match.";
}

void lc_schedule_restart(lc_schedule *schedule)
{
    lc_schedule_end_match(schedule);
    if (!schedule->why_done)
        start_match(schedule);
}

bool lc_schedule_is_paused(const lc_schedule *schedule)
{
    return schedule->host_paused_at > 0 || schedule->operator_paused;
}

/* To pause again does not put off the time at which the others may resume. */
void lc_schedule_pause_for_host(lc_schedule *schedule, bool paused)
{
    if (paused == (schedule->host_paused_at > 0))
        return;
    schedule->host_paused_at = paused && schedule->live.match ? now_of(schedule) : 0;
    schedule->others_may_resume = false;
    schedule->seats->version++;
}

double lc_schedule_pause_left(const lc_schedule *schedule)
{
    assert(schedule->host_paused_at > 0);
    return lc_max(schedule->host_paused_at + HOSTS_OWN_PAUSE - now_of(schedule), 0);
}

static void tend_pause(lc_schedule *schedule)
{
    const lc_player *host = lc_seats_host(schedule->seats);
    if (!host) {
        lc_schedule_pause_for_host(schedule, false);
    } else if (!schedule->others_may_resume && lc_schedule_pause_left(schedule) == 0) {
        schedule->others_may_resume = true;
        LC_EACH_PLAYER (player, schedule->seats->players) {
            if (player->presence.session && player != host && !lc_is_spectator(player))
                lc_session_notice(player->presence.session, "",
                                  "Anybody can resume now, with the pause key.");
        }
    }
}

static void wait_for_players(lc_schedule *schedule)
{
    double now = now_of(schedule);
    size_t pilots = 0;
    size_t people = 0;
    size_t ready = 0;
    LC_EACH_PLAYER (player, schedule->seats->players) {
        bool is_person = !lc_is_spectator(player) && !player->caller.bot;
        pilots += !lc_is_spectator(player);
        people += is_person;
        ready += is_person && player->presence.ready;
    }
    double starts_at = schedule->starts_at;
    bool follows_a_match = starts_at == schedule->ended_at + PATIENCE;
    bool enough = pilots > 0 && lc_seats_missing(schedule->seats) == 0;
    if (!enough || schedule->operator_paused || (ready == 0 && !follows_a_match))
        schedule->starts_at = 0;
    else if (starts_at == 0)
        schedule->starts_at = now + PATIENCE;
    if (schedule->starts_at != starts_at)
        schedule->seats->version++;

    bool rested = schedule->ended_at == 0 || now - schedule->ended_at > LEAST_INTERVAL;
    bool all_ready = enough && ready == people && rested;
    if (!schedule->operator_paused &&
        (all_ready || (schedule->starts_at > 0 && now >= schedule->starts_at)))
        start_match(schedule);
}

/* A host's own pick holds until the host picks another. */
static void move_on(lc_schedule *schedule)
{
    size_t in_rotation = schedule->playlist.in_rotation;
    lc_schedule_end_match(schedule);
    lc_schedule_count_down(schedule);
    if (schedule->chosen < in_rotation)
        lc_schedule_choose(schedule, (schedule->rotation + 1) % in_rotation);
}

static bool is_deserted(const lc_schedule *schedule)
{
    if (lc_live_is_awaiting(&schedule->live))
        return false;
    return (schedule->drain.is_on && !schedule->live.has_players) ||
           (!schedule->single && lc_seats_count(schedule->seats) == 0);
}

void lc_schedule_tend(lc_schedule *schedule)
{
    assert(!schedule->why_done);
    const lc_match *match = schedule->live.match;
    if (schedule->host_paused_at > 0)
        tend_pause(schedule);
    lc_drain_tend(&schedule->drain, schedule->seats);
    if (!match && schedule->drain.is_on)
        schedule->why_done = "The server is stopping.";
    else if (!match)
        wait_for_players(schedule);
    else if (match->over && match->rules->repeats)
        lc_schedule_restart(schedule);
    else if (match->over || lc_drain_is_over(&schedule->drain) || is_deserted(schedule))
        move_on(schedule);
}
