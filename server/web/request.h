/* What a request's headers say. */
#ifndef LC_REQUEST_H
#define LC_REQUEST_H

#include "http.h"

#include <microhttpd.h>

typedef struct MHD_Connection lc_request;

/* The value of the last header of that name, or NULL. */
const char *lc_request_header(lc_request *request, const char *name);

/* Whether a header that is a list has `word` in it, in any case and with a weight above 0. */
bool lc_request_lists(lc_request *request, const char *name, const char *word);

/* Whether it comes from a page of neither the host that it asks nor the site of `link`. */
bool lc_request_is_foreign(lc_request *request, const char *link);

/* `peer` is the far end of its socket. */
lc_visitor lc_request_visitor(lc_request *request, const struct sockaddr_storage *peer,
                              const lc_networks *proxies);

#endif
