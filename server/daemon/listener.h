/* Takes players' TCP connections, and carries their bytes to and from the host. */
#ifndef LC_LISTENER_H
#define LC_LISTENER_H

#include "address.h"
#include "host.h"

typedef struct lc_listener {
    uv_tcp_t socket;
    struct sockaddr_storage address;
    lc_host *host; /* it must be set before the loop runs */
} lc_listener;

/* Close it whatever the result. */
bool lc_listener_open(lc_listener *listener, uv_loop_t *loop, const char *address, lc_error *error);
void lc_listener_close(lc_listener *listener);

/* The host's driver has these for the connections that are taken here. */
size_t lc_listener_send(void *connection, const uint8_t *bytes, size_t size);
void lc_listener_hang_up(void *connection);

#endif
