/* Joins the host's parts, and keeps its time. */
#include "host.h"

#include "delivery.h"
#include "door.h"
#include "lobby.h"
#include "recall.h"
#include "requests.h"

#include <assert.h>

static const double FRAME = 1.0 / 60;
static const double LOBBY_FRAME = 1.0 / 20;
/* Of a longer gap between two calls, only this much counts as having passed. */
static const double LONGEST_STEP = 0.2;
static const double SILENCE_WORTH_A_WARNING = 2;
static const double WARNING_INTERVAL = 60;

struct lc_host {
    lc_context context;
    lc_door door;
    lc_seats seats;
    lc_schedule schedule;
    double wall;       /* the driver's, at its last call */
    double next_frame; /* as context.now counts */
    double warned_at;
    bool stopped;
    bool is_suspended;
};

lc_host_settings lc_host_defaults(void)
{
    return (lc_host_settings){
        .max_clients = 64,
        .max_per_address = 8,
        .host_controls = true,
        .vote_kick = true,
        .overrides = {.duration = -1, .seed = -1},
        .options = {.watched = true, .cores = 1},
    };
}

lc_host *lc_host_create(const lc_host_driver *driver, const lc_host_settings *settings,
                        lc_playlist playlist, lc_match *single, double wall)
{
    assert(settings->max_clients >= 1 && settings->max_clients <= LC_SEAT_LIMIT);
    lc_host *host = lc_allocate(1, sizeof *host);
    host->context = (lc_context){.driver = *driver, .settings = *settings, .now = 1};
    host->door.context = &host->context;
    host->seats.context = &host->context;
    host->wall = wall;
    host->next_frame = host->context.now;
    lc_door_set_password(&host->door);
    lc_schedule_start(&host->schedule, &host->seats, playlist, single);
    return host;
}

void lc_host_carry_on(lc_host *host, lc_match *match, const lc_seating *seating, bool is_single)
{
    assert(!host->schedule.live.match && host->door.sessions.count == 0);
    host->schedule.single = is_single;
    lc_schedule_carry_on(&host->schedule, match, seating);
}

void lc_host_list_seating(const lc_host *host, lc_seating *seating)
{
    seating->entries.count = 0;
    seating->paused = host->schedule.operator_paused;
    lc_list_pilots(&host->seats, seating);
}

void lc_host_configure(lc_host *host, const lc_host_settings *settings, lc_playlist playlist)
{
    assert(settings->max_clients >= 1 && settings->max_clients <= LC_SEAT_LIMIT);
    if (settings->overrides.skill != host->context.settings.overrides.skill)
        host->schedule.skill = settings->overrides.skill;
    host->context.settings = *settings;
    lc_door_set_password(&host->door);
    lc_schedule_replace_playlist(&host->schedule, playlist);
}

void lc_host_stop(lc_host *host, const char *why)
{
    host->stopped = true;
    lc_schedule_end_match(&host->schedule);
    LC_EACH_PLAYER (player, host->seats.players)
        lc_seats_remove(&host->seats, player, LC_REASON(SHUTDOWN), why);
    LC_EACH (session, host->door.sessions)
        lc_session_end(*session, LC_REASON(SHUTDOWN), "%s", why);
    lc_door_sweep(&host->door);
}

void lc_host_suspend(lc_host *host)
{
    host->is_suspended = true;
    lc_host_say(host, "The server is restarting. You will be back in a moment.");
    LC_EACH (session, host->door.sessions)
        lc_session_hang_up(*session);
    LC_EACH_PLAYER (player, host->seats.players)
        lc_seats_remove(&host->seats, player, LC_REASON(SHUTDOWN), "");
    lc_schedule_suspend(&host->schedule);
    lc_host_stop(host, "");
}

void lc_host_destroy(lc_host *host)
{
    lc_host_stop(host, "The server is stopping.");
    lc_door_free(&host->door);
    lc_seats_free(&host->seats);
    lc_schedule_free(&host->schedule);
    free(host);
}

static bool is_playing(const lc_host *host)
{
    const lc_live *live = &host->schedule.live;
    return live->has_players && !lc_live_is_awaiting(live) &&
           !lc_schedule_is_paused(&host->schedule);
}

