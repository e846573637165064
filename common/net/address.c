#include "address.h"

#include "array.h"
#include "number.h"
#include "text.h"

#include <errno.h>
#include <net/if.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static void cut_link_to_address(char *typed)
{
    static const char SCHEME[] = "http://";
    if (strncasecmp(typed, SCHEME, strlen(SCHEME)) != 0)
        return;
    const char *address = typed + strlen(SCHEME);
    size_t length = strcspn(address, "/?#");
    memmove(typed, address, length);
    typed[length] = '\0';
}

bool lc_endpoint_parse(const char *text, lc_endpoint *endpoint, lc_error *error)
{
    char typed[LC_ADDRESS_SIZE + 1];
    lc_text_clean(typed, sizeof typed, text);
    cut_link_to_address(typed);
    char *host = typed;
    char *colon = strrchr(typed, ':');
    char *bracket = strchr(typed, ']');
    if (typed[0] == '[' && bracket && (!bracket[1] || bracket + 1 == colon)) {
        host++;
        *bracket = '\0';
        colon = bracket[1] ? colon : NULL;
    } else if (colon != strchr(typed, ':')) {
        colon = NULL;
    }
    int32_t port = LC_DEFAULT_PORT;
    if (colon) {
        *colon = '\0';
        if (!lc_read_whole("the port", colon + 1, (lc_range){0, 65535}, &port, error))
            return false;
    }
    if (strlen(host) >= LC_HOST_SIZE || strpbrk(host, "[]/ ") || (!host[0] && !colon))
        return lc_reject(error, "\"%.60s\" is not HOST:PORT.", text);
    snprintf(endpoint->host, sizeof endpoint->host, "%.255s", host);
    snprintf(endpoint->port, sizeof endpoint->port, "%u", (uint16_t)port);
    return true;
}

/* Only a name that is known not to exist is the user's fault. Other failures may pass. */
static bool resolve(const char *host, const char *port, struct sockaddr_storage *address,
                    lc_error *error)
{
    struct addrinfo *found;
    const struct addrinfo hints = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV};
    int status = getaddrinfo(host, port, &hints, &found);
    if (status != 0) {
        lc_error_set(error, status == EAI_NONAME, "cannot find \"%s\": %s", host,
                     gai_strerror(status));
        return false;
    }
    /* For a name such as localhost, IPv4 is what most programs try first. */
    const struct addrinfo *best = found;
    for (const struct addrinfo *each = found->ai_next; each; each = each->ai_next) {
        if (each->ai_family == AF_INET && best->ai_family != AF_INET)
            best = each;
    }
    *address = (struct sockaddr_storage){0};
    memcpy(address, best->ai_addr, best->ai_addrlen);
    freeaddrinfo(found);
    return true;
}

/* -1 on failure, with its cause in errno. */
static int listen_at(struct sockaddr_storage *address, int backlog)
{
    int listener = socket(address->ss_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    socklen_t size = sizeof *address;
    if (listener < 0)
        return -1;
    setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    if (address->ss_family == AF_INET6)
        setsockopt(listener, IPPROTO_IPV6, IPV6_V6ONLY, &(int){0}, sizeof(int));
    if (bind(listener, (struct sockaddr *)address, size) == 0 && listen(listener, backlog) == 0 &&
        getsockname(listener, (struct sockaddr *)address, &size) == 0)
        return listener;
    int cause = errno;
    close(listener);
    errno = cause;
    return -1;
}

int lc_listen(const char *text, int backlog, struct sockaddr_storage *address, lc_error *error)
{
    lc_endpoint endpoint;
    if (!lc_endpoint_parse(text, &endpoint, error) ||
        !resolve(endpoint.host[0] ? endpoint.host : "::", endpoint.port, address, error))
        return -1;
    int listener = listen_at(address, backlog);
    /* ":PORT" means every address, also on a machine with no IPv6. */
    if (listener < 0 && errno == EAFNOSUPPORT && !endpoint.host[0] &&
        resolve("0.0.0.0", endpoint.port, address, error))
        listener = listen_at(address, backlog);
    if (listener < 0)
        lc_error_set(error, false, "cannot listen on %s: %s", text, uv_strerror(-errno));
    return listener;
}

lc_address_text lc_address_host(const struct sockaddr_storage *address)
{
    lc_address_text host = {""};
    const struct sockaddr_in6 *six = (const struct sockaddr_in6 *)address;
    if (address->ss_family == AF_INET6 && IN6_IS_ADDR_V4MAPPED(&six->sin6_addr))
        uv_inet_ntop(AF_INET, six->sin6_addr.s6_addr + 12, host.text, sizeof host.text);
    else
        getnameinfo((const struct sockaddr *)address, sizeof *address, host.text,
                    INET6_ADDRSTRLEN + IF_NAMESIZE, NULL, 0, NI_NUMERICHOST);
    return host;
}

int lc_address_port(const struct sockaddr_storage *address)
{
    if (address->ss_family == AF_INET6)
        return ntohs(((const struct sockaddr_in6 *)address)->sin6_port);
    return ntohs(((const struct sockaddr_in *)address)->sin_port);
}

lc_address_text lc_address_with_port(const struct sockaddr_storage *address)
{
    lc_address_text host = lc_address_host(address);
    lc_address_text whole;
    snprintf(whole.text, sizeof whole.text, strchr(host.text, ':') ? "[%.64s]:%d" : "%.64s:%d",
             host.text, lc_address_port(address));
    return whole;
}

bool lc_address_is_loopback(const struct sockaddr_storage *address)
{
    lc_address_text host = lc_address_host(address);
    return strncmp(host.text, "127.", 4) == 0 || strcmp(host.text, "::1") == 0;
}

bool lc_address_is_any(const struct sockaddr_storage *address)
{
    lc_address_text host = lc_address_host(address);
    return strcmp(host.text, "0.0.0.0") == 0 || strcmp(host.text, "::") == 0;
}

size_t lc_own_addresses(int port, lc_address_text *addresses, size_t most)
{
    uv_interface_address_t *networks;
    int count;
    if (uv_interface_addresses(&networks, &count) != 0)
        return 0;
    size_t found = 0;
    for (int i = 0; i < count && found < most; i++) {
        struct sockaddr_storage address = {0};
        struct sockaddr_in *four = memcpy(&address, &networks[i].address, sizeof *four);
        four->sin_port = htons((uint16_t)port);
        if (!networks[i].is_internal && four->sin_family == AF_INET)
            addresses[found++] = lc_address_with_port(&address);
    }
    uv_free_interface_addresses(networks, count);
    return found;
}

static void list_own_addresses(int port, char *text, size_t size)
{
    lc_address_text own[4];
    size_t count = lc_own_addresses(port, own, LC_COUNT(own));
    snprintf(text, size, "this machine's address");
    for (size_t i = 0, used = 0; i < count && used < size; i++)
        used += (size_t)snprintf(text + used, size - used, "%s%.21s", i ? " or " : "", own[i].text);
}

void lc_describe_how_to_join(const char *host, int port, char *text, size_t size)
{
    char addresses[128];
    if (host)
        snprintf(addresses, sizeof addresses, strchr(host, ':') ? "[%s]:%d" : "%s:%d", host, port);
    else
        list_own_addresses(port, addresses, sizeof addresses);
    snprintf(
        text, size,
        "To join, choose Join in lightcone, and pick this game or type %s. A firewall here must "
        "let in TCP port %d, and UDP port %d for the search.",
        addresses, port, LC_DEFAULT_PORT);
}
