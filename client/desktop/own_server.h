/* A lightconed that the client starts, to serve the LAN. It never outlives the client. */
#ifndef LC_OWN_SERVER_H
#define LC_OWN_SERVER_H

#include "failure.h"

#include <sys/types.h>

/* Zero is none. */
typedef struct lc_own_server {
    pid_t process;
    int errors; /* its standard error */
} lc_own_server;

/* Waits for the moment that it takes to be ready. `password` may be empty. On failure there is
 * none. */
bool lc_own_server_start(lc_own_server *server, const char *listen, const char *name,
                         const char *password, lc_error *error);

/* Copies what it has written to our own standard error. Never waits. */
void lc_own_server_relay_errors(const lc_own_server *server);

/* Waits for its journal to be complete. */
void lc_own_server_stop(lc_own_server *server);

#endif
