/* Finds servers on the LAN, by a broadcast on each network that this machine is on. */
#ifndef LC_FINDER_H
#define LC_FINDER_H

#include "address.h"
#include "discovery.h"

enum {
    LC_FOUND_LIMIT = 32
};

typedef struct lc_finder {
    size_t count;
    lc_found_server servers[LC_FOUND_LIMIT];
    double heard_at[LC_FOUND_LIMIT];
    double asked_at;
    uv_udp_t sockets[2]; /* IPv4 and IPv6 */
    int open_sockets;
    char datagram[2 * LC_PROBE_SIZE];
} lc_finder;

lc_finder *lc_finder_open(uv_loop_t *loop);

/* Asks again each second, and forgets servers that no longer answer. */
void lc_finder_update(lc_finder *finder, double wall);

/* The loop must run once more for this to finish. `finder` may be NULL. */
void lc_finder_close(lc_finder *finder);

#endif
