/* A lightconed that the client starts, to play alone or to host. It never outlives the client. */
#ifndef LC_OWN_SERVER_H
#define LC_OWN_SERVER_H

#include "failure.h"

#include <sys/types.h>

/* Zero is none. */
typedef struct lc_own_server {
    pid_t process;
    int output;
    char said[512]; /* its first line */
    int port;       /* 0 until it listens */
} lc_own_server;

/* `password` may be empty. */
bool lc_own_server_start(lc_own_server *server, const char *listen, const char *name,
                         const char *scenario, const char *password, lc_error *error);

/* Never waits. False if the server could not start. */
bool lc_own_server_poll(lc_own_server *server, lc_error *error);

/* Waits for its journal to be complete. */
void lc_own_server_stop(lc_own_server *server);

#endif
