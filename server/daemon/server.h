/* A live server, as its parts share it. All of it runs on one libuv loop. */
#ifndef LC_SERVER_H
#define LC_SERVER_H

#include "bans.h"
#include "channel.h"
#include "launch.h"
#include "message.h"
#include "metrics.h"
#include "pacing.h"
#include "stream.h"
#include "viewer.h"

typedef struct lc_server lc_server;
typedef struct lc_session lc_session;
typedef struct lc_admin lc_admin;
typedef struct lc_beacon lc_beacon;

/* What a client says of itself. */
typedef struct lc_caller {
    char name[LC_TEAM_SIZE];
    char id[LC_PLAYER_ID_SIZE];
    char watching[LC_NAME_SIZE]; /* the body that a spectator sees from */
    uint8_t token[LC_TOKEN_SIZE];
    bool bot;
    lc_address_text host;
} lc_caller;

/* Whoever holds a seat. A player outlasts matches, and for a while its connection. */
typedef struct lc_player {
    lc_caller caller;
    uint32_t seat;
    uint64_t arrival; /* counts players, so that the earliest can be the host */
    char name[LC_TEAM_SIZE];
    char team[LC_TEAM_SIZE];
    bool ready;
    lc_session *session; /* NULL while it is cut off */
    double lost_at;

    bool flying;   /* it has a ship in this match */
    uint64_t body; /* that it sees from; 0 until that is in the world */
    lc_state eye;
    lc_controls wanted;
    lc_controls given;
    bool tapped; /* the trigger has been down since the last tick */
    double active_at;
} lc_player;

/* One connection. */
struct lc_session {
    lc_server *server;
    lc_stream *stream; /* NULL once it has ended */
    lc_channel channel;
    lc_caller caller;
    bool challenged;
    lc_secret nonce;
    lc_player *player; /* NULL until it is admitted */
    double opened_at;
    double heard_at;
    double spoke_at;
    double drained_at;
    lc_allowance messages;
    lc_allowance chat;

    lc_viewer *viewer; /* NULL until it has been briefed on the match */
    uint32_t sequence; /* of its newest controls */
    uint32_t acknowledged;
    uint64_t sliced_ticks;
    bool lobby_is_stale;
    bool scores_are_stale;
    double scored_at;
    lc_bytes last_scores;
    lc_bytes last_lobby;
};

typedef struct lc_password_tries {
    lc_address_text host;
    lc_allowance failures;
} lc_password_tries;

typedef struct lc_frame_clock {
    double next_frame;
    double owed; /* wall time for which ticks have yet to be played */
    double pace;
    double last_tick_wall;
    double slowed_until;
    double warned_at;
    double published_at;
    lc_pacing pacing;
} lc_frame_clock;

struct lc_server {
    lc_launch *launch;
    const lc_config *config;
    uv_loop_t loop;
    uv_tcp_t listener;
    uv_timer_t timer;
    uv_signal_t signals[3];
    struct sockaddr_storage address;
    lc_admin *admin;
    lc_beacon *beacon;
    lc_metrics *metrics;
    lc_figures figures;
    bool draining;
    bool stopping;

    lc_secret salt;
    lc_secret key;
    LC_ARRAY(lc_password_tries) tries;
    lc_bans bans;
    LC_ARRAY(lc_session *) sessions;
    lc_player *players[LC_SEAT_LIMIT];
    uint64_t arrivals;

    size_t chosen; /* the scenario of the match, or of the next one */
    size_t rotation;
    double lesson_speed; /* 0 is the scenario's */
    double starts_at;    /* 0 while the lobby waits */
    double ended_at;
    lc_allowance restarts;
    bool host_paused;
    bool operator_paused;
    double tidied_at;

    lc_match *match; /* NULL in the lobby */
    lc_frame_clock clock;
    lc_signals spreading; /* vital signals that a newcomer may yet see */
    lc_slice slice;
};

