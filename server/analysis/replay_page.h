/* The site's page of one file, with a replay or a lesson inside. It knows the format of neither. */
#ifndef LC_REPLAY_PAGE_H
#define LC_REPLAY_PAGE_H

#include "failure.h"

#include <stdio.h>

/* The page's text with no replay yet, for the caller to free. `site` is a folder, or NULL for the
 * one that came with this program. NULL on failure. */
char *lc_replay_page_load(const char *site, lc_error *error);

/* The content goes in as base64, so nothing in it can be taken for HTML. The page finds it by `id`.
 * Returns the bytes written. */
size_t lc_replay_page_write(FILE *out, const char *page, const char *id, const void *content,
                            size_t size);

#endif
