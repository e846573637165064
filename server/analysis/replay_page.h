/* The site's page of one file, with a replay inside. It does not know the replay's format. */
#ifndef LC_REPLAY_PAGE_H
#define LC_REPLAY_PAGE_H

#include "failure.h"

#include <stdio.h>

/* The page's text with no replay yet, for the caller to free. `site` is a folder, or NULL for the
 * one that came with this program. NULL on failure. */
char *lc_replay_page_load(const char *site, lc_error *error);

/* The replay goes in as base64, so nothing in it can be taken for HTML. Returns the bytes written.
 */
size_t lc_replay_page_write(FILE *out, const char *page, const void *replay, size_t size);

#endif
