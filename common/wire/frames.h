/* Messages on a byte stream, each after its length as a varint. */
#ifndef LC_FRAMES_H
#define LC_FRAMES_H

#include "array.h"
#include "failure.h"

#include <protobuf-c/protobuf-c.h>

enum {
    LC_CLIENT_FRAME_LIMIT = 1024,
    LC_SERVER_FRAME_LIMIT = 1 << 20
};

/* Removes so many from the front. */
void lc_bytes_drop(lc_bytes *from, size_t size);

void lc_frame_append(lc_bytes *out, const ProtobufCMessage *message);

typedef enum lc_frame_status {
    LC_FRAME_WHOLE,
    LC_FRAME_PARTIAL,
    LC_FRAME_TOO_LONG
} lc_frame_status;

typedef struct lc_frame {
    const uint8_t *bytes;
    size_t size;
} lc_frame;

/* Takes the first frame off the front of `stream`, if all of it is there. */
lc_frame_status lc_frame_take(lc_frame *stream, size_t limit, lc_frame *frame);

#endif
