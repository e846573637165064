/* Pretend TCP. Bytes stay in order, but come late and cut anywhere, and a cable may stall. */
#ifndef NETWORK_H
#define NETWORK_H

#include "audit.h"
#include "host.h"

typedef struct network network;

typedef struct cable {
    network *net;
    char address[LC_PEER_SIZE];
    lc_bytes to_host;
    lc_bytes to_client;
    size_t window;  /* the most that `to_client` takes */
    size_t audited; /* bytes that the host still holds, and the tap has read */
    audit tap;
    double stalled_until;
    bool accepted;
    bool refused;
    bool host_closed;
    bool client_closed;
    lc_session *session; /* NULL unless it is accepted, and the host has not closed it */
} cable;

struct network {
    trial *run;
    const truth *world;
    bool host_is_dead; /* what it still sends goes nowhere */
    LC_ARRAY(cable *) cables;
};

/* The client must close it, and may not use it after that. */
cable *network_dial(network *net, const char *address);

/* How many of `waiting` bytes come through now. */
size_t cable_passes(cable *wire, size_t waiting);

/* Gives the host its new connections, bytes and breaks. With no host, new ones are refused. */
void network_serve(network *net, lc_host *host, double wall);

/* The connections that the host has. */
size_t network_sessions(const network *net);

/* The host's driver has these. */
size_t network_send(void *connection, const uint8_t *bytes, size_t size);
void network_hang_up(void *connection);

/* Both ends of every cable must be closed, or never have been opened. */
void network_free(network *net);

#endif
