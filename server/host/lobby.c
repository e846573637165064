#include "lobby.h"

#include "wire_briefing.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static lc_word word_of(const char *text)
{
    lc_word word;
    snprintf(word.text, sizeof word.text, "%s", text);
    return word;
}

static void list_choices(const lc_schedule *schedule, const lc_player *host, lc_lobby *lobby)
{
    const lc_seats *seats = schedule->seats;
    LC_EACH_PLAYER (player, seats->players) {
        lc_member member = {.ready = player->presence.ready || player->caller.bot,
                            .host = player == host};
        memcpy(member.name, player->name, sizeof member.name);
        memcpy(member.team, player->team, sizeof member.team);
        LC_PUSH(lobby->members, member);
    }
    LC_EACH (scenario, schedule->playlist.scenarios) {
        LC_PUSH(lobby->scenarios, word_of(scenario->name));
        LC_PUSH(lobby->titles, lc_title(scenario->setup.game.title, scenario->name));
    }
    LC_EACH (team, seats->setup->teams)
        LC_PUSH(lobby->teams, word_of(team->name));
    lobby->skill = word_of(lc_skill_names[schedule->skill]);
    lobby->invitation = seats->context->settings.invitation;
    if (schedule->starts_at > 0)
        lobby->starts_in = lc_max(schedule->starts_at - seats->context->now, 0.01);
}

void lc_lobby_update(const lc_schedule *schedule, lc_player *player)
{
    lc_presence *presence = &player->presence;
    assert(presence->session);
    bool is_first = presence->lobby_version == 0;
    if (presence->lobby_version == schedule->seats->version ||
        (!is_first && !lc_session_is_drained(presence->session)))
        return;
    presence->lobby_version = schedule->seats->version;

    const lc_scenario *scenario = lc_schedule_scenario(schedule);
    const lc_player *host = lc_seats_host(schedule->seats);
    lc_lobby lobby = {
        .playing = schedule->live.match != NULL,
        .paused = lc_schedule_is_paused(schedule),
        .title = lc_title(scenario->setup.game.title, scenario->name),
        .picture = word_of(scenario->is_built_in ? scenario->name : ""),
        .you_are_host = host == player,
    };
    memcpy(lobby.scenario, scenario->name, sizeof lobby.scenario);
    memcpy(lobby.description, scenario->setup.game.description, sizeof lobby.description);
    memcpy(lobby.you, player->name, sizeof lobby.you);
    if (!lobby.playing)
        list_choices(schedule, host, &lobby);
    lc_bytes frame = {0};
    lc_frame_lobby(&frame, &lobby);
    lc_lobby_free(&lobby);
    /* Even a repeat would tell, faster than light, that somebody had come or gone. */
    lc_session_add_if_new(presence->session, frame, &presence->last_lobby);
    lc_session_flush(presence->session);
}
