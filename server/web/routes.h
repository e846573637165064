/* What each path gives, but for the WebSocket's. */
#ifndef LC_ROUTES_H
#define LC_ROUTES_H

#include "replays.h"
#include "site.h"

typedef struct lc_routes {
    lc_http_settings settings;
    json_t *status;
    lc_site site;
    lc_replays replays;
} lc_routes;

/* The reply must be queued before the next call. */
lc_reply lc_routes_reply(lc_routes *routes, const char *path, lc_request *request, double wall);

void lc_routes_free(lc_routes *routes);

#endif
