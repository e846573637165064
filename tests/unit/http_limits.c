/* The limits on HTTP connections, with a clock that the test turns. */
#include "check.h"
#include "http.h"

#include <errno.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static const char REQUEST[] = "GET /status.json HTTP/1.1\r\nHost: a\r\n\r\n";

static int start(void **state)
{
    *state = lc_http_create(NULL, NULL, &(lc_error){0});
    lc_http_publish(*state, &(lc_http_settings){0}, json_object());
    return 0;
}

static int stop(void **state)
{
    lc_http_destroy(*state);
    return 0;
}

static void run(lc_http *http, double wall)
{
    for (int i = 0; i < 4; i++)
        lc_http_run(http, wall);
}

static struct sockaddr_storage address_of(const char *text)
{
    struct sockaddr_storage address;
    assert_true(lc_address_parse(text, strlen(text), &address));
    return address;
}

/* One end of a pair of sockets, whose other end is said to come from `address`. */
static int call(lc_http *http, const char *address, double wall)
{
    int ends[2];
    assert_int_equal(socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, ends), 0);
    struct sockaddr_storage peer = address_of(address);
    lc_http_add(http, ends[1], &peer, wall);
    return ends[0];
}

static void say(int socket, const char *text)
{
    assert_int_equal(send(socket, text, strlen(text), MSG_NOSIGNAL), strlen(text));
}

/* It reads all that has come. */
static bool is_open(int socket)
{
    char bytes[65536];
    ssize_t size;
    do
        size = read(socket, bytes, sizeof bytes);
    while (size > 0);
    return size < 0 && errno == EAGAIN;
}

static void a_request_has_ten_seconds_however_it_drips(void **state)
{
    int dripping = call(*state, "192.0.2.1", 100);
    say(dripping, "GET / HTTP/1.1\r\nX: ");
    for (int second = 101; second <= 110; second++) {
        say(dripping, "x");
        run(*state, second);
        assert_true(is_open(dripping));
    }
    run(*state, 110.1);
    assert_false(is_open(dripping));
    close(dripping);
}

static void each_request_on_a_connection_has_its_own_time(void **state)
{
    int kept = call(*state, "192.0.2.1", 100);
    for (int second = 109; second <= 127; second += 9) {
        say(kept, REQUEST);
        run(*state, second);
        assert_true(is_open(kept));
    }
    say(kept, "GET /");
    run(*state, 137.1);
    assert_false(is_open(kept));
    close(kept);
}

static void answers_that_are_not_read_end_their_connection(void **state)
{
    int deaf = call(*state, "192.0.2.1", 100);
    while (send(deaf, REQUEST, strlen(REQUEST), MSG_NOSIGNAL) > 0)
        run(*state, 100);
    run(*state, 109);
    assert_true(send(deaf, "G", 1, MSG_NOSIGNAL) < 0 && errno == EAGAIN);
    run(*state, 111);
    assert_false(is_open(deaf));
    close(deaf);
}

/* Calls `count` times from `address`, and returns how many of the oldest were sent away. */
static int crowd(lc_http *http, const char *address, int count)
{
    int *sockets = lc_allocate((size_t)count, sizeof *sockets);
    for (int i = 0; i < count; i++)
        sockets[i] = call(http, address, 100 + i * 1e-3);
    run(http, 101);
    int oldest_open = 0;
    while (!is_open(sockets[oldest_open]))
        oldest_open++;
    for (int i = 0; i < count; i++) {
        assert_int_equal(is_open(sockets[i]), i >= oldest_open);
        close(sockets[i]);
    }
    free(sockets);
    return oldest_open;
}

static void one_address_crowds_out_only_itself(void **state)
{
    int other = call(*state, "192.0.2.2", 99);
    assert_int_equal(crowd(*state, "192.0.2.1", 70), 70 - 64);
    assert_true(is_open(other));
    close(other);
}

static void past_the_limit_in_all_the_oldest_go(void **state)
{
    struct rlimit files;
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = 1200;
    if (setrlimit(RLIMIT_NOFILE, &files) != 0)
        skip();
    assert_int_equal(crowd(*state, "127.0.0.1", 520), 520 - 512);
}

static void a_network_holds_the_addresses_under_its_prefix(void **state)
{
    (void)state;
    lc_networks networks;
    assert_true(
        lc_networks_parse(" 172.16.0.0/12,192.0.2.7 2001:db8::/33, ", &networks, &(lc_error){0}));
    const char *const inside[] = {"172.16.0.0", "172.31.255.255", "::ffff:172.20.0.1", "192.0.2.7",
                                  "2001:db8:7fff::1"};
    const char *const outside[] = {"172.15.255.255", "172.32.0.0", "::172.20.0.1", "192.0.2.6",
                                   "2001:db8:8000::"};
    for (size_t i = 0; i < LC_COUNT(inside); i++) {
        struct sockaddr_storage in = address_of(inside[i]);
        struct sockaddr_storage out = address_of(outside[i]);
        assert_true(lc_networks_hold(&networks, &in));
        assert_false(lc_networks_hold(&networks, &out));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_request_has_ten_seconds_however_it_drips, start, stop),
        cmocka_unit_test_setup_teardown(each_request_on_a_connection_has_its_own_time, start, stop),
        cmocka_unit_test_setup_teardown(answers_that_are_not_read_end_their_connection, start,
                                        stop),
        cmocka_unit_test_setup_teardown(one_address_crowds_out_only_itself, start, stop),
        cmocka_unit_test_setup_teardown(past_the_limit_in_all_the_oldest_go, start, stop),
        cmocka_unit_test(a_network_holds_the_addresses_under_its_prefix),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
