/* Answers HTTP on sockets that it is given. docs/hosting-the-page.md lists the routes and limits.
 * It may wait for the disk, so a server runs it through web.h. */
#ifndef LC_HTTP_H
#define LC_HTTP_H

#include "frames.h"
#include "networks.h"

#include <jansson.h>
#include <limits.h>

typedef struct lc_http_settings {
    char site[PATH_MAX];     /* a folder, or empty for no page at all */
    char journals[PATH_MAX]; /* a folder whose finished matches anybody may fetch, or empty */
    char link[256];          /* that players open, or empty. Its site may open a WebSocket. */
    lc_networks proxies;     /* whose word is taken for a client's address */
} lc_http_settings;

/* Who is at the far end of a connection. */
typedef struct lc_visitor {
    lc_address_text address;
    bool is_local;            /* it is on this machine, with no proxy between */
    bool is_by_unknown_proxy; /* `address` is that of a proxy which is not in the settings */
} lc_visitor;

/* A socket that has become a WebSocket. */
typedef struct lc_upgrade {
    int socket;
    lc_visitor visitor;
    lc_bytes early; /* frames that came with the request */
} lc_upgrade;

/* It takes over the socket and the bytes. */
typedef void lc_upgrade_taker(void *context, lc_upgrade upgrade);

typedef struct lc_http lc_http;

/* NULL on failure. */
lc_http *lc_http_create(lc_upgrade_taker *take, void *context, lc_error *error);
void lc_http_destroy(lc_http *http);

/* It takes over `status`, the object of status.json without its replays. Call it before the
 * first socket is added. */
void lc_http_publish(lc_http *http, const lc_http_settings *settings, json_t *status);

/* It takes over `socket`. */
void lc_http_add(lc_http *http, int socket, const struct sockaddr_storage *peer, double wall);

/* Does what can be done with no wait for a socket. Run it again when lc_http_descriptor can be
 * read, or after the milliseconds that it returns, where -1 is never. */
int lc_http_run(lc_http *http, double wall);
int lc_http_descriptor(const lc_http *http);

#endif
