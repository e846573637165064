#include "network.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

enum {
    /* The host builds no slice while bytes wait, so only notices and results can pile up. */
    OUTBOX_BOUND = 256 << 10,
    LARGEST_READ = 16384
};

cable *network_dial(network *net, const char *address)
{
    static const size_t windows[] = {700, 8192, 65536, 65536};
    cable *wire = lc_allocate(1, sizeof *wire);
    *wire = (cable){.net = net, .window = windows[below(net->run, LC_COUNT(windows))]};
    snprintf(wire->address, sizeof wire->address, "%s", address);
    LC_PUSH(net->cables, wire);
    return wire;
}

size_t cable_passes(cable *wire, size_t waiting)
{
    trial *run = wire->net->run;
    if (waiting == 0 || run->now < wire->stalled_until)
        return 0;
    size_t most = waiting < LARGEST_READ ? waiting : LARGEST_READ;
    return by_chance(run, 0.7) ? most : below(run, most);
}

size_t network_send(void *connection, const uint8_t *bytes, size_t size)
{
    cable *wire = connection;
    trial *run = wire->net->run;
    if (wire->net->host_is_dead)
        return 0;
    insist(run, !wire->host_closed, "the host sends on a connection that it has closed");
    insist(run, size <= OUTBOX_BOUND, "%zu bytes wait for one client, which is past the bound",
           size);
    assert(wire->audited <= size);
    for (size_t i = wire->audited; i < size; i++)
        run->digest = (run->digest ^ bytes[i]) * 0x100000001b3;
    audit_read(&wire->tap, run, wire->net->world, bytes + wire->audited, size - wire->audited);

    size_t room = wire->window - wire->to_client.count;
    size_t taken = size < room ? size : room;
    lc_bytes_append(&wire->to_client, bytes, taken);
    wire->audited = size - taken;
    return taken;
}

void network_hang_up(void *connection)
{
    cable *wire = connection;
    insist(wire->net->run, !wire->host_closed, "the host hangs up twice");
    wire->host_closed = true;
    wire->session = NULL;
}

static void serve(cable *wire, lc_host *host, double wall)
{
    if (!wire->accepted) {
        wire->accepted = true;
        wire->refused = wire->host_closed = !host;
        if (host)
            wire->session = lc_host_connect(host, wire, wire->address,
                                            strcmp(wire->address, "127.0.0.1") == 0, wall);
    }
    size_t size = wire->session ? cable_passes(wire, wire->to_host.count) : 0;
    if (size > 0)
        lc_host_receive(host, wire->session, wire->to_host.items, size, wall);
    lc_bytes_drop(&wire->to_host, size);
    if (wire->session && wire->client_closed && wire->to_host.count == 0 &&
        wire->net->run->now >= wire->stalled_until)
        lc_host_disconnect(host, wire->session);
}

static void free_cable(cable *wire)
{
    audit_free(&wire->tap);
    free(wire->to_host.items);
    free(wire->to_client.items);
    free(wire);
}

void network_serve(network *net, lc_host *host, double wall)
{
    LC_EACH (wire, net->cables)
        serve(*wire, host, wall);
    size_t kept = 0;
    LC_EACH (wire, net->cables) {
        if ((*wire)->host_closed && (*wire)->client_closed)
            free_cable(*wire);
        else
            net->cables.items[kept++] = *wire;
    }
    net->cables.count = kept;
}

size_t network_sessions(const network *net)
{
    size_t count = 0;
    LC_EACH (wire, net->cables)
        count += (*wire)->session != NULL;
    return count;
}

void network_free(network *net)
{
    network_serve(net, NULL, 0);
    insist(net->run, net->cables.count == 0, "the host has stopped, and left a connection open");
    free(net->cables.items);
}
