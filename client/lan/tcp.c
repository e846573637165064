#include "tcp.h"

#include "stream.h"

#include <assert.h>

typedef struct tcp {
    lc_transport transport;
    uv_loop_t *loop;
    lc_endpoint server;
    lc_stream *stream;
} tcp;

static void receive(void *context, const uint8_t *bytes, size_t size)
{
    lc_link_receive(((tcp *)context)->transport.link, bytes, size, lc_wall_clock());
}

static void notice_break(void *context, int status)
{
    const char *cause = status == UV_EOF ? "it closed the connection" : uv_strerror(status);
    lc_link_break(((tcp *)context)->transport.link, cause, status == UV_ECONNREFUSED,
                  lc_wall_clock());
}

static void dial(lc_transport *transport)
{
    tcp *self = (tcp *)transport;
    assert(!self->stream);
    self->stream = lc_stream_connect(self->loop, &self->server,
                                     (lc_stream_owner){self, receive, notice_break});
}

static size_t send_bytes(void *transport, const uint8_t *bytes, size_t size)
{
    return lc_stream_send(((tcp *)transport)->stream, bytes, size);
}

static void hang_up(lc_transport *transport)
{
    tcp *self = (tcp *)transport;
    lc_stream_close(self->stream);
    self->stream = NULL;
}

static void destroy(lc_transport *transport)
{
    assert(!((tcp *)transport)->stream);
    free(transport);
}

lc_transport *lc_tcp_transport(uv_loop_t *loop, const lc_endpoint *server)
{
    tcp *self = lc_allocate(1, sizeof *self);
    *self = (tcp){{.dial = dial, .send = send_bytes, .hang_up = hang_up, .destroy = destroy},
                  .loop = loop,
                  .server = *server};
    snprintf(self->transport.name, sizeof self->transport.name, "%.100s, port %s", server->host,
             server->port);
    return &self->transport;
}
