#include "beacon.h"

#include "discovery.h"

#include <string.h>

static const lc_rate ANSWERS = {.per_second = 100, .burst = 200};

struct lc_beacon {
    const lc_service *service;
    uv_udp_t socket;
    uint64_t instance;
    lc_allowance answers;
    char datagram[2 * LC_PROBE_SIZE];
};

static void offer_room(uv_handle_t *handle, size_t suggested, uv_buf_t *room)
{
    (void)suggested;
    lc_beacon *beacon = handle->data;
    *room = uv_buf_init(beacon->datagram, sizeof beacon->datagram);
}

static void answer(lc_beacon *beacon, const struct sockaddr *asker)
{
    const lc_service *service = beacon->service;
    const lc_config *config = &service->launch->config;
    if (lc_host_look(service->host).draining)
        return;
    lc_address_text host = lc_address_host(&service->address);
    Lightcone__Beacon message = LIGHTCONE__BEACON__INIT;
    message.magic = LC_BEACON_MAGIC;
    message.version = LC_PROTOCOL_VERSION;
    /* The answer may leave from another of this machine's addresses than the one that listens. */
    message.host = lc_address_is_any(&service->address) ? "" : host.text;
    message.port = (uint32_t)lc_address_port(&service->address);
    message.name = lc_lend(config->name);
    const lc_scenario *scenario = lc_host_look(service->host).scenario;
    lc_word title = lc_title(scenario->setup.game.title, scenario->name);
    message.scenario = lc_lend(scenario->name);
    message.title = title.text;
    message.capacity = (uint32_t)config->max_clients;
    message.password = config->password[0] != '\0';
    message.instance = beacon->instance;

    uint8_t bytes[LC_PROBE_SIZE];
    uv_buf_t datagram =
        uv_buf_init((char *)bytes, (unsigned)lightcone__beacon__pack(&message, bytes));
    uv_udp_try_send(&beacon->socket, &datagram, 1, asker);
}

static void receive(uv_udp_t *socket, ssize_t size, const uv_buf_t *room,
                    const struct sockaddr *asker, unsigned flags)
{
    (void)flags;
    lc_beacon *beacon = socket->data;
    if (size > 0 && asker && beacon->service->launch->config.discovery &&
        lc_is_probe((lc_frame){(const uint8_t *)room->base, (size_t)size}) &&
        lc_allowance_take(&beacon->answers, ANSWERS, lc_wall_clock()))
        answer(beacon, asker);
}

/* Only a socket on the wildcard address hears broadcasts. Servers on one machine share the port. */
lc_beacon *lc_beacon_start(uv_loop_t *loop, const lc_service *service)
{
    if (!service->launch->config.discovery || lc_address_is_loopback(&service->address))
        return NULL;
    lc_beacon *beacon = lc_allocate(1, sizeof *beacon);
    beacon->service = service;
    lc_random_bytes(&beacon->instance, sizeof beacon->instance);
    uv_udp_init(loop, &beacon->socket);
    beacon->socket.data = beacon;

    struct sockaddr_storage any;
    if (service->address.ss_family == AF_INET6)
        uv_ip6_addr("::", LC_DEFAULT_PORT, (struct sockaddr_in6 *)&any);
    else
        uv_ip4_addr("0.0.0.0", LC_DEFAULT_PORT, (struct sockaddr_in *)&any);
    int status = uv_udp_bind(&beacon->socket, (struct sockaddr *)&any, UV_UDP_REUSEADDR);
    if (status == 0)
        status = uv_udp_recv_start(&beacon->socket, offer_room, receive);
    if (status != 0)
        lc_log(LC_LOG_WARNING,
               "players must type the address, since UDP port %d is closed to us: %s",
               LC_DEFAULT_PORT, uv_strerror(status));
    return beacon;
}

static void free_beacon(uv_handle_t *handle)
{
    free(handle->data);
}

void lc_beacon_stop(lc_beacon *beacon)
{
    if (beacon)
        uv_close((uv_handle_t *)&beacon->socket, free_beacon);
}
