/* Network addresses as people type them: "host", "host:port", ":port", "::1" or "[::1]:port",
 * or as in the link that a server gives: "http://host:port/". */
#ifndef LC_ADDRESS_H
#define LC_ADDRESS_H

#include "failure.h"
#include "wall.h"

#include <uv.h>

enum {
    LC_DEFAULT_PORT = 29979,
    LC_HOST_SIZE = 256,
    LC_ADDRESS_SIZE = LC_HOST_SIZE + 8
};

typedef struct lc_endpoint {
    char host[LC_HOST_SIZE]; /* empty means every address of this machine */
    char port[6];
} lc_endpoint;

bool lc_endpoint_parse(const char *text, lc_endpoint *endpoint, lc_error *error);

/* A TCP socket that listens on `text`, and in `address` where that came to be. It may wait for a
 * name to be looked up. -1 on failure. */
int lc_listen(const char *text, int backlog, struct sockaddr_storage *address, lc_error *error);

typedef struct lc_address_text {
    char text[80];
} lc_address_text;

/* An IPv4 peer of an IPv6 socket is given in its IPv4 form. */
lc_address_text lc_address_host(const struct sockaddr_storage *address);
lc_address_text lc_address_with_port(const struct sockaddr_storage *address);
int lc_address_port(const struct sockaddr_storage *address);

bool lc_address_is_loopback(const struct sockaddr_storage *address);
bool lc_address_is_any(const struct sockaddr_storage *address);

/* The IPv4 addresses at which other machines may reach this one, each with `port`. Returns how
 * many it gave. */
size_t lc_own_addresses(int port, lc_address_text *addresses, size_t most);

/* Two sentences: this machine's addresses, and the ports that a firewall must open. `host` is
 * the one address that listens, or NULL for all. */
void lc_describe_how_to_join(const char *host, int port, char *text, size_t size);

#endif
