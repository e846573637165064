#include "requests.h"

#include "talk.h"
#include "text.h"
#include "wire_slice.h"

#include <assert.h>
#include <stdio.h>

#define REQUEST(name) LIGHTCONE__REQUEST__KIND__##name

static const lc_rate RESTARTS = {.per_second = 4, .burst = 10};

static void tell(const lc_player *player, const char *text)
{
    lc_session_notice(player->presence.session, "", text);
}

static void take_controls(lc_player *player, const Lightcone__Controls *message)
{
    lc_session *session = player->presence.session;
    lc_part *part = &player->part;
    lc_controls controls = part->wanted;
    lc_error error;
    if (!lc_read_controls(message, &controls, &error)) {
        lc_session_end(session, LC_REASON(PROTOCOL), "Bad controls: %.300s", error.text);
        return;
    }
    player->presence.sequence = message->sequence;
    player->presence.asked_at = 0;
    /* Until it has been told of its ship, a client is steering the one of the last match. */
    if (!part->flies || !player->presence.feed.viewer)
        return;
    if (controls.fire || !lc_vec3_is_zero(controls.thrust) ||
        !lc_controls_equal(&controls, &part->wanted))
        part->active_at = session->heard_at;
    part->tapped = part->tapped || controls.fire;
    part->tapped_detonator = part->tapped_detonator || controls.detonate;
    part->wanted = controls;
}

static void choose_skill(lc_schedule *schedule, const char *word)
{
    int skill = lc_word_index(lc_skill_names, word);
    if (schedule->live.match || skill < 0)
        return;
    schedule->skill = (lc_skill)skill;
    schedule->seats->version++;
}

static void steer_rotation(lc_schedule *schedule, const lc_player *host,
                           const Lightcone__Request *request)
{
    bool in_lobby = !schedule->live.match;
    size_t scenario = lc_playlist_find(&schedule->playlist, request->name);
    if (request->kind == REQUEST(SCENARIO)) {
        if (in_lobby && scenario < schedule->playlist.scenarios.count)
            lc_schedule_choose(schedule, scenario);
    } else if (request->kind == REQUEST(SKILL)) {
        choose_skill(schedule, request->name);
    } else if (request->kind == REQUEST(END)) {
        lc_schedule_end_match(schedule);
    } else if (!lc_allowance_take(&schedule->restarts, RESTARTS, schedule->seats->context->now)) {
        tell(host, "Wait a moment before starting again.");
    } else if (request->kind == REQUEST(SPEED) &&
               lc_rules_of(schedule->seats->setup->game.mode)->rides) {
        schedule->lesson_speed = lc_clamp(request->speed, LC_LESSON_SLOWEST, LC_LESSON_FASTEST);
        lc_schedule_restart(schedule);
    } else if (request->kind == REQUEST(RESTART) || (request->kind == REQUEST(START) && in_lobby)) {
        lc_schedule_restart(schedule);
    }
}

static void resume_without_host(lc_schedule *schedule, const lc_player *player)
{
    double left = lc_schedule_pause_left(schedule);
    if (left == 0) {
        lc_schedule_pause_for_host(schedule, false);
        return;
    }
    char text[LC_SENTENCE_SIZE];
    snprintf(text, sizeof text, "Only the host can resume, for %.0f s more.", ceil(left));
    tell(player, text);
}

static void take_hosts_request(lc_schedule *schedule, const lc_player *player,
                               const Lightcone__Request *request)
{
    bool is_host = player == lc_seats_host(schedule->seats);
    if (!is_host && request->kind == REQUEST(RESUME) && schedule->host_paused_at > 0 &&
        !lc_is_spectator(player))
        resume_without_host(schedule, player);
    else if (!is_host)
        tell(player, "Only the host can do that.");
    else if (request->kind == REQUEST(PAUSE) && schedule->drain.is_on)
        tell(player, "The server is about to stop, so the match cannot be paused.");
    else if (request->kind == REQUEST(PAUSE) || request->kind == REQUEST(RESUME))
        lc_schedule_pause_for_host(schedule, request->kind == REQUEST(PAUSE));
    else if (schedule->single)
        tell(player, "This server plays only this one match.");
    else
        steer_rotation(schedule, player, request);
}

static void choose_team(lc_seats *seats, lc_player *player, const char *team)
{
    if (seats->match || lc_is_spectator(player) || !lc_setup_team(seats->setup, team))
        return;
    lc_text_clean(player->team, sizeof player->team, team);
    seats->teams_were_chosen = true;
    seats->version++;
}

static void take_request(lc_schedule *schedule, lc_player *player,
                         const Lightcone__Request *request)
{
    lc_seats *seats = schedule->seats;
    if (request->kind == REQUEST(LEAVE)) {
        lc_seats_leave(seats, player);
    } else if (request->kind == REQUEST(READY) || request->kind == REQUEST(NOT_READY)) {
        player->presence.ready = !seats->match && request->kind == REQUEST(READY);
        seats->version++;
    } else if (request->kind == REQUEST(TEAM)) {
        choose_team(seats, player, request->name);
    } else if ((request->kind >= REQUEST(SCENARIO) && request->kind <= REQUEST(SPEED)) ||
               request->kind == REQUEST(SKILL)) {
        take_hosts_request(schedule, player, request);
    }
}

/* What a newer client may add is ignored. */
void lc_take_message(lc_schedule *schedule, lc_player *player,
                     const Lightcone__ClientMessage *message)
{
    assert(player->presence.session && !player->has_left);
    switch (message->content_case) {
    case LIGHTCONE__CLIENT_MESSAGE__CONTENT_CONTROLS:
        take_controls(player, message->controls);
        break;
    case LIGHTCONE__CLIENT_MESSAGE__CONTENT_CHAT:
        lc_take_chat(schedule, player, message->chat);
        break;
    case LIGHTCONE__CLIENT_MESSAGE__CONTENT_REQUEST:
        take_request(schedule, player, message->request);
        break;
    case LIGHTCONE__CLIENT_MESSAGE__CONTENT_PONG:
        lc_session_take_pong(player->presence.session, message->pong);
        break;
    default:
        break;
    }
}
