/* All that makes a simulation a hosted match: sessions, seats, the lobby, pacing and each client's
 * feed. It has no clock, socket, disk or signal. A driver gives it bytes and the wall time, and
 * gets bytes, ticks for a journal, and lines for a log.
 *
 * Each frame, a driver calls lc_host_begin_frame, plays the ticks that are due for as long as it
 * can afford, and calls lc_host_end_frame. */
#ifndef LC_HOST_H
#define LC_HOST_H

#include "channel.h"
#include "log_fields.h"
#include "match.h"
#include "pacing.h"
#include "password.h"
#include "playlist.h"
#include "seating.h"

typedef struct lc_host lc_host;
typedef struct lc_session lc_session;

enum {
    LC_PLATFORM_SIZE = 25,
    LC_REASON_COUNT = 10 /* of a goodbye */
};

/* docs/operations.md explains these. */
typedef struct lc_host_settings {
    char name[LC_TEAM_SIZE];
    char password[LC_PASSWORD_LIMIT + 1];
    int32_t max_clients;
    int32_t max_per_address;
    int32_t min_players; /* pilots for whom a match waits */
    bool spectators;
    bool host_controls;
    bool vote_kick;
    lc_pacing_rule pacing;
    lc_invitation invitation;
    lc_overrides overrides;
    lc_match_options options;
} lc_host_settings;

/* For a small, open game. */
lc_host_settings lc_host_defaults(void);

typedef struct lc_player_status {
    const char *name;
    const char *team;
    const char *address;
    const char *id;
    const char *platform;
    bool connected;
    bool bot;
    bool spectator;
    double ping;          /* in seconds; NAN unless its client answers pings */
    double connected_for; /* 0 while it is cut off */
} lc_player_status;

/* What an operator's lists can forbid. */
typedef enum lc_liberty {
    LC_TO_JOIN,
    LC_TO_CHAT
} lc_liberty;

/* None of these may call the host. */
typedef struct lc_host_driver {
    void *context;
    lc_sender *send;
    /* It is called once for each connection, whose session is then gone. */
    void (*hang_up)(void *connection);
    void (*random_bytes)(void *context, void *bytes, size_t size);
    /* A match that the host has made is about to play its first tick. */
    void (*begin_match)(void *context, const lc_match *match);
    void (*record)(void *context, const lc_match *match, const lc_tick *tick);
    /* It takes over `match`, which has played at least one tick. */
    void (*end_match)(void *context, lc_match *match);
    /* The rest may be NULL. */
    void (*log)(void *context, bool warning, lc_log_event event, const char *text);
    /* If so, `why` is for the player to read. */
    bool (*forbids)(void *context, lc_liberty liberty, const lc_player_status *who,
                    char why[LC_SENTENCE_SIZE]);
} lc_host_driver;

/* It takes over `playlist` and keeps a lobby. Given `single`, it takes that over too, plays it at
 * once, and stops when it is over. The playlist may then be empty. */
lc_host *lc_host_create(const lc_host_driver *driver, const lc_host_settings *settings,
                        lc_playlist playlist, lc_match *single, double wall);

/* For a host that has just been made with no match. It takes over `match`, which has been played
 * again from its journal, and holds the ships of `seating` for their pilots. */
void lc_host_carry_on(lc_host *host, lc_match *match, const lc_seating *seating, bool is_single);

/* Fills `seating`, whose memory it uses again. It is empty in the lobby. */
void lc_host_list_seating(const lc_host *host, lc_seating *seating);

/* Stops with no results and no goodbyes, so that the clients try again. The driver is still given
 * the match, and may keep it for lc_host_carry_on. */
void lc_host_suspend(lc_host *host);

/* It takes over `playlist`. A match under way goes on. */
void lc_host_configure(lc_host *host, const lc_host_settings *settings, lc_playlist playlist);

/* Ends the match, and sends everybody away. It then refuses every connection. */
void lc_host_stop(lc_host *host, const char *why);

/* It stops first, if it has not. */
void lc_host_destroy(lc_host *host);

/* ---- Connections. `wall` is in seconds, and a leap in it is taken for the host's own silence. */

/* `local` spares a peer the limits on one address. NULL if the host has hung up at once. */
lc_session *lc_host_connect(lc_host *host, void *connection, const char *address, bool local,
                            double wall);
void lc_host_receive(lc_host *host, lc_session *session, const uint8_t *bytes, size_t size,
                     double wall);
/* The connection has broken, so the host hangs up. */
void lc_host_disconnect(lc_host *host, lc_session *session);

/* ---- Frames */

void lc_host_begin_frame(lc_host *host, double wall);
bool lc_host_tick_is_due(lc_host *host);
/* It needs a match that is not over. A driver with no clock need not wait for a tick to be due. */
const lc_tick *lc_host_play_tick(lc_host *host);
/* Feeds the clients and minds the time. Returns the wall time at which the next frame is due. */
double lc_host_end_frame(lc_host *host);

/* ---- For the operator */

/* For each reason of a goodbye, or NULL for one that is no refusal. */
extern const char *const lc_refusal_names[LC_REASON_COUNT];

typedef struct lc_host_figures {
    uint64_t matches;
    uint64_t ticks;
    uint64_t slices;
    uint64_t bytes_sent;
    uint64_t bytes_received;
    uint64_t refusals[LC_REASON_COUNT];
    double time_lost; /* wall time for which no tick will be played */
    double lag;       /* wall time for which ticks are overdue */
    double pace;
} lc_host_figures;

typedef struct lc_host_status {
    const lc_match *match;       /* NULL in the lobby */
    const lc_scenario *scenario; /* of the match, or of the next */
    bool paused;
    bool draining;
    double drain_left; /* seconds; NAN unless it drains */
    bool stopped;
    size_t players; /* with those whose seats are held */
    size_t clients; /* the players who are connected */
    size_t sessions;
    lc_host_figures figures;
} lc_host_status;

/* The pointers in each last until the host next changes. */
lc_host_status lc_host_look(const lc_host *host);
/* False if there is no player in that seat, which is under LC_SEAT_LIMIT. */
bool lc_host_look_at_seat(const lc_host *host, uint32_t seat, lc_player_status *player);

/* There must be a player in that seat. */
void lc_host_kick(lc_host *host, uint32_t seat, bool banned, const char *why);
void lc_host_tell(lc_host *host, uint32_t seat, const char *text);

void lc_host_say(lc_host *host, const char *text);
/* It does nothing while the host drains. */
void lc_host_pause(lc_host *host, bool paused);
/* Ends the match, and moves on to the scenario `name`, or if that is empty to the next in turn. */
bool lc_host_next(lc_host *host, const char *name, lc_error *error);
/* It admits nobody new, and stops when no match is under way, or else in `within` seconds. A later
 * call can only bring that forward. */
void lc_host_drain(lc_host *host, double within);

#endif
