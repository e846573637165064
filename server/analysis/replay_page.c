#include "replay_page.h"

#include "array.h"
#include "file.h"
#include "gzip.h"
#include "own_site.h"

#include <assert.h>
#include <sodium.h>
#include <string.h>

enum {
    PAGE_LIMIT = 32 << 20
};

static const char PLACE[] = "<!--journal-->";

static bool find_page(const char *site, char path[PATH_MAX], lc_error *error)
{
    if (site)
        return lc_site_has(site, "share.html", path) ||
               lc_reject(error, "--web: %s has no share.html, so it is not a built site.", site);
    char own[PATH_MAX];
    lc_find_own_site(own);
    return lc_site_has(own, "share.html", path) ||
           lc_fail(error, "a replay cannot be shared until " LC_SITE_IS_THERE);
}

char *lc_replay_page_load(const char *site, lc_error *error)
{
    char path[PATH_MAX];
    size_t size;
    char *page = find_page(site, path, error) ? lc_file_read(path, PAGE_LIMIT, &size, error) : NULL;
    if (!page || strstr(page, PLACE))
        return page;
    free(page);
    lc_error_set(error, true, "%s has no place for a replay, which is marked %s.", path, PLACE);
    return NULL;
}

size_t lc_replay_page_write(FILE *out, const char *page, const char *id, const void *content,
                            size_t size)
{
    const char *place = strstr(page, PLACE);
    assert(place);
    unsigned char *packed = lc_gzip(content, size, LC_GZIP_USUAL, &size);
    size_t length = sodium_base64_encoded_len(size, sodium_base64_VARIANT_ORIGINAL);
    char *letters = sodium_bin2base64(lc_allocate(length, 1), length, packed, size,
                                      sodium_base64_VARIANT_ORIGINAL);
    int written = fprintf(out, "%.*s<script id=\"%s\" type=\"application/gzip\">%s</script>%s",
                          (int)(place - page), page, id, letters, place + strlen(PLACE));
    free(letters);
    free(packed);
    return written > 0 ? (size_t)written : 0;
}
