/* The frames here are the examples of RFC 6455, section 5.7, with the opcode for binary. */
#include "websocket.h"

#include "check.h"

#include <string.h>

static const uint8_t MASKED_HELLO[] = {0x82, 0x85, 0x37, 0xfa, 0x21, 0x3d,
                                       0x7f, 0x9f, 0x4d, 0x51, 0x58};
static const uint8_t MASKED_PING[] = {0x89, 0x80, 0x37, 0xfa, 0x21, 0x3d};

typedef struct wire {
    lc_bytes sent;
    size_t room;
} wire;

static size_t send_what_fits(void *connection, const uint8_t *bytes, size_t size)
{
    wire *line = connection;
    size = size < line->room ? size : line->room;
    line->room -= size;
    if (size > 0)
        lc_bytes_append(&line->sent, bytes, size);
    return size;
}

static void frames_may_be_cut_anywhere(void **state)
{
    (void)state;
    for (size_t cut = 0; cut <= sizeof MASKED_HELLO; cut++) {
        lc_bytes stream = {0};
        lc_websocket *socket = lc_websocket_create(send_what_fits, &(wire){0});
        assert_true(lc_websocket_receive(socket, MASKED_HELLO, cut, 1, &stream));
        assert_true(lc_websocket_receive(socket, MASKED_HELLO + cut, sizeof MASKED_HELLO - cut, 1,
                                         &stream));
        assert_int_equal(stream.count, 5);
        assert_memory_equal(stream.items, "Hello", 5);
        lc_websocket_close(socket);
        free(stream.items);
    }
}

static void bytes_count_once_their_frame_has_left_and_a_pong_waits_its_turn(void **state)
{
    (void)state;
    const uint8_t *text = (const uint8_t *)"Hello, you";
    wire line = {.room = 6};
    lc_websocket *socket = lc_websocket_create(send_what_fits, &line);
    assert_int_equal(lc_websocket_send(socket, text, 5), 0);
    assert_true(lc_websocket_receive(socket, MASKED_PING, sizeof MASKED_PING, 1, &(lc_bytes){0}));
    assert_int_equal(lc_websocket_send(socket, text, 10), 0);
    line.room = 4;
    assert_int_equal(lc_websocket_send(socket, text, 10), 5);
    line.room = 100;
    assert_int_equal(lc_websocket_send(socket, text + 5, 5), 5);
    lc_websocket_close(socket);

    static const char EXPECTED[] = "\x82\x05Hello\x8a\x00\x82\x05, you\x88\x02\x03\xe8";
    assert_int_equal(line.sent.count, sizeof EXPECTED - 1);
    assert_memory_equal(line.sent.items, EXPECTED, line.sent.count);
    free(line.sent.items);
}

static int pings_taken(double interval)
{
    lc_websocket *socket = lc_websocket_create(send_what_fits, &(wire){0});
    int count = 0;
    while (count < 5000 && lc_websocket_receive(socket, MASKED_PING, sizeof MASKED_PING,
                                                1 + count * interval, &(lc_bytes){0}))
        count++;
    lc_websocket_close(socket);
    return count;
}

static void only_a_flood_of_pings_is_refused(void **state)
{
    (void)state;
    assert_int_equal(pings_taken(0.01), 5000);
    assert_int_equal(pings_taken(0), 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_may_be_cut_anywhere),
        cmocka_unit_test(bytes_count_once_their_frame_has_left_and_a_pong_waits_its_turn),
        cmocka_unit_test(only_a_flood_of_pings_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
