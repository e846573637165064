#include "frames.h"

#include <assert.h>
#include <string.h>

enum {
    LONGEST_PREFIX = 5
};

void lc_bytes_drop(lc_bytes *from, size_t size)
{
    assert(size <= from->count);
    from->count -= size;
    if (size > 0)
        memmove(from->items, from->items + size, from->count);
}

void lc_frame_append(lc_bytes *out, const ProtobufCMessage *message)
{
    size_t size = protobuf_c_message_get_packed_size(message);
    LC_RESERVE(*out, out->count + LONGEST_PREFIX + size);
    size_t rest = size;
    for (; rest >= 0x80; rest >>= 7)
        out->items[out->count++] = (uint8_t)(rest | 0x80);
    out->items[out->count++] = (uint8_t)rest;
    out->count += protobuf_c_message_pack(message, out->items + out->count);
}

lc_frame_status lc_frame_take(lc_frame *stream, size_t limit, lc_frame *frame)
{
    uint64_t size = 0;
    for (size_t used = 0; used < LONGEST_PREFIX; used++) {
        if (used == stream->size)
            return LC_FRAME_PARTIAL;
        size |= (uint64_t)(stream->bytes[used] & 0x7f) << (7 * used);
        if (size > limit)
            return LC_FRAME_TOO_LONG;
        if (stream->bytes[used] & 0x80)
            continue;
        size_t whole = used + 1 + (size_t)size;
        if (whole > stream->size)
            return LC_FRAME_PARTIAL;
        *frame = (lc_frame){stream->bytes + used + 1, (size_t)size};
        *stream = (lc_frame){stream->bytes + whole, stream->size - whole};
        return LC_FRAME_WHOLE;
    }
    return LC_FRAME_TOO_LONG;
}
