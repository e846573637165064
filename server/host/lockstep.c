#include "lockstep.h"

static const double TIME_TO_ANSWER = 10;
/* Its controls, and one more, such as a reply to the scores. */
static const double MESSAGES_FOR_A_SLICE = 2;

static bool is_awaited(const lc_player *player, const lc_sim *sim)
{
    const lc_part *part = &player->part;
    if (!part->launched)
        return lc_sim_time(sim) >= part->launch_at;
    return part->eye.body && (player->presence.asked_at > 0 ||
                              player->presence.feed.sliced_ticks != lc_sim_ticks(sim));
}

bool lc_lockstep_is_ready(const lc_seats *seats)
{
    bool has_pilot = false;
    LC_EACH_PLAYER (player, seats->players) {
        if (!player->presence.session || !player->part.flies)
            continue;
        if (is_awaited(player, seats->match->sim))
            return false;
        has_pilot = true;
    }
    return has_pilot || seats->setup->duration > 0;
}

void lc_lockstep_ask(lc_player *player)
{
    lc_session *session = player->presence.session;
    player->presence.asked_at = session->context->now;
    lc_session_allow(session, MESSAGES_FOR_A_SLICE);
}

void lc_lockstep_tend(const lc_seats *seats, bool paused)
{
    double now = seats->context->now;
    LC_EACH_PLAYER (player, seats->players) {
        lc_presence *presence = &player->presence;
        if (presence->asked_at > 0 && paused)
            presence->asked_at = now;
        else if (presence->asked_at > 0 && now - presence->asked_at > TIME_TO_ANSWER)
            lc_session_end(presence->session, LC_REASON(TIMEOUT),
                           "No controls came for %.0f s, and in lockstep everybody waits for them.",
                           TIME_TO_ANSWER);
    }
}
