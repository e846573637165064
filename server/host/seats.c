#include "seats.h"

#include "claim.h"
#include "delivery.h"
#include "teams.h"
#include "text.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

enum {
    OUTCAST_LIMIT = 256
};

static const double TIME_TO_RECONNECT = 60;
/* A token takes a seat from a connection that has been silent this long. So a client whose cable
 * was pulled gets back in at once, while a second window cannot oust the first. */
static const double SILENCE_THAT_YIELDS = 2;
/* The end of a client's old connection may come just after the hello on its new one. */
static const double TIME_FOR_AN_OLD_CONNECTION = 0.3;

size_t lc_seats_count(const lc_seats *seats)
{
    size_t count = 0;
    LC_EACH_PLAYER (player, seats->players)
        count += !player->has_left;
    return count;
}

int32_t lc_seats_missing(const lc_seats *seats)
{
    const lc_host_settings *settings = &seats->context->settings;
    int32_t missing = settings->min_players;
    if (missing == 0 && settings->pacing == LC_PACING_LOCKSTEP)
        missing = 1;
    LC_EACH_PLAYER (player, seats->players)
        missing -= missing > 0 && player->presence.session && !lc_is_spectator(player);
    return missing;
}

lc_player *lc_seats_host(const lc_seats *seats)
{
    lc_player *host = NULL;
    LC_EACH_PLAYER (player, seats->players) {
        if (player->presence.session && !player->caller.bot && !lc_is_spectator(player) &&
            (!host || player->arrival < host->arrival))
            host = player;
    }
    return seats->context->settings.host_controls ? host : NULL;
}

void lc_seats_notify(const lc_seats *seats, const char *from, const char *text)
{
    LC_EACH_PLAYER (player, seats->players) {
        if (player->presence.session)
            lc_session_notice(player->presence.session, from, text);
    }
}

/* Within a match a name is one competitor's, even while that one is away. */
static bool is_taken(const lc_seats *seats, const char *name)
{
    LC_EACH_PLAYER (player, seats->players) {
        if (strcmp(player->name, name) == 0)
            return true;
    }
    LC_EACH (leaver, seats->leavers) {
        if (strcmp(leaver->name, name) == 0)
            return true;
    }
    return (seats->match && lc_tally_knows(seats->match->tally, name)) ||
           lc_setup_uses_name(seats->setup, name);
}

static void give_name(const lc_seats *seats, lc_player *player)
{
    char wish[LC_TEAM_SIZE];
    snprintf(wish, sizeof wish, "%s", player->caller.name[0] ? player->caller.name : "pilot");
    for (char *slash; (slash = strchr(wish, '/')) != NULL;)
        *slash = '-';
    char name[LC_TEAM_SIZE];
    memcpy(name, wish, sizeof name);
    player->name[0] = '\0';
    for (unsigned number = 2; is_taken(seats, name); number++) {
        char ending[16];
        size_t length = (size_t)snprintf(ending, sizeof ending, " %u", number);
        lc_text_clean(name, sizeof name - length, wish);
        memcpy(name + strlen(name), ending, length + 1);
    }
    memcpy(player->name, name, sizeof name);
}

static void launch_if_due(const lc_seats *seats, lc_player *player)
{
    lc_part *part = &player->part;
    if (!part->flies || part->launched || lc_sim_time(seats->match->sim) < part->launch_at)
        return;
    /* A ship whose pilot is still being sent the place would be a sitting duck. */
    const lc_session *session = player->presence.session;
    if (session && !lc_has_place(session, &seats->setup->layout))
        return;
    part->launched = true;
    part->active_at = seats->context->now;
    lc_input join = {.kind = LC_INPUT_JOIN, .seat = player->seat, .bot = player->caller.bot};
    memcpy(join.text, player->name, sizeof player->name);
    memcpy(join.team, player->team, sizeof join.team);
    memcpy(join.player, player->caller.id, sizeof join.player);
    lc_sim_input(seats->match->sim, &join);
}

static void enter_match(const lc_seats *seats, lc_player *player, double launch_at)
{
    player->part = (lc_part){
        .flies = !lc_is_spectator(player) && !seats->match->rules->rides,
        .launch_at = launch_at,
        .active_at = seats->context->now,
    };
    launch_if_due(seats, player);
}

