#include "channel.h"

#include <assert.h>

void lc_channel_receive(lc_channel *channel, const uint8_t *bytes, size_t size)
{
    lc_bytes_drop(&channel->inbox, channel->taken);
    channel->taken = 0;
    lc_bytes_append(&channel->inbox, bytes, size);
}

lc_frame_status lc_channel_next(lc_channel *channel, size_t limit, lc_frame *frame)
{
    const lc_bytes *inbox = &channel->inbox;
    assert(channel->taken <= inbox->count);
    if (channel->taken == inbox->count)
        return LC_FRAME_PARTIAL;
    lc_frame rest = {inbox->items + channel->taken, inbox->count - channel->taken};
    lc_frame_status status = lc_frame_take(&rest, limit, frame);
    channel->taken = inbox->count - rest.size;
    return status;
}

size_t lc_channel_flush(lc_channel *channel, lc_sender *send, void *connection)
{
    lc_bytes *outbox = &channel->outbox;
    size_t sent = outbox->count > 0 ? send(connection, outbox->items, outbox->count) : 0;
    lc_bytes_drop(outbox, sent);
    return sent;
}

void lc_channel_clear(lc_channel *channel)
{
    channel->inbox.count = 0;
    channel->taken = 0;
    channel->outbox.count = 0;
}

void lc_channel_free(lc_channel *channel)
{
    free(channel->inbox.items);
    free(channel->outbox.items);
    *channel = (lc_channel){0};
}
