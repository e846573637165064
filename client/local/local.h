/* Playing alone: a host in the client's own process, with no daemon and no socket. */
#ifndef LC_LOCAL_H
#define LC_LOCAL_H

#include "archive.h"
#include "transport.h"

typedef struct lc_local_options {
    const char *name;     /* of the server, as the lobby shows it */
    const char *scenario; /* a file or a built-in name, which the lobby offers first */
    lc_archive archive;
    int cores;
    bool has_no_threads;
    char *journal; /* NULL, or PATH_MAX bytes that are given the path of each journal */
} lc_local_options;

/* The host plays a frame at each update of the link, and stops when that is closed. Its lobby also
 * offers every built-in match and lesson. When the scenario's file is saved, its match starts again
 * from where the player is. NULL if the scenario cannot be read. */
lc_transport *lc_local_transport(const lc_local_options *options, lc_error *error);

#endif
