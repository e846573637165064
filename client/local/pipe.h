/* A link's transport to a host in the same process. No byte is lost or held up. */
#ifndef LC_PIPE_H
#define LC_PIPE_H

#include "host.h"
#include "transport.h"

typedef struct lc_pipe {
    lc_transport transport;
    lc_host *host;
    lc_session *session; /* NULL while the host has no connection from it */
    bool is_remote;      /* the limits on one address hold for it */
    bool dialled;
    lc_bytes to_link; /* what the host has sent since the last poll */
} lc_pipe;

/* Its owner gives the transport a `destroy`, and may wrap its `poll`. The host knows the link by
 * `address`, and must outlive the link. */
void lc_pipe_init(lc_pipe *pipe, lc_host *host, const char *address);
void lc_pipe_free(lc_pipe *pipe);

/* Gives the link what the host has sent. */
void lc_pipe_poll(lc_transport *transport, double wall);

/* The host's driver has these for its pipes. */
size_t lc_pipe_send(void *connection, const uint8_t *bytes, size_t size);
void lc_pipe_hang_up(void *connection);

#endif
