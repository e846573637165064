#include "websocket.h"

#include "wall.h"

#include <assert.h>
#include <string.h>
#include <wslay/wslay.h>

/* The host limits what frames carry. This is for those that carry nothing to it, such as pings. */
static const lc_rate EMPTY_FRAMES = {.per_second = 100, .burst = 1000};

struct lc_websocket {
    wslay_event_context_ptr codec;
    lc_sender *send;
    void *connection;
    lc_bytes unsent;  /* frames */
    size_t uncounted; /* bytes of the stream that have been framed, and not yet counted as sent */
    lc_allowance empty_frames;
    bool is_in_data; /* the frame being read is not a control frame */
    bool is_refused;

    /* These hold during lc_websocket_receive. */
    lc_frame unread;
    lc_bytes *stream;
    double wall;
};

static ssize_t read_frames(wslay_event_context_ptr codec, uint8_t *room, size_t size, int flags,
                           void *context)
{
    (void)flags;
    lc_websocket *socket = context;
    if (socket->unread.size == 0) {
        wslay_event_set_error(codec, WSLAY_ERR_WOULDBLOCK);
        return -1;
    }
    size = size < socket->unread.size ? size : socket->unread.size;
    memcpy(room, socket->unread.bytes, size);
    socket->unread = (lc_frame){socket->unread.bytes + size, socket->unread.size - size};
    return (ssize_t)size;
}

/* wslay gives a header and its payload apart. Gathered, they cost one system call. */
static ssize_t gather_frames(wslay_event_context_ptr codec, const uint8_t *bytes, size_t size,
                             int flags, void *context)
{
    (void)codec;
    (void)flags;
    lc_bytes_append(&((lc_websocket *)context)->unsent, bytes, size);
    return (ssize_t)size;
}

static void refuse(lc_websocket *socket, uint16_t code, const char *why)
{
    socket->is_refused = true;
    wslay_event_shutdown_read(socket->codec);
    wslay_event_queue_close(socket->codec, code, (const uint8_t *)why, strlen(why));
}

static void start_frame(wslay_event_context_ptr codec,
                        const struct wslay_event_on_frame_recv_start_arg *frame, void *context)
{
    (void)codec;
    lc_websocket *socket = context;
    socket->is_in_data = !wslay_is_ctrl_frame(frame->opcode);
    bool is_empty = !socket->is_in_data || frame->payload_length == 0;
    if (frame->opcode == WSLAY_TEXT_FRAME)
        refuse(socket, WSLAY_CODE_UNSUPPORTED_DATA, "Only binary frames are read.");
    else if (is_empty && !lc_allowance_take(&socket->empty_frames, EMPTY_FRAMES, socket->wall))
        refuse(socket, WSLAY_CODE_POLICY_VIOLATION, "Too many frames carry nothing.");
}

static void take_chunk(wslay_event_context_ptr codec,
                       const struct wslay_event_on_frame_recv_chunk_arg *chunk, void *context)
{
    (void)codec;
    lc_websocket *socket = context;
    if (socket->is_in_data && !socket->is_refused && chunk->data_length > 0)
        lc_bytes_append(socket->stream, chunk->data, chunk->data_length);
}

lc_websocket *lc_websocket_create(lc_sender *send, void *connection)
{
    static const struct wslay_event_callbacks CALLBACKS = {
        .recv_callback = read_frames,
        .send_callback = gather_frames,
        .on_frame_recv_start_callback = start_frame,
        .on_frame_recv_chunk_callback = take_chunk,
    };
    lc_websocket *socket = lc_allocate(1, sizeof *socket);
    socket->send = send;
    socket->connection = connection;
    if (wslay_event_context_server_init(&socket->codec, &CALLBACKS, socket) != 0)
        lc_out_of_memory();
    wslay_event_config_set_no_buffering(socket->codec, 1);
    wslay_event_config_set_max_recv_msg_length(socket->codec, LC_WEBSOCKET_MESSAGE_LIMIT);
    return socket;
}

/* Whether every frame has left. */
static bool flush(lc_websocket *socket)
{
    lc_bytes *unsent = &socket->unsent;
    if (wslay_event_send(socket->codec) != 0)
        lc_out_of_memory();
    if (unsent->count > 0)
        lc_bytes_drop(unsent, socket->send(socket->connection, unsent->items, unsent->count));
    return unsent->count == 0;
}

void lc_websocket_close(lc_websocket *socket)
{
    wslay_event_queue_close(socket->codec, WSLAY_CODE_NORMAL_CLOSURE, NULL, 0);
    flush(socket);
    wslay_event_context_free(socket->codec);
    free(socket->unsent.items);
    free(socket);
}

bool lc_websocket_receive(lc_websocket *socket, const uint8_t *bytes, size_t size, double wall,
                          lc_bytes *stream)
{
    socket->unread = (lc_frame){bytes, size};
    socket->stream = stream;
    socket->wall = wall;
    if (wslay_event_recv(socket->codec) != 0 || !wslay_event_want_read(socket->codec))
        return false;
    if (wslay_event_want_write(socket->codec))
        flush(socket); /* pongs */
    return true;
}

size_t lc_websocket_send(lc_websocket *socket, const uint8_t *bytes, size_t size)
{
    assert(size > 0 && size >= socket->uncounted);
    size_t counted = 0;
    while (counted < size) {
        if (socket->uncounted == 0) {
            struct wslay_event_msg message = {WSLAY_BINARY_FRAME, bytes + counted, size - counted};
            if (wslay_event_queue_msg(socket->codec, &message) != 0)
                break; /* it is closing */
            socket->uncounted = message.msg_length;
        }
        if (!flush(socket))
            break;
        counted += socket->uncounted;
        socket->uncounted = 0;
    }
    return counted;
}
