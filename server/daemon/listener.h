/* The game's one port. A connection's first bytes tell whether it is HTTP or the game's own stream,
 * and it is then handed on with them still unread. */
#ifndef LC_LISTENER_H
#define LC_LISTENER_H

#include "host.h"
#include "web.h"

typedef struct lc_listener {
    uv_tcp_t socket;
    struct sockaddr_storage address;
    /* These two must be set before the loop runs. */
    lc_host *host;
    lc_web *web;
    LC_ARRAY(struct lc_newcomer *) silent; /* oldest first */
} lc_listener;

/* Close it whatever the result. */
bool lc_listener_open(lc_listener *listener, uv_loop_t *loop, const char *address, lc_error *error);
/* A client that is told goodbye does not try again. */
void lc_listener_close(lc_listener *listener, bool says_goodbye);

/* Sends away those that have said nothing for too long. */
void lc_listener_tend(lc_listener *listener, double wall);

#endif
