#include "listener.h"

#include "log.h"
#include "message.h"
#include "peer.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum {
    BACKLOG = 512,
    SILENT_LIMIT = 300,
    /* One would not do: "G" and a newline start a Hello of 71 bytes. */
    TELLING_BYTES = 2
};

static const double TIME_TO_SPEAK = 5;

typedef struct lc_newcomer {
    lc_listener *listener;
    uv_tcp_t tcp;
    uv_os_fd_t socket;
    double came_at;
    bool awaits_second_byte;
} newcomer;

static void free_newcomer(uv_handle_t *handle)
{
    free(handle->data);
}

static void forget(newcomer *gone)
{
    lc_listener *listener = gone->listener;
    size_t kept = 0;
    LC_EACH (each, listener->silent) {
        if (*each != gone)
            listener->silent.items[kept++] = *each;
    }
    listener->silent.count = kept;
    uv_close((uv_handle_t *)&gone->tcp, free_newcomer);
}

/* It may be a game's client, or a browser that connected ahead of need and will take whatever it
 * finds there for its first answer. So the goodbye is also HTTP's word for "ask again". Browsers
 * look for that within the first four bytes, which is why it is packed first. */
static void send_away(newcomer *silent, Lightcone__Goodbye__Reason reason, const char *why)
{
    Lightcone__ServerMessage for_browsers =
        LC_SERVER_MESSAGE(HTTP, .http = "HTTP/1.1 408 Timeout\r\nContent-Length: 0\r\n\r\n");
    Lightcone__Goodbye goodbye = LIGHTCONE__GOODBYE__INIT;
    goodbye.reason = reason;
    goodbye.text = lc_lend(why);

    uint8_t frame[128]; /* so that its length takes one byte */
    assert(strlen(for_browsers.http) + strlen(why) + 10 < sizeof frame);
    size_t size = 1 + lightcone__server_message__pack(&for_browsers, frame + 1);
    size += lightcone__server_message__pack(&LC_SERVER_MESSAGE(GOODBYE, .goodbye = &goodbye),
                                            frame + size);
    frame[0] = (uint8_t)(size - 1);
    send(silent->socket, frame, size, MSG_NOSIGNAL);
    forget(silent);
}

static void wake_for_bytes(int socket, int count)
{
    setsockopt(socket, SOL_SOCKET, SO_RCVLOWAT, &count, sizeof count);
}

/* libuv will not part with a socket, so what is handed on is a copy. */
static void hand_on(newcomer *known, bool is_http)
{
    const lc_listener *listener = known->listener;
    struct sockaddr_storage peer = {0};
    int socket = uv_tcp_getpeername(&known->tcp, (struct sockaddr *)&peer, &(int){sizeof peer}) == 0
                     ? fcntl(known->socket, F_DUPFD_CLOEXEC, 0)
                     : -1;
    if (known->awaits_second_byte)
        wake_for_bytes(known->socket, 1);
    forget(known);
    if (socket >= 0 && is_http)
        lc_web_add(listener->web, socket, &peer);
    else if (socket >= 0)
        lc_peer_start_tcp(listener->socket.loop, listener->host, socket);
}

static bool is_capital(uint8_t byte)
{
    return byte >= 'A' && byte <= 'Z';
}

/* Given no room, libuv says that there is something to read, and leaves it there. */
static void offer_no_room(uv_handle_t *handle, size_t suggested, uv_buf_t *room)
{
    (void)handle;
    (void)suggested;
    *room = uv_buf_init(NULL, 0);
}

static void peek(uv_stream_t *tcp, ssize_t status, const uv_buf_t *room)
{
    (void)status;
    (void)room;
    newcomer *unknown = tcp->data;
    uint8_t first[TELLING_BYTES];
    ssize_t count = recv(unknown->socket, first, sizeof first, MSG_PEEK);
    if (count < 0 && errno == EAGAIN)
        return;
    if (count <= 0 || (count == 1 && unknown->awaits_second_byte)) {
        forget(unknown); /* it has hung up */
    } else if (count == 1 && is_capital(first[0])) {
        unknown->awaits_second_byte = true;
        wake_for_bytes(unknown->socket, TELLING_BYTES);
    } else {
        hand_on(unknown, count == TELLING_BYTES && is_capital(first[0]) && is_capital(first[1]));
    }
}

static void take_connection(uv_stream_t *socket, int status)
{
    lc_listener *listener = socket->data;
    if (status != 0) {
        lc_log(LC_LOG_WARNING, "cannot take a connection: %s", uv_strerror(status));
        return;
    }
    /* The oldest goes, so that silent connections cannot keep a player out. */
    if (listener->silent.count == SILENT_LIMIT)
        send_away(listener->silent.items[0], LIGHTCONE__GOODBYE__REASON__FULL,
                  "Too many connections have not said hello.");
    newcomer *fresh = lc_allocate(1, sizeof *fresh);
    *fresh = (newcomer){.listener = listener, .came_at = lc_wall_clock()};
    uv_tcp_init(socket->loop, &fresh->tcp);
    fresh->tcp.data = fresh;
    LC_PUSH(listener->silent, fresh);
    if (uv_accept(socket, (uv_stream_t *)&fresh->tcp) != 0 ||
        uv_fileno((uv_handle_t *)&fresh->tcp, &fresh->socket) != 0 ||
        uv_read_start((uv_stream_t *)&fresh->tcp, offer_no_room, peek) != 0)
        forget(fresh);
}

/* After the server has stood still, what came meanwhile has yet to be noticed. */
static bool has_spoken(const newcomer *late)
{
    uint8_t first[TELLING_BYTES];
    return recv(late->socket, first, sizeof first, MSG_PEEK) == TELLING_BYTES;
}

void lc_listener_tend(lc_listener *listener, double wall)
{
    while (listener->silent.count > 0) {
        newcomer *oldest = listener->silent.items[0];
        if (wall - oldest->came_at <= TIME_TO_SPEAK || has_spoken(oldest))
            return;
        send_away(oldest, LIGHTCONE__GOODBYE__REASON__TIMEOUT, "No hello came within 5 s.");
    }
}

bool lc_listener_open(lc_listener *listener, uv_loop_t *loop, const char *address, lc_error *error)
{
    uv_tcp_init(loop, &listener->socket);
    listener->socket.data = listener;
    int socket = lc_listen(address, BACKLOG, &listener->address, error);
    if (socket < 0)
        return false;
    int status = uv_tcp_open(&listener->socket, socket);
    if (status != 0)
        close(socket);
    else
        status = uv_listen((uv_stream_t *)&listener->socket, BACKLOG, take_connection);
    return status == 0 || lc_fail(error, "cannot listen on %s: %s", address, uv_strerror(status));
}

void lc_listener_close(lc_listener *listener, bool says_goodbye)
{
    while (listener->silent.count > 0) {
        if (says_goodbye)
            send_away(listener->silent.items[0], LIGHTCONE__GOODBYE__REASON__SHUTDOWN,
                      "The server is stopping.");
        else
            forget(listener->silent.items[0]);
    }
    free(listener->silent.items);
    listener->silent.items = NULL;
    uv_close((uv_handle_t *)&listener->socket, NULL);
}
