#include "peer.h"

#include "stream.h"
#include "websocket.h"

typedef struct peer {
    lc_host *host;
    lc_session *session; /* NULL once the host has hung up */
    lc_stream *stream;
    lc_websocket *websocket; /* NULL for plain TCP */
    lc_bytes unframed;
    bool is_receiving; /* so a hang-up must leave it to be freed afterwards */
} peer;

static size_t send_on_stream(void *stream, const uint8_t *bytes, size_t size)
{
    return lc_stream_send(stream, bytes, size);
}

size_t lc_peer_send(void *connection, const uint8_t *bytes, size_t size)
{
    const peer *client = connection;
    return client->websocket ? lc_websocket_send(client->websocket, bytes, size)
                             : lc_stream_send(client->stream, bytes, size);
}

static void destroy(peer *client)
{
    if (client->websocket)
        lc_websocket_close(client->websocket);
    lc_stream_close(client->stream);
    free(client->unframed.items);
    free(client);
}

void lc_peer_hang_up(void *connection)
{
    peer *client = connection;
    client->session = NULL;
    if (!client->is_receiving)
        destroy(client);
}

static void receive_frames(peer *client, const uint8_t *bytes, size_t size, double wall)
{
    lc_bytes *unframed = &client->unframed;
    unframed->count = 0;
    bool is_open = lc_websocket_receive(client->websocket, bytes, size, wall, unframed);
    client->is_receiving = true;
    if (unframed->count > 0)
        lc_host_receive(client->host, client->session, unframed->items, unframed->count, wall);
    if (client->session && !is_open)
        lc_host_disconnect(client->host, client->session);
    client->is_receiving = false;
    if (!client->session)
        destroy(client);
}

static void receive(void *context, const uint8_t *bytes, size_t size)
{
    peer *client = context;
    if (client->websocket)
        receive_frames(client, bytes, size, lc_wall_clock());
    else
        lc_host_receive(client->host, client->session, bytes, size, lc_wall_clock());
}

static void notice_break(void *context, int status)
{
    (void)status;
    const peer *client = context;
    lc_host_disconnect(client->host, client->session);
}

/* NULL if the connection has already gone. */
static peer *create(uv_loop_t *loop, lc_host *host, int socket)
{
    peer *client = lc_allocate(1, sizeof *client);
    client->host = host;
    client->stream =
        lc_stream_adopt(loop, socket, (lc_stream_owner){client, receive, notice_break});
    if (client->stream)
        return client;
    free(client);
    return NULL;
}

/* False if the host has hung up at once, and `client` is gone. */
static bool introduce(peer *client, const char *address, bool is_local)
{
    lc_session *session = lc_host_connect(client->host, client, address, is_local, lc_wall_clock());
    if (session)
        client->session = session;
    return session != NULL;
}

void lc_peer_start_tcp(uv_loop_t *loop, lc_host *host, int socket)
{
    peer *client = create(loop, host, socket);
    if (!client)
        return;
    const struct sockaddr_storage *address = lc_stream_peer(client->stream);
    introduce(client, lc_address_host(address).text, lc_address_is_loopback(address));
}

void lc_peer_start_websocket(uv_loop_t *loop, lc_host *host, lc_upgrade upgrade)
{
    peer *client = create(loop, host, upgrade.socket);
    if (client) {
        client->websocket = lc_websocket_create(send_on_stream, client->stream);
        if (introduce(client, upgrade.visitor.address.text, upgrade.visitor.is_local) &&
            upgrade.early.count > 0)
            receive(client, upgrade.early.items, upgrade.early.count);
    }
    free(upgrade.early.items);
}
