/* What carries a link's bytes: TCP, a host in the same process, or a test's pretend network. */
#ifndef LC_TRANSPORT_H
#define LC_TRANSPORT_H

#include "channel.h"

typedef struct lc_link lc_link;
typedef struct lc_transport lc_transport;

/* A transport's own struct starts with this one. It tells of what happens with lc_link_receive and
 * lc_link_break, but never from within `dial`, `send` or `hang_up`. */
struct lc_transport {
    lc_link *link;    /* lc_link_open sets it */
    char name[128];   /* of the server, for messages */
    bool is_free;     /* its bytes cost nothing, so slices need not be terse */
    lc_error trouble; /* for the player to see while it lasts, unless its text is empty */

    /* Starts a connection, while there is none. */
    void (*dial)(lc_transport *transport);
    lc_sender *send; /* its connection is the transport */
    void (*hang_up)(lc_transport *transport);
    /* Optional. It is called at the start of each lc_link_update. */
    void (*poll)(lc_transport *transport, double wall);
    void (*destroy)(lc_transport *transport);
};

void lc_link_receive(lc_link *link, const uint8_t *bytes, size_t size, double wall);

/* The connection has failed or ended, and the link will hang up. `refused` means that nothing
 * listens there, so that it does not try again for long. */
void lc_link_break(lc_link *link, const char *cause, bool refused, double wall);

#endif
