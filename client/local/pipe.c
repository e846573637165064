#include "pipe.h"

#include "link.h"

#include <assert.h>
#include <stdio.h>

size_t lc_pipe_send(void *connection, const uint8_t *bytes, size_t size)
{
    lc_bytes_append(&((lc_pipe *)connection)->to_link, bytes, size);
    return size;
}

void lc_pipe_hang_up(void *connection)
{
    ((lc_pipe *)connection)->session = NULL;
}

static void dial(lc_transport *transport)
{
    lc_pipe *pipe = (lc_pipe *)transport;
    assert(!pipe->session);
    pipe->dialled = true;
    pipe->to_link.count = 0;
    pipe->session =
        lc_host_connect(pipe->host, pipe, transport->name, !pipe->is_remote, transport->link->wall);
}

static size_t send_to_host(void *transport, const uint8_t *bytes, size_t size)
{
    lc_pipe *pipe = transport;
    if (pipe->session)
        lc_host_receive(pipe->host, pipe->session, bytes, size, pipe->transport.link->wall);
    return size;
}

static void hang_up(lc_transport *transport)
{
    lc_pipe *pipe = (lc_pipe *)transport;
    pipe->dialled = false;
    if (pipe->session)
        lc_host_disconnect(pipe->host, pipe->session);
}

/* The link copies the bytes before it answers any of them, so the host may send more meanwhile. */
void lc_pipe_poll(lc_transport *transport, double wall)
{
    lc_pipe *pipe = (lc_pipe *)transport;
    while (pipe->dialled && pipe->to_link.count > 0) {
        size_t size = pipe->to_link.count;
        pipe->to_link.count = 0;
        lc_link_receive(transport->link, pipe->to_link.items, size, wall);
    }
    if (pipe->dialled && !pipe->session)
        lc_link_break(transport->link, "it closed the connection", false, wall);
}

void lc_pipe_init(lc_pipe *pipe, lc_host *host, const char *address)
{
    *pipe =
        (lc_pipe){{.dial = dial, .send = send_to_host, .hang_up = hang_up, .poll = lc_pipe_poll},
                  .host = host};
    snprintf(pipe->transport.name, sizeof pipe->transport.name, "%s", address);
}

void lc_pipe_free(lc_pipe *pipe)
{
    assert(!pipe->session);
    free(pipe->to_link.items);
}
