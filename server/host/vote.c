/* In a match a count would tell of votes, and a wrong name of players, whose light has yet to come.
 * So the others learn of a vote only from its line of chat, and a name is looked up in the voter's
 * own scoreboard. */
#include "vote.h"

#include "text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    LEAST_VOTES = 2
};

static const char COMMAND[] = "/kick";
static const double LIFE_OF_A_VOTE = 120;
static const double TIME_KEPT_OUT = 600;

const char *lc_vote_in(const char *line)
{
    size_t length = strlen(COMMAND);
    if (strncasecmp(line, COMMAND, length) != 0 || (line[length] && line[length] != ' '))
        return NULL;
    return line + length + strspn(line + length, " ");
}

/* The case counts only where two names differ by nothing else. */
static lc_player *player_named(const lc_seats *seats, const char *name)
{
    lc_player *found = NULL;
    LC_EACH_PLAYER (player, seats->players) {
        if (!player->has_left && (found ? strcmp : strcasecmp)(player->name, name) == 0)
            found = player;
    }
    return found;
}

static bool knows_of(const lc_seats *seats, const lc_player *voter, const char *name)
{
    if (!seats->match || seats->match->rules->rides)
        return player_named(seats, name) != NULL;
    lc_scores scores = {0};
    if (voter->part.eye.body)
        lc_tally_seen_from(seats->match->tally, voter->part.eye.state.x, &scores);
    bool is_known = false;
    LC_EACH (row, scores.rows)
        is_known = is_known || strcasecmp(row->name, name) == 0;
    free(scores.rows.items);
    return is_known;
}

static bool may_vote(const lc_player *player, const lc_player *target)
{
    return player != target && player->presence.session && !player->caller.bot &&
           !lc_is_spectator(player);
}

/* So that more windows give no more votes, those at one address share one between them. */
static double weight_of(const lc_seats *seats, const lc_player *voter, const lc_player *target)
{
    int neighbours = 0;
    LC_EACH_PLAYER (other, seats->players)
        neighbours +=
            may_vote(other, target) && strcmp(other->caller.address, voter->caller.address) == 0;
    return voter->caller.local ? 1 : 1.0 / neighbours;
}

static bool is_voted_out(const lc_seats *seats, const lc_player *target)
{
    double all = 0;
    double against = 0;
    LC_EACH_PLAYER (voter, seats->players) {
        if (!may_vote(voter, target))
            continue;
        double weight = weight_of(seats, voter, target);
        all += weight;
        if (voter->votes_against == target->arrival &&
            seats->context->now - voter->voted_at < LIFE_OF_A_VOTE)
            against += weight;
    }
    return against > LEAST_VOTES - 1e-9 && against > all / 2 + 1e-9;
}

static const char *objection(const lc_seats *seats, const lc_player *voter, const char *name)
{
    if (!seats->context->settings.vote_kick)
        return "This server takes no votes to kick.";
    if (!may_vote(voter, NULL))
        return "Only people who fly may vote.";
    if (player_named(seats, name) == voter)
        return "You cannot vote against yourself.";
    if (!knows_of(seats, voter, name))
        return "You know of nobody by that name. Type /kick and a name from the list.";
    return NULL;
}

bool lc_vote(lc_seats *seats, lc_player *voter, const char *name)
{
    const lc_context *context = seats->context;
    const char *refusal = objection(seats, voter, name);
    lc_session_notice(
        voter->presence.session, "",
        refusal ? refusal
                : "Your vote stands for 2 minutes. It takes most of the others, and at least two.");
    if (refusal)
        return false;
    lc_player *target = player_named(seats, name);
    voter->votes_against = target ? target->arrival : 0;
    voter->voted_at = context->now;
    if (target && is_voted_out(seats, target)) {
        lc_context_inform(context, LC_LOG_EVENT("voted_out", LC_LOG_PLAYER(target)),
                          "%s is voted out", lc_quote(target->name).text);
        lc_seats_cast_out(seats, target, TIME_KEPT_OUT,
                          "The players have voted you out, for 10 minutes.");
    }
    return true;
}
