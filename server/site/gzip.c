#include "gzip.h"

#include "array.h"

#include <assert.h>
#include <stdint.h>
#define ZLIB_CONST
#include <zlib.h>

enum {
    GZIP_WINDOW = 15 + 16 /* the largest, in gzip's wrapping */
};

unsigned char *lc_gzip(const void *bytes, size_t size, lc_gzip_effort effort, size_t *packed_size)
{
    assert(size <= INT32_MAX);
    z_stream packer = {.next_in = bytes, .avail_in = (uInt)size};
    if (deflateInit2(&packer, (int)effort, Z_DEFLATED, GZIP_WINDOW, MAX_MEM_LEVEL,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        lc_out_of_memory();
    packer.avail_out = (uInt)deflateBound(&packer, size);
    Bytef *packed = packer.next_out = lc_allocate(packer.avail_out, 1);
    int status = deflate(&packer, Z_FINISH);
    assert(status == Z_STREAM_END);
    *packed_size = packer.total_out;
    deflateEnd(&packer);
    return packed;
}
