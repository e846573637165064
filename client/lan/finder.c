#include "finder.h"

#include <ifaddrs.h>
#include <net/if.h>

static const double ASKING_INTERVAL = 1;
static const double TIME_TO_FORGET = 4;

static void offer_room(uv_handle_t *handle, size_t suggested, uv_buf_t *room)
{
    (void)suggested;
    lc_finder *finder = handle->data;
    *room = uv_buf_init(finder->datagram, sizeof finder->datagram);
}

static void receive(uv_udp_t *socket, ssize_t size, const uv_buf_t *room,
                    const struct sockaddr *sender, unsigned flags)
{
    (void)flags;
    lc_finder *finder = socket->data;
    lc_found_server found;
    if (size <= 0 || !sender ||
        !lc_read_beacon((lc_frame){(const uint8_t *)room->base, (size_t)size},
                        lc_address_host((const struct sockaddr_storage *)sender).text, &found))
        return;
    size_t place = 0;
    while (place < finder->count && finder->servers[place].instance != found.instance)
        place++;
    if (place == LC_FOUND_LIMIT)
        return;
    /* A server may answer over both kinds of IP, and people know the shorter address. */
    if (place == finder->count || found.address[0] != '[' ||
        finder->servers[place].address[0] == '[')
        finder->servers[place] = found;
    finder->heard_at[place] = lc_wall_clock();
    finder->count += place == finder->count;
}

lc_finder *lc_finder_open(uv_loop_t *loop)
{
    lc_finder *finder = lc_allocate(1, sizeof *finder);
    struct sockaddr_storage any[2];
    uv_ip4_addr("0.0.0.0", 0, (struct sockaddr_in *)&any[0]);
    uv_ip6_addr("::", 0, (struct sockaddr_in6 *)&any[1]);
    for (size_t i = 0; i < 2; i++) {
        uv_udp_t *socket = &finder->sockets[i];
        uv_udp_init(loop, socket);
        socket->data = finder;
        finder->open_sockets++;
        if (uv_udp_bind(socket, (struct sockaddr *)&any[i], 0) == 0)
            uv_udp_recv_start(socket, offer_room, receive);
    }
    uv_udp_set_broadcast(&finder->sockets[0], 1);
    return finder;
}

static void ask_on(lc_finder *finder, const struct ifaddrs *network, const uv_buf_t *probe)
{
    if (network->ifa_addr->sa_family == AF_INET && network->ifa_netmask) {
        struct sockaddr_in all = *(const struct sockaddr_in *)network->ifa_addr;
        all.sin_addr.s_addr |= ~((const struct sockaddr_in *)network->ifa_netmask)->sin_addr.s_addr;
        all.sin_port = htons(LC_DEFAULT_PORT);
        uv_udp_try_send(&finder->sockets[0], probe, 1, (struct sockaddr *)&all);
    } else if (network->ifa_addr->sa_family == AF_INET6) {
        struct sockaddr_in6 all;
        uv_ip6_addr("ff02::1", LC_DEFAULT_PORT, &all);
        all.sin6_scope_id = if_nametoindex(network->ifa_name);
        uv_udp_try_send(&finder->sockets[1], probe, 1, (struct sockaddr *)&all);
    }
}

static void ask(lc_finder *finder)
{
    uint8_t bytes[LC_PROBE_SIZE];
    lc_write_probe(bytes);
    uv_buf_t probe = uv_buf_init((char *)bytes, sizeof bytes);
    struct ifaddrs *networks;
    if (getifaddrs(&networks) != 0)
        return;
    for (const struct ifaddrs *each = networks; each; each = each->ifa_next) {
        if (each->ifa_addr && (each->ifa_flags & IFF_UP) && !(each->ifa_flags & IFF_LOOPBACK))
            ask_on(finder, each, &probe);
    }
    freeifaddrs(networks);
}

void lc_finder_update(lc_finder *finder, double wall)
{
    if (wall - finder->asked_at > ASKING_INTERVAL) {
        finder->asked_at = wall;
        ask(finder);
    }
    size_t kept = 0;
    for (size_t i = 0; i < finder->count; i++) {
        if (wall - finder->heard_at[i] < TIME_TO_FORGET) {
            finder->servers[kept] = finder->servers[i];
            finder->heard_at[kept++] = finder->heard_at[i];
        }
    }
    finder->count = kept;
}

static void release(uv_handle_t *handle)
{
    lc_finder *finder = handle->data;
    if (--finder->open_sockets == 0)
        free(finder);
}

void lc_finder_close(lc_finder *finder)
{
    for (size_t i = 0; finder && i < 2; i++)
        uv_close((uv_handle_t *)&finder->sockets[i], release);
}
