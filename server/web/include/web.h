/* Runs http.h in a thread of its own, so that no request, disk or compression holds up a match. */
#ifndef LC_WEB_H
#define LC_WEB_H

#include "http.h"

typedef struct lc_web lc_web;

/* `take` is called from `loop`, as all of these must be. NULL on failure. */
lc_web *lc_web_start(uv_loop_t *loop, lc_upgrade_taker *take, void *context, lc_error *error);

/* Closes every connection that has not been taken. `web` may be NULL. */
void lc_web_stop(lc_web *web);

/* As lc_http_publish and lc_http_add. */
void lc_web_publish(lc_web *web, const lc_http_settings *settings, json_t *status);
void lc_web_add(lc_web *web, int socket, const struct sockaddr_storage *peer);

#endif
