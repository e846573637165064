/* A link's transport over TCP. It runs on the caller's loop. */
#ifndef LC_TCP_H
#define LC_TCP_H

#include "address.h"
#include "transport.h"

/* The loop must run once more after it is destroyed. */
lc_transport *lc_tcp_transport(uv_loop_t *loop, const lc_endpoint *server);

#endif
