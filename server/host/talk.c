#include "talk.h"

#include "text.h"
#include "vote.h"

static const lc_rate CHAT = {.per_second = 1, .burst = 5};

static bool has_ship(const lc_player *player, const lc_match *match)
{
    return player->part.launched &&
           (!player->part.eye.body || lc_sim_pilot(match->sim, player->seat));
}

/* NULL, or why it was not sent. */
static const char *send_line(const lc_schedule *schedule, const lc_player *player,
                             const lc_input *chat)
{
    const lc_match *match = schedule->live.match;
    if (!match || match->rules->rides)
        lc_seats_notify(schedule->seats, player->name, chat->text);
    else if (!has_ship(player, match))
        return "That was not sent: you have no ship to send it from.";
    else if (lc_schedule_is_paused(schedule))
        return "That was not sent: no light travels during a pause.";
    else
        lc_sim_input(match->sim, chat);
    return NULL;
}

void lc_take_chat(const lc_schedule *schedule, lc_player *player, const char *text)
{
    const lc_context *context = schedule->seats->context;
    lc_input chat = {.kind = LC_INPUT_CHAT, .seat = player->seat};
    lc_text_clean(chat.text, sizeof chat.text, text);
    if (!chat.text[0])
        return;
    if (!lc_allowance_take(&player->chat, CHAT, context->now)) {
        lc_session_notice(player->presence.session, "",
                          "That was not sent: the limit is a line a second.");
        return;
    }
    const char *target = lc_vote_in(chat.text);
    if (target && !lc_vote(schedule->seats, player, target))
        return;
    char muting[LC_SENTENCE_SIZE];
    lc_player_status who = lc_status_of(player, context->now);
    const char *refusal = lc_context_forbids(context, LC_TO_CHAT, &who, muting)
                              ? muting
                              : send_line(schedule, player, &chat);
    if (refusal)
        lc_session_notice(player->presence.session, "", refusal);
    lc_context_inform(context,
                      LC_LOG_EVENT("chat", LC_LOG_PLAYER(player), LC_LOG_TEXT("text", chat.text),
                                   LC_LOG_TEXT("outcome", refusal ? "withheld" : "sent")),
                      "%s %s %s", lc_quote(player->name).text, refusal ? "tries to say" : "says",
                      lc_quote(chat.text).text);
}
