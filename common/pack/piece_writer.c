/* Apart from piece.c, so that what only reads archives links no compressor. */
#include "piece.h"

#include <assert.h>
#include <zstd.h>

enum {
    LEVEL = 6,
    SHORTEST_MATCH = 7,    /* shorter ones are mostly chance, and cost more than their bytes */
    SHORTEST_OWN_CODE = 96 /* bytes; a stream with fewer shares a Huffman code with the next */
};

static void compress_up_to(ZSTD_CCtx *context, ZSTD_inBuffer *in, size_t end,
                           ZSTD_EndDirective directive, lc_bytes *piece)
{
    in->size = end;
    for (size_t left = 1; left > 0;) {
        LC_RESERVE(*piece, piece->count + ZSTD_CStreamOutSize());
        ZSTD_outBuffer out = {piece->items, piece->capacity, piece->count};
        left = ZSTD_compressStream2(context, &out, in, directive);
        if (ZSTD_isError(left))
            lc_out_of_memory();
        piece->count = out.pos;
    }
}

static void compress(const lc_payload *payload, lc_bytes *piece)
{
    ZSTD_CCtx *context = ZSTD_createCCtx();
    if (!context)
        lc_out_of_memory();
    ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel, LEVEL);
    ZSTD_CCtx_setParameter(context, ZSTD_c_minMatch, SHORTEST_MATCH);
    ZSTD_CCtx_setPledgedSrcSize(context, payload->bytes.count);
    ZSTD_inBuffer in = {.src = payload->bytes.items};
    LC_EACH (end, payload->ends) {
        if (*end - in.pos >= SHORTEST_OWN_CODE)
            compress_up_to(context, &in, *end, ZSTD_e_flush, piece);
    }
    compress_up_to(context, &in, payload->bytes.count, ZSTD_e_end, piece);
    ZSTD_freeCCtx(context);
}

lc_bytes lc_piece_make(const lc_payload *payload, size_t cells, uint64_t offset)
{
    assert(payload->bytes.count > 0 && payload->bytes.count <= LC_PAYLOAD_LIMIT);
    lc_bytes piece = {0};
    uint64_t checksum = 0;
    lc_put_word(&piece, checksum);
    compress(payload, &piece);
    size_t meant = cells > payload->bytes.count ? cells : payload->bytes.count;
    while (piece.count <= meant / LC_MOST_EXPANSION)
        LC_PUSH(piece, 0);
    checksum = lc_checksum(piece.items + sizeof checksum, piece.count - sizeof checksum, offset);
    memcpy(piece.items, &checksum, sizeof checksum);
    return piece;
}