static void drop_presence(lc_player *player)
{
    lc_feed_reset(&player->presence.feed);
    free(player->presence.last_lobby.items);
    player->presence = (lc_presence){0};
}

static void cut_off(lc_seats *seats, lc_player *player)
{
    assert(player->presence.session->stage == LC_SESSION_ENDED);
    drop_presence(player);
    player->lost_at = seats->context->now;
    player->part.wanted.thrust = (lc_vec3){0};
    player->part.wanted.fire = false;
    player->part.active_at = -INFINITY;
    if (player->part.launched) {
        player->left_t = lc_sim_time(seats->match->sim);
        player->penalty = lc_penalty_for_leaving(player, seats->match);
    }
    seats->version++;
}

static void see_off(lc_seats *seats, lc_player *player, lc_reason reason, const char *why)
{
    if (player->presence.session) {
        lc_session_end(player->presence.session, reason, "%s", why);
        cut_off(seats, player);
    }
    if (!player->has_left && reason != LC_REASON(SHUTDOWN))
        lc_context_inform(seats->context, LC_LOG_EVENT("left", LC_LOG_PLAYER(player)), "%s left",
                          lc_quote(player->name).text);
    player->has_left = true;
}

/* A ship that has died since its pilot went may not come back sooner than it would have. */
static void take_ship_out(lc_seats *seats, lc_player *player)
{
    lc_match_vacate(seats->match, player->seat);
    if (player->part.eye.state.flags & LC_DEAD) {
        player->left_t = lc_sim_time(seats->match->sim);
        player->penalty = lc_penalty_for_leaving(player, seats->match);
    }
}

static void free_seat(lc_seats *seats, lc_player *player)
{
    assert(player->has_left && seats->players[player->seat] == player);
    if (player->part.launched)
        take_ship_out(seats, player);
    if (player->part.launched || player->penalty > 0)
        lc_leavers_add(&seats->leavers, player);
    seats->players[player->seat] = NULL;
    free(player);
    seats->version++;
}

void lc_seats_remove(lc_seats *seats, lc_player *player, lc_reason reason, const char *why)
{
    see_off(seats, player, reason, why);
    free_seat(seats, player);
}

void lc_seats_cast_out(lc_seats *seats, lc_player *player, double seconds, const char *why)
{
    if (seats->outcasts.count == OUTCAST_LIMIT)
        memmove(seats->outcasts.items, seats->outcasts.items + 1,
                --seats->outcasts.count * sizeof *seats->outcasts.items);
    lc_outcast outcast = {player->caller, seats->context->now + seconds};
    LC_PUSH(seats->outcasts, outcast);
    lc_seats_remove(seats, player, LC_REASON(KICK), why);
}

void lc_seats_leave(lc_seats *seats, lc_player *player)
{
    see_off(seats, player, LC_REASON(OTHER), "You have left.");
    if (!player->part.launched)
        free_seat(seats, player);
}

/* A seat is held only for the sake of a ship. */
void lc_seats_notice_losses(lc_seats *seats)
{
    LC_EACH_PLAYER (player, seats->players) {
        const lc_session *session = player->presence.session;
        if (!session || session->stage != LC_SESSION_ENDED)
            continue;
        cut_off(seats, player);
        if (!player->part.launched)
            lc_seats_remove(seats, player, LC_REASON(OTHER), "");
    }
}

void lc_seats_tend(lc_seats *seats)
{
    LC_EACH_PLAYER (player, seats->players) {
        if (player->presence.session)
            launch_if_due(seats, player);
        else if (player->has_left ? lc_ship_may_go(player, seats->match)
                                  : seats->context->now - player->lost_at > TIME_TO_RECONNECT)
            lc_seats_remove(seats, player, LC_REASON(OTHER), "");
    }
}

static void give_teams(lc_seats *seats)
{
    LC_EACH_PLAYER (player, seats->players)
        lc_give_team(seats->players, seats->setup, player);
    if (!seats->teams_were_chosen)
        lc_balance_teams(seats->players, seats->setup);
    seats->version++;
}

void lc_seats_prepare(lc_seats *seats, const lc_setup *setup)
{
    assert(!seats->match);
    seats->setup = setup;
    give_teams(seats);
}

