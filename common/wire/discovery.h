/* The two datagrams by which a client finds servers on its LAN. */
#ifndef LC_DISCOVERY_H
#define LC_DISCOVERY_H

#include "body.h"
#include "message.h"

#define LC_PROBE_MAGIC "lightcone?"
#define LC_BEACON_MAGIC "lightcone!"

enum {
    LC_PROBE_SIZE = 512
};

void lc_write_probe(uint8_t datagram[LC_PROBE_SIZE]);
bool lc_is_probe(lc_frame datagram);

typedef struct lc_found_server {
    uint64_t instance;
    char address[96]; /* HOST:PORT */
    char name[LC_TEAM_SIZE];
    char scenario[LC_NAME_SIZE];
    char title[LC_NAME_SIZE]; /* of that; empty from an older server */
    bool password;
    bool compatible;
} lc_found_server;

/* `sender` is the host that the datagram came from. False if it is no beacon. */
bool lc_read_beacon(lc_frame datagram, const char *sender, lc_found_server *found);

#endif
