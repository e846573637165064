/* Whoever holds a seat. A player outlasts matches, and for a while its connection. */
#ifndef LC_PLAYER_H
#define LC_PLAYER_H

#include "feed.h"

/* A player's part in one match. Zero is none. */
typedef struct lc_part {
    bool flies;       /* it is a pilot, and not only an eye */
    bool launched;    /* the sim has been told that it joins */
    double launch_at; /* the reference time before which it may not be */
    lc_eye eye;
    lc_controls wanted;
    lc_controls given;
    bool tapped; /* the trigger has been down since the last tick */
    bool tapped_detonator;
    double active_at;
} lc_part;

/* What a player has while it is connected. Zero is cut off. */
typedef struct lc_presence {
    lc_session *session;
    lc_feed feed;
    uint32_t sequence; /* of its newest controls */
    uint32_t acknowledged;
    double asked_at; /* in lockstep, when it was sent a slice that it has yet to answer; or 0 */
    bool ready;
    uint64_t lobby_version; /* that it was last sent */
    lc_bytes last_lobby;
} lc_presence;

typedef struct lc_player {
    lc_caller caller; /* with the digest of the token that it was given */
    uint32_t seat;
    uint64_t arrival; /* counts players, so that the earliest can be the host */
    char name[LC_TEAM_SIZE];
    char team[LC_TEAM_SIZE];
    lc_allowance chat;
    uint64_t votes_against; /* the arrival of the player whom it wants kicked, or 0 */
    double voted_at;
    uint32_t told_of; /* a bit for each feature that it has been told that it lacks */
    lc_presence presence;
    lc_part part;

    double lost_at; /* when it was last cut off */
    double left_t;  /* the reference time of that */
    double penalty; /* the reference time from then that a new ship for its address must wait */
    bool has_left;  /* it asked to, and only its ship is still here */
} lc_player;

typedef lc_player *lc_players[LC_SEAT_LIMIT];

/* The first player from `*seat` on, which it moves past that. NULL if there is none. */
static inline lc_player *lc_player_from(lc_player *const *players, uint32_t *seat)
{
    while (*seat < LC_SEAT_LIMIT) {
        lc_player *player = players[(*seat)++];
        if (player)
            return player;
    }
    return NULL;
}

/* Loops over an lc_players. The loop's body may remove the one that it is at. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `player` is a declarator */
#define LC_EACH_PLAYER(player, players)                                                            \
    for (uint32_t player##_seat = 0; player##_seat < LC_SEAT_LIMIT; player##_seat = LC_SEAT_LIMIT) \
        for (lc_player * player; (player = lc_player_from(players, &player##_seat)) != NULL;)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline bool lc_is_spectator(const lc_player *player)
{
    return player->caller.watching[0] != '\0';
}

static inline lc_player_status lc_status_of(const lc_player *player, double now)
{
    const lc_session *session = player->presence.session;
    return (lc_player_status){
        .name = player->name,
        .team = player->team,
        .address = player->caller.address,
        .id = player->caller.id,
        .platform = player->caller.platform,
        .connected = session != NULL,
        .bot = player->caller.bot,
        .spectator = lc_is_spectator(player),
        .ping = session ? session->ping : NAN,
        .connected_for = session ? now - session->opened_at : 0,
    };
}

/* The fields by which the log tells of a player. */
#define LC_LOG_PLAYER(who)                                                     \
    LC_LOG_TEXT("name", (who)->name), LC_LOG_TEXT("player", (who)->caller.id), \
        LC_LOG_TEXT("address", (who)->caller.address)

#endif
