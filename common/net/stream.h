/* A TCP connection that never waits, and holds little that it has not sent. */
#ifndef LC_STREAM_H
#define LC_STREAM_H

#include "address.h"

typedef struct lc_stream lc_stream;

typedef struct lc_stream_owner {
    void *context;
    /* The bytes last until this returns. It may close the stream. */
    void (*received)(void *context, const uint8_t *bytes, size_t size);
    /* Called at most once, and never from within a send. The owner must then close the stream.
     * `status` is a libuv error: UV_EOF, and so on. */
    void (*broke)(void *context, int status);
} lc_stream_owner;

/* It takes over a connected socket. NULL if the connection has already gone. */
lc_stream *lc_stream_adopt(uv_loop_t *loop, int socket, lc_stream_owner owner);

/* Looks the host up and tries each of its addresses. Meanwhile it takes no bytes. */
lc_stream *lc_stream_connect(uv_loop_t *loop, const lc_endpoint *endpoint, lc_stream_owner owner);

const struct sockaddr_storage *lc_stream_peer(const lc_stream *stream);

/* Hands the kernel what it will take, and returns how many bytes that was. */
size_t lc_stream_send(lc_stream *stream, const uint8_t *bytes, size_t size);

/* Makes no more calls to the owner, and frees the stream once the peer has had a moment to read
 * what was sent last. */
void lc_stream_close(lc_stream *stream);

#endif
