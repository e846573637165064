#include "listener.h"

#include "log.h"
#include "stream.h"

#include <unistd.h>

enum {
    BACKLOG = 512
};

typedef struct peer {
    lc_host *host;
    lc_stream *stream;
    lc_session *session;
} peer;

size_t lc_listener_send(void *connection, const uint8_t *bytes, size_t size)
{
    return lc_stream_send(((peer *)connection)->stream, bytes, size);
}

void lc_listener_hang_up(void *connection)
{
    lc_stream_close(((peer *)connection)->stream);
    free(connection);
}

static void receive(void *context, const uint8_t *bytes, size_t size)
{
    const peer *client = context;
    lc_host_receive(client->host, client->session, bytes, size, lc_wall_clock());
}

static void notice_break(void *context, int status)
{
    (void)status;
    const peer *client = context;
    lc_host_disconnect(client->host, client->session);
}

static void take_connection(uv_stream_t *socket, int status)
{
    const lc_listener *listener = socket->data;
    if (status != 0) {
        lc_log(LC_LOG_WARNING, "cannot take a connection: %s", uv_strerror(status));
        return;
    }
    peer *client = lc_allocate(1, sizeof *client);
    client->host = listener->host;
    client->stream = lc_stream_accept(socket, (lc_stream_owner){client, receive, notice_break});
    if (!client->stream) {
        free(client);
        return;
    }
    const struct sockaddr_storage *address = lc_stream_peer(client->stream);
    lc_session *session = lc_host_connect(client->host, client, lc_address_host(address).text,
                                          lc_address_is_loopback(address), lc_wall_clock());
    if (session)
        client->session = session;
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

void lc_listener_close(lc_listener *listener)
{
    uv_close((uv_handle_t *)&listener->socket, NULL);
}
