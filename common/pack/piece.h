/* A piece is how a payload lies in the file: a checksum of the rest, a zstd frame, and padding. */
#ifndef LC_PIECE_H
#define LC_PIECE_H

#include "coder.h"

enum {
    LC_PAYLOAD_LIMIT = 128 << 20,
    LC_PIECE_LIMIT = LC_PAYLOAD_LIMIT + (4 << 20),
    /* A byte of a piece stands for at most so many cells, or bytes of payload. So the work that a
     * file can cause is in proportion to its size. */
    LC_MOST_EXPANSION = 64
};

/* `offset` is its place in the file, on which its checksum depends. The caller frees the result. */
lc_bytes lc_piece_make(const lc_payload *payload, size_t cells, uint64_t offset);

/* False if it is damaged. The caller frees `payload` either way. */
bool lc_piece_open(lc_byte_source piece, uint64_t offset, lc_bytes *payload);

#endif
