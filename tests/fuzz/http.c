/* Requests from a proxy, in two pieces, for the site and the journals that seeds.py lays out. */
#include "http.h"

#include "fuzz.h"

#include <assert.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static void take(void *context, lc_upgrade upgrade)
{
    (void)context;
    const char *address = upgrade.visitor.address.text;
    struct sockaddr_storage parsed;
    assert(lc_address_parse(address, strlen(address), &parsed) && !upgrade.visitor.is_local);
    close(upgrade.socket);
    free(upgrade.early.items);
}

static lc_http *start(void)
{
    signal(SIGPIPE, SIG_IGN);
    lc_error error;
    lc_http_settings settings = {
        .site = "served/site", .journals = "served/journals", .link = "https://game.test/play/"};
    lc_http *http = lc_http_create(take, NULL, &error);
    assert(http && lc_networks_parse("127.0.0.1, fd00::/8", &settings.proxies, &error));
    lc_http_publish(http, &settings, json_object());
    return http;
}

/* Every file that must not be served holds this word. A redirect or an echo would show it too, and
 * there is neither. */
static void answer(lc_http *http, int socket, double wall)
{
    for (int round = 0; round < 4; round++) {
        char reply[65536];
        lc_http_run(http, wall);
        ssize_t size = read(socket, reply, sizeof reply);
        assert(size <= 0 || !memmem(reply, (size_t)size, "forbidden-content", 17));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static lc_http *http;
    static double wall;
    if (!http)
        http = start();
    wall += 1;
    int ends[2];
    struct sockaddr_storage peer;
    uv_ip4_addr("127.0.0.1", 1, (struct sockaddr_in *)&peer);
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, ends) != 0)
        abort();
    lc_http_add(http, ends[1], &peer, wall);
    send(ends[0], data, size / 2, 0);
    answer(http, ends[0], wall);
    send(ends[0], data + size / 2, size - size / 2, 0);
    answer(http, ends[0], wall);
    close(ends[0]);
    lc_http_run(http, wall);
    return 0;
}