static void set_time(lc_host *host, double wall)
{
    double gap = lc_max(wall - host->wall, 0);
    double silence = lc_max(gap - LONGEST_STEP, 0);
    host->wall = wall;
    host->context.now += lc_min(gap, LONGEST_STEP);
    host->schedule.drain.left -= gap;
    if (silence == 0)
        return;
    LC_EACH (session, host->door.sessions)
        lc_session_excuse(*session, silence);
    if (is_playing(host))
        host->context.figures.time_lost += silence;
    if (silence > SILENCE_WORTH_A_WARNING)
        lc_context_warn(&host->context, LC_LOG_EVENT("stood_still", LC_LOG_NUMBER("seconds", gap)),
                        "the server stood still for %.0f s, and so did the match.", gap);
}

/* Follows whatever may have ended a session or the last match. */
static void clear_up(lc_host *host)
{
    lc_seats_notice_losses(&host->seats);
    lc_door_sweep(&host->door);
    if (host->schedule.why_done && !host->stopped)
        lc_host_stop(host, host->schedule.why_done);
}

lc_session *lc_host_connect(lc_host *host, void *connection, const char *address, bool local,
                            double wall)
{
    set_time(host, wall);
    lc_session *session = lc_door_open(&host->door, connection, address, local);
    if (host->is_suspended)
        lc_session_hang_up(session);
    else if (host->stopped)
        lc_session_end(session, LC_REASON(SHUTDOWN), "The server is stopping.");
    bool refused = session->stage == LC_SESSION_ENDED;
    clear_up(host);
    return refused ? NULL : session;
}

static void try_to_seat(lc_host *host, lc_session *session)
{
    if (session->stage != LC_SESSION_ADMITTED)
        return;
    lc_seats_welcome(&host->seats, session);
    if (session->stage == LC_SESSION_SEATED)
        lc_lobby_update(&host->schedule, host->seats.players[session->seat]);
}

static void dispatch(lc_host *host, lc_session *session, const Lightcone__ClientMessage *message)
{
    if (session->stage == LC_SESSION_SEATED) {
        lc_take_message(&host->schedule, host->seats.players[session->seat], message);
    } else if (session->stage < LC_SESSION_ADMITTED) {
        lc_door_greet(&host->door, session, message);
        try_to_seat(host, session);
    }
}

void lc_host_receive(lc_host *host, lc_session *session, const uint8_t *bytes, size_t size,
                     double wall)
{
    assert(session->stage != LC_SESSION_ENDED);
    set_time(host, wall);
    host->context.figures.bytes_received += size;
    lc_channel_receive(&session->channel, bytes, size);
    Lightcone__ClientMessage *message;
    while (!host->schedule.why_done && (message = lc_session_next_message(session)) != NULL) {
        dispatch(host, session, message);
        lc_message_free(message);
    }
    clear_up(host);
}

void lc_host_disconnect(lc_host *host, lc_session *session)
{
    lc_session_hang_up(session);
    clear_up(host);
}

/* Time goes by whole frames, so that a timer's jitter does not give one frame two ticks and the
 * next none. */
void lc_host_begin_frame(lc_host *host, double wall)
{
    set_time(host, wall);
    double period = host->schedule.live.match ? FRAME : LOBBY_FRAME;
    double frames = lc_max(floor((host->context.now - host->next_frame) / period + 1.1), 0);
    host->next_frame += frames * period;
    host->context.frames++;
    if (host->schedule.live.match)
        lc_live_begin_frame(&host->schedule.live, is_playing(host) ? frames * period : 0);
}

bool lc_host_tick_is_due(lc_host *host)
{
    return is_playing(host) && lc_live_tick_is_due(&host->schedule.live);
}

const lc_tick *lc_host_play_tick(lc_host *host)
{
    assert(host->schedule.live.match);
    return lc_live_play_tick(&host->schedule.live);
}

static void warn_of_overload(lc_host *host)
{
    if (host->warned_at > 0 && host->context.now - host->warned_at < WARNING_INTERVAL)
        return;
    host->warned_at = host->context.now;
    lc_context_warn(&host->context,
                    LC_LOG_EVENT("overloaded", LC_LOG_NUMBER("lag", host->context.figures.lag)),
                    "the server cannot keep up, so the world runs slow. No tick is skipped.");
    lc_host_say(host, "The server cannot keep up, so the world runs slow.");
}

