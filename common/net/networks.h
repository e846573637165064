/* Sets of IP addresses as people type them: "127.0.0.1, 10.0.0.0/8, fd00::/8". */
#ifndef LC_NETWORKS_H
#define LC_NETWORKS_H

#include "address.h"

enum {
    LC_NETWORK_LIMIT = 32
};

typedef struct lc_network {
    struct in6_addr prefix; /* IPv4 is mapped into IPv6 */
    int32_t bits;
} lc_network;

/* An address alone is a network of one. */
bool lc_network_parse(const char *text, lc_network *network, lc_error *error);
bool lc_network_holds(const lc_network *network, const struct sockaddr_storage *address);
/* The one spelling that it has, which for an address is that of lc_address_host. */
lc_address_text lc_network_text(lc_network network);

/* Zero is empty. */
typedef struct lc_networks {
    lc_network items[LC_NETWORK_LIMIT];
    size_t count;
} lc_networks;

/* Commas or spaces part them. No name is looked up. */
bool lc_networks_parse(const char *text, lc_networks *networks, lc_error *error);
bool lc_networks_hold(const lc_networks *networks, const struct sockaddr_storage *address);

/* Reads `length` bytes as an IPv4 or IPv6 address in digits, with no port. */
bool lc_address_parse(const char *text, size_t length, struct sockaddr_storage *address);

#endif
