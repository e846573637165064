/* The files of the page. Each is read and compressed when it is first asked for, and again when it
 * has changed. */
#ifndef LC_SITE_H
#define LC_SITE_H

#include "reply.h"
#include "request.h"

/* Zero has no file in memory. */
typedef struct lc_site {
    LC_ARRAY(struct lc_site_file) files;
    uint64_t bytes;
} lc_site;

/* `path` is the request's, decoded. False if `folder` has no such file to show. The reply must be
 * queued before the next call. */
bool lc_site_reply(lc_site *site, const char *folder, const char *path, lc_request *request,
                   lc_reply *reply);

void lc_site_free(lc_site *site);

#endif
