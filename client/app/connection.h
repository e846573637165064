/* Getting into a game and out of it, whether its host is far away or in this process. */
#ifndef LC_CONNECTION_H
#define LC_CONNECTION_H

#include "platform.h"

/* With only `platform` set, it is closed. */
typedef struct lc_connection {
    const lc_platform *platform;
    char password[LC_PASSWORD_LIMIT + 1];
    char spectate[LC_NAME_SIZE];

    bool is_open;
    lc_destination destination; /* the last one, even after it has closed */
    lc_link *link;              /* NULL until it has been tended */
    bool starts_at_once;        /* until its match has begun */
    bool has_seen_lobby;
    uint8_t kept_token[LC_TOKEN_SIZE];
} lc_connection;

/* Nothing happens until it is next tended. `name` is as in lc_destination, and may be its own. */
void lc_connection_open(lc_connection *connection, lc_purpose purpose, const char *name);

typedef enum lc_connection_news {
    LC_CONNECTION_CARRIES_ON, /* open or closed */
    LC_CONNECTION_BAD_ADDRESS,
    LC_CONNECTION_NEEDS_PASSWORD,
    LC_CONNECTION_ENDED
} lc_connection_news;

/* Once for each frame. With any news it has closed, and `error` says why. */
lc_connection_news lc_connection_tend(lc_connection *connection, const lc_settings *settings,
                                      double wall, lc_error *error);

/* Gives up the ship. It may be closed already. */
void lc_connection_close(lc_connection *connection);

/* Whether there is a world to be seen. */
bool lc_connection_is_under_way(const lc_connection *connection);

/* Whether it is open, and has neither a world nor a lobby to show yet. */
bool lc_connection_is_waiting(const lc_connection *connection);

bool lc_connection_is_alone(const lc_connection *connection);

#endif
