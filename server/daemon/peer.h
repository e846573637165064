/* A player's connection, by TCP or by a WebSocket. It carries bytes to and from the host, which
 * cannot tell the two apart. */
#ifndef LC_PEER_H
#define LC_PEER_H

#include "host.h"
#include "http.h"

/* Each takes over the socket, which lasts until the host hangs up. */
void lc_peer_start_tcp(uv_loop_t *loop, lc_host *host, int socket);
void lc_peer_start_websocket(uv_loop_t *loop, lc_host *host, lc_upgrade upgrade);

/* The host's driver has these. */
size_t lc_peer_send(void *connection, const uint8_t *bytes, size_t size);
void lc_peer_hang_up(void *connection);

#endif