void lc_seats_begin_match(lc_seats *seats, lc_match *match)
{
    lc_seats_prepare(seats, &match->scenario.setup);
    seats->match = match;
    LC_EACH_PLAYER (player, seats->players) {
        give_name(seats, player);
        if (player->presence.session)
            lc_deliver_place(player->presence.session, &seats->setup->layout);
        enter_match(seats, player, 0);
    }
}

void lc_seats_end_match(lc_seats *seats)
{
    LC_EACH_PLAYER (player, seats->players) {
        lc_feed_reset(&player->presence.feed);
        player->presence.ready = false;
        player->part = (lc_part){0};
        player->penalty = 0;
        if (!player->presence.session)
            lc_seats_remove(seats, player, LC_REASON(OTHER), "");
    }
    seats->leavers.count = 0;
    seats->teams_were_chosen = false;
    seats->match = NULL;
    seats->setup = NULL;
}

/* If the ships of those who have left fill the seats, the first of them gives way. */
static uint32_t find_free_seat(lc_seats *seats)
{
    uint32_t seat = 0;
    while (seat < LC_SEAT_LIMIT && seats->players[seat])
        seat++;
    LC_EACH_PLAYER (player, seats->players) {
        if (seat == LC_SEAT_LIMIT && player->has_left) {
            seat = player->seat;
            free_seat(seats, player);
        }
    }
    assert(seat < LC_SEAT_LIMIT);
    return seat;
}

static lc_player *take_seat(lc_seats *seats, lc_player taker)
{
    lc_player *player = lc_allocate(1, sizeof *player);
    *player = taker;
    player->seat = find_free_seat(seats);
    player->arrival = ++seats->arrivals;
    seats->players[player->seat] = player;
    return player;
}

static lc_player *seat_stranger(lc_seats *seats, const lc_caller *caller)
{
    lc_player *player = take_seat(seats, (lc_player){.caller = *caller});
    give_name(seats, player);
    lc_give_team(seats->players, seats->setup, player);
    if (seats->match)
        enter_match(seats, player,
                    lc_earliest_launch(seats->players, &seats->leavers, caller->address));
    return player;
}

/* It keeps its name and its team. If its ship was lost for good, it only watches from there. */
static lc_player *seat_leaver(lc_seats *seats, lc_player *leaver)
{
    lc_player returner = *leaver;
    lc_leavers_remove(&seats->leavers, leaver);
    lc_player *player = take_seat(seats, returner);
    if (!(player->part.eye.state.flags & LC_ENDED))
        enter_match(seats, player, player->left_t + player->penalty);
    return player;
}

static int32_t seats_held_by(const lc_seats *seats, const char *address, const lc_player *but)
{
    int32_t count = 0;
    LC_EACH_PLAYER (player, seats->players)
        count += player != but && strcmp(player->caller.address, address) == 0;
    return count;
}

/* Everybody on the server's own machine has one address, so there only the name tells. */
static bool is_outcast(const lc_caller *caller, const lc_caller *outcast)
{
    if (caller->local || outcast->local)
        return caller->local && outcast->local && strcmp(caller->name, outcast->name) == 0;
    return strcmp(caller->address, outcast->address) == 0 ||
           (caller->id[0] && strcmp(caller->id, outcast->id) == 0);
}

static bool is_welcome(const lc_seats *seats, lc_session *session, lc_claim claim)
{
    if (claim.seated)
        return true;
    LC_EACH (outcast, seats->outcasts) {
        double left = outcast->until - seats->context->now;
        if (left > 0 && is_outcast(&session->caller, &outcast->caller))
            lc_session_end(session, LC_REASON(KICK),
                           "The players have voted you out. You can come back in %.0f min.",
                           ceil(left / 60));
    }
    if (seats->are_closed && !claim.leaver)
        lc_session_end(session, LC_REASON(SHUTDOWN),
                       "The server is about to stop, and takes no new players.");
    return session->stage != LC_SESSION_ENDED;
}

