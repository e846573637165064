#include "stream.h"

#include "array.h"

#include <netinet/tcp.h>
#include <unistd.h>

enum {
    READ_SIZE = 16384,
    /* Left alone, the kernel would hold megabytes of stale slices for a peer that does not read. */
    KERNEL_UNSENT_LIMIT = 8192,
    KERNEL_BUFFER_SIZE = 65536,
    LINGER_MS = 250
};

struct lc_stream {
    lc_stream_owner owner;
    uv_tcp_t tcp;
    uv_timer_t linger;
    struct sockaddr_storage peer;
    bool open; /* it is connected, and has not broken */
    bool closed;
    bool has_tcp;
    int holds; /* handles and requests that still point here */

    uv_getaddrinfo_t lookup;
    uv_connect_t connecting;
    struct addrinfo *addresses;
    struct addrinfo *next_address;
    int last_failure;

    uint8_t room[READ_SIZE];
};

static void release(lc_stream *stream)
{
    if (--stream->holds > 0)
        return;
    uv_freeaddrinfo(stream->addresses);
    free(stream);
}

static void release_handle(uv_handle_t *handle)
{
    release(handle->data);
}

static lc_stream *create(uv_loop_t *loop, lc_stream_owner owner)
{
    lc_stream *stream = lc_allocate(1, sizeof *stream);
    stream->owner = owner;
    stream->holds = 1;
    uv_timer_init(loop, &stream->linger);
    stream->linger.data = stream;
    return stream;
}

static void make_socket(lc_stream *stream)
{
    uv_tcp_init(stream->linger.loop, &stream->tcp);
    stream->tcp.data = stream;
    stream->has_tcp = true;
    stream->holds++;
}

static void finish(uv_timer_t *linger)
{
    lc_stream *stream = linger->data;
    if (uv_is_closing((uv_handle_t *)linger))
        return;
    if (stream->has_tcp)
        uv_close((uv_handle_t *)&stream->tcp, release_handle);
    stream->has_tcp = false;
    uv_close((uv_handle_t *)linger, release_handle);
}

static void report(lc_stream *stream, int status)
{
    stream->open = false;
    if (stream->has_tcp)
        uv_read_stop((uv_stream_t *)&stream->tcp);
    if (stream->closed)
        finish(&stream->linger);
    else
        stream->owner.broke(stream->owner.context, status);
}

static void offer_room(uv_handle_t *handle, size_t suggested, uv_buf_t *room)
{
    (void)suggested;
    *room = uv_buf_init((char *)((lc_stream *)handle->data)->room, READ_SIZE);
}

static void take_bytes(uv_stream_t *handle, ssize_t size, const uv_buf_t *room)
{
    (void)room;
    lc_stream *stream = handle->data;
    if (size < 0)
        report(stream, (int)size);
    else if (size > 0 && !stream->closed)
        stream->owner.received(stream->owner.context, stream->room, (size_t)size);
}

static bool start(lc_stream *stream)
{
    int size = sizeof stream->peer;
    int buffer = KERNEL_BUFFER_SIZE;
    int unsent = KERNEL_UNSENT_LIMIT;
    uv_os_fd_t socket;
    if (uv_tcp_getpeername(&stream->tcp, (struct sockaddr *)&stream->peer, &size) != 0 ||
        uv_fileno((uv_handle_t *)&stream->tcp, &socket) != 0)
        return false;
    uv_tcp_nodelay(&stream->tcp, 1);
    uv_send_buffer_size((uv_handle_t *)&stream->tcp, &buffer);
    setsockopt(socket, IPPROTO_TCP, TCP_NOTSENT_LOWAT, &unsent, sizeof unsent);
    /* Small, regular messages recover from a loss sooner without exponential back-off. */
    setsockopt(socket, IPPROTO_TCP, TCP_THIN_LINEAR_TIMEOUTS, &(int){1}, sizeof(int));
    stream->open = uv_read_start((uv_stream_t *)&stream->tcp, offer_room, take_bytes) == 0;
    return stream->open;
}

lc_stream *lc_stream_adopt(uv_loop_t *loop, int socket, lc_stream_owner owner)
{
    lc_stream *stream = create(loop, owner);
    make_socket(stream);
    if (uv_tcp_open(&stream->tcp, socket) != 0)
        close(socket);
    else if (start(stream))
        return stream;
    lc_stream_close(stream);
    return NULL;
}

static void try_next_address(lc_stream *stream);

static void retry_after_close(uv_handle_t *handle)
{
    lc_stream *stream = handle->data;
    if (!stream->closed)
        try_next_address(stream);
    release(stream);
}

static void connected(uv_connect_t *request, int status)
{
    lc_stream *stream = request->data;
    if (stream->closed || (status == 0 && start(stream)))
        return;
    stream->last_failure = status ? status : UV_ECONNRESET;
    stream->has_tcp = false;
    uv_close((uv_handle_t *)&stream->tcp, retry_after_close);
}

static void try_next_address(lc_stream *stream)
{
    const struct addrinfo *address = stream->next_address;
    if (!address) {
        report(stream, stream->last_failure);
        return;
    }
    stream->next_address = address->ai_next;
    stream->connecting.data = stream;
    make_socket(stream);
    int status = uv_tcp_connect(&stream->connecting, &stream->tcp, address->ai_addr, connected);
    if (status != 0)
        connected(&stream->connecting, status);
}

static void looked_up(uv_getaddrinfo_t *request, int status, struct addrinfo *addresses)
{
    lc_stream *stream = request->data;
    stream->addresses = addresses;
    stream->next_address = addresses;
    stream->last_failure = status;
    if (!stream->closed)
        try_next_address(stream);
    release(stream);
}

static void report_last_failure(uv_timer_t *timer)
{
    lc_stream *stream = timer->data;
    report(stream, stream->last_failure);
}

lc_stream *lc_stream_connect(uv_loop_t *loop, const lc_endpoint *endpoint, lc_stream_owner owner)
{
    lc_stream *stream = create(loop, owner);
    const struct addrinfo hints = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV};
    const char *host = endpoint->host[0] ? endpoint->host : "127.0.0.1";
    stream->lookup.data = stream;
    stream->last_failure =
        uv_getaddrinfo(loop, &stream->lookup, looked_up, host, endpoint->port, &hints);
    if (stream->last_failure == 0)
        stream->holds++;
    else
        uv_timer_start(&stream->linger, report_last_failure, 0, 0);
    return stream;
}

const struct sockaddr_storage *lc_stream_peer(const lc_stream *stream)
{
    return &stream->peer;
}

/* A failed write is left for the next read to report. */
size_t lc_stream_send(lc_stream *stream, const uint8_t *bytes, size_t size)
{
    uv_buf_t buffer = uv_buf_init((char *)bytes, (unsigned)size);
    int written = stream->open ? uv_try_write((uv_stream_t *)&stream->tcp, &buffer, 1) : 0;
    return written > 0 ? (size_t)written : 0;
}

/* Closing a socket with unread input resets it, which could lose a goodbye. So it is shut for
 * writing, and drained until the peer closes or the moment has passed. */
void lc_stream_close(lc_stream *stream)
{
    stream->closed = true;
    uv_os_fd_t socket;
    if (stream->open && uv_fileno((uv_handle_t *)&stream->tcp, &socket) == 0) {
        shutdown(socket, SHUT_WR);
        uv_timer_start(&stream->linger, finish, LINGER_MS, 0);
    } else {
        finish(&stream->linger);
    }
}
