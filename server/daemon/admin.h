/* The Unix socket for lightconectl. A connection carries one line of JSON, and its answer. */
#ifndef LC_ADMIN_H
#define LC_ADMIN_H

#include "service.h"

typedef struct lc_admin lc_admin;

/* `service` must have started before the loop runs. NULL on failure. */
lc_admin *lc_admin_start(uv_loop_t *loop, const char *path, lc_service *service, lc_error *error);

/* In each of these, `admin` may be NULL. */
void lc_admin_tend(lc_admin *admin, double wall);
void lc_admin_stop(lc_admin *admin);

#endif
