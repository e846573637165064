#include "networks.h"

#include "number.h"

#include <string.h>

enum {
    IPV6_BITS = 128,
    IPV4_BITS = 32
};

static const char MARKS[] = ", \t";

bool lc_address_parse(const char *text, size_t length, struct sockaddr_storage *address)
{
    char digits[INET6_ADDRSTRLEN];
    if (length >= sizeof digits)
        return false;
    snprintf(digits, sizeof digits, "%.*s", (int)length, text);
    bool is_six = strchr(digits, ':') != NULL;
    *address = (struct sockaddr_storage){.ss_family = is_six ? AF_INET6 : AF_INET};
    void *bytes = is_six ? (void *)&((struct sockaddr_in6 *)address)->sin6_addr
                         : (void *)&((struct sockaddr_in *)address)->sin_addr;
    return inet_pton(address->ss_family, digits, bytes) == 1;
}

static struct in6_addr as_ipv6(const struct sockaddr_storage *address)
{
    if (address->ss_family == AF_INET6)
        return ((const struct sockaddr_in6 *)address)->sin6_addr;
    struct in6_addr mapped = {.s6_addr = {[10] = 0xff, [11] = 0xff}};
    memcpy(mapped.s6_addr + 12, &((const struct sockaddr_in *)address)->sin_addr, 4);
    return mapped;
}

bool lc_network_parse(const char *text, lc_network *network, lc_error *error)
{
    size_t length = strcspn(text, "/");
    struct sockaddr_storage address;
    if (!lc_address_parse(text, length, &address))
        return lc_reject(error, "\"%s\" is not an address or a network, such as 10.0.0.0/8.", text);
    int32_t most = address.ss_family == AF_INET6 ? IPV6_BITS : IPV4_BITS;
    int32_t bits = most;
    if (text[length] && !lc_read_whole("the number after \"/\"", text + length + 1,
                                       (lc_range){0, most}, &bits, error))
        return false;
    *network = (lc_network){as_ipv6(&address), IPV6_BITS - most + bits};
    return true;
}

bool lc_networks_parse(const char *text, lc_networks *networks, lc_error *error)
{
    *networks = (lc_networks){0};
    for (text += strspn(text, MARKS); *text; text += strspn(text, MARKS)) {
        size_t length = strcspn(text, MARKS);
        char word[64];
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        if (networks->count == LC_NETWORK_LIMIT)
            return lc_reject(error, "the limit is %d addresses or networks.", LC_NETWORK_LIMIT);
        if (!lc_network_parse(word, &networks->items[networks->count++], error))
            return false;
        text += length;
    }
    return true;
}

bool lc_network_holds(const lc_network *network, const struct sockaddr_storage *address)
{
    struct in6_addr wide = as_ipv6(address);
    for (int32_t bit = 0; bit < network->bits; bit++) {
        if ((network->prefix.s6_addr[bit / 8] ^ wide.s6_addr[bit / 8]) & (0x80 >> bit % 8))
            return false;
    }
    return true;
}

lc_address_text lc_network_text(lc_network network)
{
    for (int32_t bit = network.bits; bit < IPV6_BITS; bit++)
        network.prefix.s6_addr[bit / 8] &= (uint8_t) ~(0x80 >> bit % 8);
    bool is_four = IN6_IS_ADDR_V4MAPPED(&network.prefix);
    lc_address_text written;
    inet_ntop(is_four ? AF_INET : AF_INET6, network.prefix.s6_addr + (is_four ? 12 : 0),
              written.text, sizeof written.text);
    size_t length = strlen(written.text);
    if (network.bits < IPV6_BITS)
        snprintf(written.text + length, sizeof written.text - length, "/%d",
                 (int)network.bits - (is_four ? IPV6_BITS - IPV4_BITS : 0));
    return written;
}

bool lc_networks_hold(const lc_networks *networks, const struct sockaddr_storage *address)
{
    for (size_t i = 0; i < networks->count; i++) {
        if (lc_network_holds(&networks->items[i], address))
            return true;
    }
    return false;
}
