/* A TCP connection that carries frames, with bounded memory in both directions. */
#ifndef LC_STREAM_H
#define LC_STREAM_H

#include "address.h"
#include "frames.h"

typedef struct lc_stream lc_stream;

typedef struct lc_stream_owner {
    void *context;
    size_t frame_limit;
    /* The frame lasts until this returns. It may close the stream. */
    void (*received)(void *context, lc_frame frame);
    /* Called at most once, and never from within a send. The owner must then close the stream.
     * `status` is a libuv error: UV_EOF, UV_EMSGSIZE for a frame past the limit, and so on. */
    void (*broke)(void *context, int status);
} lc_stream_owner;

/* NULL if the connection has already gone. */
lc_stream *lc_stream_accept(uv_stream_t *listener, lc_stream_owner owner);

/* Looks the host up and tries each of its addresses. What is sent meanwhile waits. */
lc_stream *lc_stream_connect(uv_loop_t *loop, const lc_endpoint *endpoint, lc_stream_owner owner);

const struct sockaddr_storage *lc_stream_peer(const lc_stream *stream);

/* Append frames here, and then flush. */
lc_bytes *lc_stream_outbox(lc_stream *stream);

/* Hands the kernel what it will take, and returns how many bytes that was. The rest waits for the
 * next flush. */
size_t lc_stream_flush(lc_stream *stream);

/* Makes no more calls to the owner, and frees the stream once the peer has had a moment to read
 * what was sent last. */
void lc_stream_close(lc_stream *stream);

#endif
