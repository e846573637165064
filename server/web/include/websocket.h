/* The server's end of a WebSocket (RFC 6455) after its handshake, as a stream of bytes. It has no
 * socket or clock of its own. */
#ifndef LC_WEBSOCKET_H
#define LC_WEBSOCKET_H

#include "channel.h"

enum {
    LC_WEBSOCKET_MESSAGE_LIMIT = 1 << 20
};

typedef struct lc_websocket lc_websocket;

/* Its frames leave through `send`. */
lc_websocket *lc_websocket_create(lc_sender *send, void *connection);

/* Sends a close frame, if that can leave at once, and frees it. */
void lc_websocket_close(lc_websocket *socket);

/* Takes frames, in any pieces, and appends the stream that they carry to `stream`. False once the
 * peer has closed or broken a rule: what came before that is still appended. */
bool lc_websocket_receive(lc_websocket *socket, const uint8_t *bytes, size_t size, double wall,
                          lc_bytes *stream);

/* As an lc_sender. Bytes count only once their whole frame has left, so that a slow peer is felt
 * at once. Those that are not counted must start the next call. */
size_t lc_websocket_send(lc_websocket *socket, const uint8_t *bytes, size_t size);

#endif