/* Loops over the players. The loop's body may remove the one that it is at. */
lc_player *lc_player_from(const lc_server *server, uint32_t *seat);
/* NOLINTBEGIN(bugprone-macro-parentheses): `player` is a declarator */
#define LC_EACH_PLAYER(player, server)                                                             \
    for (uint32_t player##_seat = 0; player##_seat < LC_SEAT_LIMIT; player##_seat = LC_SEAT_LIMIT) \
        for (lc_player * player; (player = lc_player_from(server, &player##_seat)) != NULL;)
/* NOLINTEND(bugprone-macro-parentheses) */

/* server.c */
void lc_server_stop(lc_server *server, const char *why);
bool lc_server_reload(lc_server *server, lc_error *error);

/* session.c */
typedef Lightcone__Goodbye__Reason lc_reason;
#define LC_REASON(name) LIGHTCONE__GOODBYE__REASON__##name
void lc_session_accept(lc_server *server);
void lc_session_send(lc_session *session, const Lightcone__ServerMessage *message);
/* Takes over `frame`, and sends it unless it is the same as `last`, which it then becomes. */
void lc_session_send_if_new(lc_session *session, lc_bytes frame, lc_bytes *last);
void lc_session_notice(lc_session *session, const char *from, const char *text);
void lc_session_flush(lc_session *session);
/* Says why and hangs up. Its player keeps the seat for a while, unless it is removed. */
LC_PRINTF(3) void lc_session_end(lc_session *session, lc_reason reason, const char *format, ...);
/* Ends those that have timed out, and frees those that have ended. */
void lc_sessions_tend(lc_server *server, double now);
void lc_notify_all(lc_server *server, const char *from, const char *text);

/* players.c */
void lc_player_admit(lc_session *session);
void lc_player_cut_off(lc_server *server, lc_player *player);
void lc_player_remove(lc_server *server, lc_player *player, lc_reason reason, const char *why);
void lc_players_tend(lc_server *server, double now);
void lc_players_enter_match(lc_server *server);
void lc_players_pick_teams(lc_server *server);
size_t lc_players_count(const lc_server *server);

/* requests.c: what an admitted client may ask. */
void lc_take_message(lc_session *session, const Lightcone__ClientMessage *message);

/* lobby.c */
/* The scenario of the match, or in the lobby of the next. */
const lc_scenario *lc_lobby_scenario(const lc_server *server);
const lc_setup *lc_lobby_setup(const lc_server *server);
lc_player *lc_lobby_host(const lc_server *server);
bool lc_is_paused(const lc_server *server);
void lc_lobby_changed(lc_server *server);
void lc_lobby_send(lc_session *session);
void lc_lobby_choose(lc_server *server, size_t scenario);
/* The next match will start in a while, whoever is ready. */
void lc_lobby_count_down(lc_server *server);
void lc_lobby_tend(lc_server *server, double now);
void lc_lobby_start_match(lc_server *server);
/* Sends the results, puts the match away, and moves on to the next scenario if `advance`. */
void lc_lobby_end_match(lc_server *server, bool advance);
void lc_lobby_send_results(lc_server *server);

/* chores.c */
void lc_chores_put_away(lc_server *server, lc_match *match);
void lc_chores_tend(lc_server *server, double now);

/* frame.c */
void lc_frames_start(lc_server *server);
void lc_frames_reset_clock(lc_server *server);

/* feed.c */
void lc_feed_events(lc_server *server, const lc_tick *tick);
void lc_feed_sessions(lc_server *server, double now);
void lc_feed_forget(lc_session *session);

/* beacon.c */
void lc_beacon_start(lc_server *server);
void lc_beacon_stop(lc_server *server);

/* admin.c and commands.c */
bool lc_admin_start(lc_server *server, lc_error *error);
void lc_admin_tend(lc_server *server, double now);
void lc_admin_stop(lc_server *server);
/* Carries out one line of JSON. The caller owns the answer. */
json_t *lc_run_command(lc_server *server, const char *request, size_t size);

#endif
