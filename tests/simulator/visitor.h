/* A player with the real link and the autopilot, who does all that people and their networks do. */
#ifndef VISITOR_H
#define VISITOR_H

#include "autopilot.h"
#include "link.h"
#include "network.h"

typedef LC_ARRAY(lc_scores) results_list;

typedef struct visitor {
    lc_transport transport;
    network *net;
    char address[LC_PEER_SIZE];
    lc_identity identity;
    lc_aviator autopilot;
    lc_link *link; /* NULL while it is away */
    cable *wire;   /* NULL while it has no connection */
    uint64_t briefings;
    bool has_checked_results;
} visitor;

void visitor_init(visitor *guest, network *net, const char *password);

/* Any results that it is shown must be among those that the host has `given`. */
void visitor_frame(visitor *guest, const results_list *given);

void visitor_leave(visitor *guest);

#endif
