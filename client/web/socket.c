#include "socket.h"

#include "array.h"
#include "browser.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

typedef struct web_socket {
    lc_transport transport;
    char *url;
} web_socket;

static void dial(lc_transport *transport)
{
    lc_browser_dial(((web_socket *)transport)->url);
}

static size_t send_bytes(void *transport, const uint8_t *bytes, size_t size)
{
    (void)transport;
    return lc_browser_send(bytes, size);
}

static void hang_up(lc_transport *transport)
{
    (void)transport;
    lc_browser_hang_up();
}

static void destroy(lc_transport *transport)
{
    free(((web_socket *)transport)->url);
    free(transport);
}

lc_transport *lc_socket_transport(const char *url)
{
    const char *slashes = strstr(url, "//");
    assert(slashes);
    const char *host = slashes + 2;
    web_socket *self = lc_allocate(1, sizeof *self);
    self->transport =
        (lc_transport){.dial = dial, .send = send_bytes, .hang_up = hang_up, .destroy = destroy};
    self->url = lc_duplicate(url, strlen(url));
    snprintf(self->transport.name, sizeof self->transport.name, "%.*s", (int)strcspn(host, "/"),
             host);
    return &self->transport;
}
