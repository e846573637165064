/* Files that are built into a program by cmake/embed.cmake. */
#ifndef LC_ASSET_H
#define LC_ASSET_H

#include <stddef.h>

/* A NUL follows the bytes, at `end`. A table of assets ends with one that has no name. */
typedef struct lc_asset {
    const char *name;
    const char *bytes;
    const char *end;
} lc_asset;

/* NULL if there is none of that name. */
const lc_asset *lc_asset_find(const lc_asset *table, const char *name);

static inline size_t lc_asset_size(const lc_asset *asset)
{
    return (size_t)(asset->end - asset->bytes);
}

#endif
