/* One connection: what is sent on it, its limits and its end. */
#ifndef LC_SESSION_H
#define LC_SESSION_H

#include "context.h"
#include "message.h"
#include "wall.h"
#include "wire_place.h"

/* What a client says of itself, and where it calls from. */
typedef struct lc_caller {
    char name[LC_TEAM_SIZE];
    char id[LC_PLAYER_ID_SIZE];
    char watching[LC_NAME_SIZE]; /* the body that a spectator sees from */
    char platform[LC_PLATFORM_SIZE];
    lc_secret token_digest;
    bool bot;
    char address[LC_PEER_SIZE];
    bool local;
} lc_caller;

typedef enum lc_session_stage {
    LC_SESSION_NEW,
    LC_SESSION_CHALLENGED,
    LC_SESSION_ADMITTED, /* it may have a seat, and waits for one */
    LC_SESSION_SEATED,
    LC_SESSION_ENDED
} lc_session_stage;

struct lc_session {
    lc_context *context;
    void *connection;
    lc_channel channel;
    lc_session_stage stage;
    lc_caller caller;
    uint8_t token[LC_TOKEN_SIZE]; /* from its Hello, and then from its Welcome */
    lc_secret nonce;
    uint32_t seat;     /* once it is seated */
    uint32_t features; /* a bit for each that its Hello listed */
    uint64_t place;    /* the digest of the place that it has, or is being sent */
    lc_place_cursor place_sent;

    double opened_at;
    double admitted_at;
    double heard_at;
    double spoke_at;
    double drained_at;
    double pinged_at;
    uint32_t pings;
    double ping; /* the time for the last to come back, or NAN */
    lc_allowance messages;
    double backlog; /* messages that do not count against its rate */
    double backlog_until;
};

typedef Lightcone__Goodbye__Reason lc_reason;
#define LC_REASON(name) LIGHTCONE__GOODBYE__REASON__##name

lc_session *lc_session_create(lc_context *context, void *connection, const char *address,
                              bool local);
/* It must have ended. */
void lc_session_destroy(lc_session *session);

/* Works out the digest of its token, by which a player is known. */
void lc_session_digest_token(lc_session *session);

/* The next whole message, for lc_message_free. NULL if there is none, or if it was bad and the
 * session has been ended. */
Lightcone__ClientMessage *lc_session_next_message(lc_session *session);

/* These do nothing once it has ended. */
void lc_session_flush(lc_session *session);
void lc_session_send(lc_session *session, const Lightcone__ServerMessage *message);
/* Takes over `frame`, and adds it to the outbox unless it is the same as `last`, which it then
 * becomes. */
void lc_session_add_if_new(lc_session *session, lc_bytes frame, lc_bytes *last);
void lc_session_notice(lc_session *session, const char *from, const char *text);
void lc_session_hang_up(lc_session *session);
/* Says why, and hangs up. */
LC_PRINTF(3) void lc_session_end(lc_session *session, lc_reason reason, const char *format, ...);

static inline bool lc_session_understands(const lc_session *session, lc_feature feature)
{
    return session->features >> feature & 1;
}

/* Whether all that it was sent has left. */
bool lc_session_is_drained(const lc_session *session);

/* For a short while, so many more messages do not count against its rate. */
void lc_session_allow(lc_session *session, double messages);
/* The host has not listened for so many seconds. */
void lc_session_excuse(lc_session *session, double silence);

void lc_session_take_pong(lc_session *session, uint32_t number);

/* Keeps it alive, or ends it if it has timed out. */
void lc_session_tend(lc_session *session);

#endif
