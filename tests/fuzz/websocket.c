/* A browser's frames. However they are cut, they must carry the same stream. When it closes may
 * differ, since wslay checks a close frame's text piece by piece. */
#include "websocket.h"

#include "fuzz.h"

#include <assert.h>
#include <string.h>

static size_t send_half(void *connection, const uint8_t *bytes, size_t size)
{
    (void)connection;
    (void)bytes;
    return (size + 1) / 2;
}

/* It sends back what it gets, to a peer that is slow. */
static void echo(const uint8_t *data, size_t size, size_t piece, lc_bytes *stream)
{
    lc_websocket *socket = lc_websocket_create(send_half, NULL);
    bool is_open = true;
    size_t echoed = 0;
    for (size_t at = 0; is_open && at < size; at += piece) {
        is_open = lc_websocket_receive(socket, data + at, piece < size - at ? piece : size - at, 1,
                                       stream);
        if (echoed < stream->count)
            echoed += lc_websocket_send(socket, stream->items + echoed, stream->count - echoed);
        assert(echoed <= stream->count && stream->count <= size);
    }
    lc_websocket_close(socket);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    lc_bytes whole = {0};
    lc_bytes cut = {0};
    echo(data + 1, size - 1, size, &whole);
    echo(data + 1, size - 1, 1 + (size_t)data[0], &cut);
    assert(whole.count == cut.count);
    assert(whole.count == 0 || memcmp(whole.items, cut.items, whole.count) == 0);
    free(whole.items);
    free(cut.items);
    return 0;
}
