/* A client's session with a server, which it does not trust. It has no clock or socket. */
#ifndef LC_LINK_H
#define LC_LINK_H

#include "message.h"
#include "password.h"
#include "play.h"
#include "prediction.h"
#include "transport.h"
#include "wire_place.h"

typedef struct lc_identity {
    char name[LC_TEAM_SIZE];
    char player[LC_PLAYER_ID_SIZE];
    char password[LC_PASSWORD_LIMIT + 1];
    char spectate[LC_NAME_SIZE];
    uint8_t token[LC_TOKEN_SIZE]; /* zero until a server has given one */
    const char *platform;         /* a word for the operator's list that lasts for ever, or NULL */
    bool bot;
    bool persists; /* even as a bot, it tries again when it is cut off */
} lc_identity;

typedef enum lc_link_stage {
    LC_LINK_CONNECTING,
    LC_LINK_JOINED,
    LC_LINK_RECONNECTING,
    LC_LINK_ENDED
} lc_link_stage;

struct lc_link {
    lc_identity identity;
    lc_link_stage stage;
    bool wants_password;        /* that is why it ended */
    bool ended_well;            /* the match was over, or the server was stopped */
    char why[LC_SENTENCE_SIZE]; /* it ended, in words for the player */
    char server_name[LC_TEAM_SIZE];
    char pilot_name[LC_TEAM_SIZE];
    lc_play play;
    lc_arriving_place place; /* the last that the server has sent, or is sending */

    /* Optional. It is called after each slice has been taken in. */
    void (*on_slice)(lc_link *link, const lc_slice *slice);
    void *owner;
    uint64_t bytes_received;
    uint32_t sequence; /* of the last controls sent */

    lc_transport *transport;
    lc_channel channel;
    bool dialled; /* the transport has a connection, or is making one */
    lc_predictor predictor;
    lc_slice slice;
    bool challenged;
    bool has_stalled; /* a frame has been very slow, since it last dialled */
    double wall;      /* the latest that it has been told */
    double dialled_at;
    double heard_at;
    double spoke_at;
    double lost_at;
    double refused_at; /* the first of a run of refusals, or 0 */
    double looked_at;
};

/* It takes over `transport`, and starts to connect at its first update. */
lc_link *lc_link_open(lc_transport *transport, const lc_identity *identity);

/* Once for each frame: keeps the session alive, and moves the scene's eye to the time `wall`. */
void lc_link_update(lc_link *link, double wall);

/* A bot in lockstep sees each slice as it is, whatever the wall time, and must steer after each. */
static inline bool lc_link_steps_by_slices(const lc_link *link)
{
    return link->identity.bot && link->play.briefing.in_lockstep;
}

void lc_link_steer(lc_link *link, const lc_controls *controls);
void lc_link_chat(lc_link *link, const char *text);

#define LC_REQUEST(name) LIGHTCONE__REQUEST__KIND__##name
void lc_link_request(lc_link *link, Lightcone__Request__Kind kind, const char *name, double speed);

/* Gives up the ship, and frees the link and its transport. `link` may be NULL. */
void lc_link_close(lc_link *link);

#endif