static void tend_sessions(lc_host *host)
{
    LC_EACH_PLAYER (player, host->seats.players) {
        if (!player->presence.session)
            continue;
        lc_session_flush(player->presence.session);
        lc_lobby_update(&host->schedule, player);
    }
    LC_EACH (session, host->door.sessions) {
        lc_session_tend(*session);
        if ((*session)->stage == LC_SESSION_SEATED)
            lc_deliver_place(*session, &host->seats.setup->layout);
    }
    lc_seats_notice_losses(&host->seats);
    LC_EACH (session, host->door.sessions)
        try_to_seat(host, *session);
}

double lc_host_end_frame(lc_host *host)
{
    lc_live *live = &host->schedule.live;
    if (live->match && lc_live_end_frame(live, !is_playing(host)))
        warn_of_overload(host);
    if (!host->stopped) {
        tend_sessions(host);
        lc_seats_tend(&host->seats);
        lc_schedule_tend(&host->schedule);
        clear_up(host);
    }
    return host->wall + (host->next_frame - host->context.now);
}

lc_host_status lc_host_look(const lc_host *host)
{
    const lc_schedule *schedule = &host->schedule;
    lc_host_status status = {
        .match = schedule->live.match,
        .scenario = lc_schedule_scenario(schedule),
        .paused = lc_schedule_is_paused(schedule),
        .draining = schedule->drain.is_on,
        .drain_left = schedule->drain.is_on ? lc_max(schedule->drain.left, 0) : NAN,
        .stopped = host->stopped,
        .players = lc_seats_count(&host->seats),
        .sessions = host->door.sessions.count,
        .figures = host->context.figures,
    };
    LC_EACH_PLAYER (player, host->seats.players)
        status.clients += player->presence.session != NULL;
    return status;
}

bool lc_host_look_at_seat(const lc_host *host, uint32_t seat, lc_player_status *player)
{
    assert(seat < LC_SEAT_LIMIT);
    const lc_player *found = host->seats.players[seat];
    if (!found || found->has_left)
        return false;
    *player = lc_status_of(found, host->context.now);
    return true;
}

void lc_host_kick(lc_host *host, uint32_t seat, bool banned, const char *why)
{
    assert(seat < LC_SEAT_LIMIT && host->seats.players[seat]);
    lc_seats_remove(&host->seats, host->seats.players[seat],
                    banned ? LC_REASON(BAN) : LC_REASON(KICK), why);
    clear_up(host);
}

void lc_host_tell(lc_host *host, uint32_t seat, const char *text)
{
    assert(seat < LC_SEAT_LIMIT && host->seats.players[seat]);
    lc_session *session = host->seats.players[seat]->presence.session;
    if (session)
        lc_session_notice(session, "", text);
}

void lc_host_say(lc_host *host, const char *text)
{
    lc_seats_notify(&host->seats, "", text);
}

void lc_host_pause(lc_host *host, bool paused)
{
    lc_schedule_pause_for_host(&host->schedule, false);
    host->schedule.operator_paused = paused && !host->schedule.drain.is_on;
    host->seats.version++;
}

bool lc_host_next(lc_host *host, const char *name, lc_error *error)
{
    lc_schedule *schedule = &host->schedule;
    const lc_playlist *playlist = &schedule->playlist;
    size_t scenario = name[0] ? lc_playlist_find(playlist, name)
                              : (schedule->rotation + 1) % playlist->in_rotation;
    if (schedule->single || schedule->drain.is_on)
        return lc_reject(error, "this server stops after its match, so there is no next.");
    if (scenario == playlist->scenarios.count)
        return lc_reject(error, "\"%s\" is not in the rotation, or a built-in match.", name);
    lc_schedule_end_match(schedule);
    lc_schedule_choose(schedule, scenario);
    lc_schedule_count_down(schedule);
    return true;
}

void lc_host_drain(lc_host *host, double within)
{
    lc_drain_start(&host->schedule.drain, &host->seats, within);
    lc_host_pause(host, false);
}
