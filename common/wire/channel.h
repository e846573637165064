/* One end of a connection: it turns bytes that come in any pieces into frames, and holds the bytes
 * that have yet to leave. What carries them is its owner's affair. */
#ifndef LC_CHANNEL_H
#define LC_CHANNEL_H

#include "frames.h"

/* Takes as many of the bytes as can leave now, and returns that count. It never waits. */
typedef size_t lc_sender(void *connection, const uint8_t *bytes, size_t size);

/* Zero is empty. */
typedef struct lc_channel {
    lc_bytes inbox;
    size_t taken;    /* the bytes at the front of `inbox` that have been given out as frames */
    lc_bytes outbox; /* append frames here, and then flush */
} lc_channel;

/* Take every whole frame before the next call, which keeps the inbox bounded. */
void lc_channel_receive(lc_channel *channel, const uint8_t *bytes, size_t size);

/* The frame lasts until the channel next receives. */
lc_frame_status lc_channel_next(lc_channel *channel, size_t limit, lc_frame *frame);

/* Returns how many bytes left. The rest wait for the next flush. */
size_t lc_channel_flush(lc_channel *channel, lc_sender *send, void *connection);

/* Forgets all that it holds, and keeps the memory. */
void lc_channel_clear(lc_channel *channel);
void lc_channel_free(lc_channel *channel);

#endif
