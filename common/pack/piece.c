#include "piece.h"

#include <zstd.h>

bool lc_piece_open(lc_byte_source piece, uint64_t offset, lc_bytes *payload)
{
    uint64_t longest = (uint64_t)piece.left * LC_MOST_EXPANSION;
    uint64_t checksum = lc_take_word(&piece);
    if (piece.left == 0 || checksum != lc_checksum(piece.next, piece.left, offset))
        return false;
    size_t frame = ZSTD_findFrameCompressedSize(piece.next, piece.left);
    unsigned long long size = ZSTD_getFrameContentSize(piece.next, piece.left);
    if (ZSTD_isError(frame) || size == 0 || size > longest || size > LC_PAYLOAD_LIMIT)
        return false;
    LC_RESERVE(*payload, (size_t)size);
    payload->count = (size_t)size;
    return ZSTD_decompress(payload->items, payload->count, piece.next, frame) == size;
}