/* `own` is the seat that it has already, or NULL. */
static bool has_room_for(const lc_seats *seats, lc_session *session, const lc_player *own)
{
    const lc_host_settings *settings = &seats->context->settings;
    const lc_caller *caller = &session->caller;
    if (own && !own->has_left)
        return true;
    if (lc_seats_count(seats) >= (size_t)settings->max_clients)
        lc_session_end(session, LC_REASON(FULL), "The server is full, with %d players.",
                       (int)settings->max_clients);
    else if (!caller->local &&
             seats_held_by(seats, caller->address, own) >= settings->max_per_address)
        lc_session_end(session, LC_REASON(FULL),
                       "The limit is %d seats for one address, with those that are being held.",
                       (int)settings->max_per_address);
    return session->stage != LC_SESSION_ENDED;
}

static void tell_of_the_wait(const lc_seats *seats, const lc_player *player)
{
    char text[LC_SENTENCE_SIZE];
    snprintf(text, sizeof text, "A ship has just left from your address. Yours launches in %.0f s.",
             ceil(player->part.launch_at - lc_sim_time(seats->match->sim)));
    lc_session_notice(player->presence.session, "", text);
}

static void tell_of_the_missing(const lc_seats *seats, lc_session *session)
{
    bool is_under_way = seats->match && lc_sim_ticks(seats->match->sim) > 0;
    if (is_under_way || lc_seats_missing(seats) == 0 || seats->context->settings.min_players < 2)
        return;
    char text[LC_SENTENCE_SIZE];
    snprintf(text, sizeof text, "The match waits for %d pilots.",
             (int)seats->context->settings.min_players);
    lc_session_notice(session, "", text);
}

static void attach(lc_seats *seats, lc_player *player, lc_session *session, bool is_back)
{
    lc_caller *caller = &session->caller;
    if (!is_back || !lc_has_token_of(caller, player)) {
        lc_context_random(seats->context, session->token, sizeof session->token);
        lc_session_digest_token(session);
    }
    player->caller.token_digest = caller->token_digest;
    player->caller.local = caller->local;
    memcpy(player->caller.address, caller->address, sizeof caller->address);
    memcpy(player->caller.platform, caller->platform, sizeof caller->platform);
    player->has_left = false;
    player->presence.session = session;
    session->stage = LC_SESSION_SEATED;
    session->seat = player->seat;
    seats->version++;

    Lightcone__Welcome message = LIGHTCONE__WELCOME__INIT;
    message.version = LC_PROTOCOL_VERSION;
    message.name = player->name;
    message.token = (ProtobufCBinaryData){LC_TOKEN_SIZE, session->token};
    message.server_name = seats->context->settings.name;
    lc_session_send(session, &LC_SERVER_MESSAGE(WELCOME, .welcome = &message));
    lc_context_inform(seats->context,
                      LC_LOG_EVENT(is_back ? "back" : "joined", LC_LOG_PLAYER(player),
                                   LC_LOG_TEXT("platform", caller->platform)),
                      "%s %s from %s", lc_quote(player->name).text, is_back ? "is back" : "joined",
                      player->caller.address);
    if (player->part.flies && player->part.launch_at > lc_sim_time(seats->match->sim))
        tell_of_the_wait(seats, player);
    tell_of_the_missing(seats, session);
}

void lc_seats_welcome(lc_seats *seats, lc_session *session)
{
    assert(session->stage == LC_SESSION_ADMITTED);
    double now = seats->context->now;
    lc_claim claim = lc_find_claim(seats->players, &seats->leavers, &session->caller);
    lc_session *old = claim.seated ? claim.seated->presence.session : NULL;
    if (old && now - old->heard_at > SILENCE_THAT_YIELDS) {
        lc_session_end(old, LC_REASON(OTHER), "You have connected again elsewhere.");
        cut_off(seats, claim.seated);
    } else if (old && now - session->admitted_at < TIME_FOR_AN_OLD_CONNECTION) {
        return;
    } else if (old) {
        claim.seated = NULL;
    }
    if (!is_welcome(seats, session, claim) || !has_room_for(seats, session, claim.seated))
        return;
    lc_player *player = claim.seated   ? claim.seated
                        : claim.leaver ? seat_leaver(seats, claim.leaver)
                                       : seat_stranger(seats, &session->caller);
    attach(seats, player, session, claim.seated || claim.leaver);
}

void lc_seats_free(lc_seats *seats)
{
    assert(!lc_player_from(seats->players, &(uint32_t){0}));
    free(seats->leavers.items);
    free(seats->outcasts.items);
}
