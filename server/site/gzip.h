/* The one compression that every browser can undo. */
#ifndef LC_GZIP_H
#define LC_GZIP_H

#include <stddef.h>

typedef enum lc_gzip_effort {
    LC_GZIP_USUAL = 6,
    LC_GZIP_SMALLEST = 9
} lc_gzip_effort;

/* For the caller to free. `size` is under 2 GiB. */
unsigned char *lc_gzip(const void *bytes, size_t size, lc_gzip_effort effort, size_t *packed_size);

#endif
