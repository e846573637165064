#include "request.h"

#include <string.h>
#include <strings.h>

typedef struct header_search {
    const char *name;
    const char *value;
} header_search;

static enum MHD_Result note_header(void *context, enum MHD_ValueKind kind, const char *name,
                                   const char *value)
{
    (void)kind;
    header_search *search = context;
    if (strcasecmp(name, search->name) == 0)
        search->value = value;
    return MHD_YES;
}

/* A proxy may add its header after one that its client has made up. */
const char *lc_request_header(lc_request *request, const char *name)
{
    header_search search = {name, NULL};
    MHD_get_connection_values(request, MHD_HEADER_KIND, note_header, &search);
    return search.value;
}

/* `parameters` is what follows a word in a list, such as ";q=0.5, br". */
static bool has_no_weight(const char *parameters)
{
    parameters += strspn(parameters, "; \t");
    return strncasecmp(parameters, "q=", 2) == 0 && strtod(parameters + 2, NULL) == 0;
}

bool lc_request_lists(lc_request *request, const char *name, const char *word)
{
    for (const char *item = lc_request_header(request, name); item; item = strchr(item, ',')) {
        item += strspn(item, ", \t");
        size_t length = strcspn(item, ",; \t");
        if (length == strlen(word) && strncasecmp(item, word, length) == 0)
            return !has_no_weight(item + length);
    }
    return false;
}

/* Whether `origin` is `scheme` and then the HOST[:PORT] at the start of `host`. A browser leaves a
 * scheme's usual port out of an origin. */
static bool is_at(const char *origin, const char *scheme, const char *usual_port, const char *host)
{
    if (strncasecmp(origin, scheme, strlen(scheme)) != 0)
        return false;
    origin += strlen(scheme);
    size_t length = strlen(origin);
    if (length == 0 || strncasecmp(origin, host, length) != 0)
        return false;
    host += length;
    if (strncmp(host, usual_port, strlen(usual_port)) == 0)
        host += strlen(usual_port);
    return !host[0] || host[0] == '/';
}

static bool is_at_host(const char *origin, const char *host)
{
    return is_at(origin, "http://", ":80", host) || is_at(origin, "https://", ":443", host);
}

/* Only browsers send an origin, and only they can be made to connect by somebody else's page. */
bool lc_request_is_foreign(lc_request *request, const char *link)
{
    const char *origin = lc_request_header(request, "Origin");
    const char *host = lc_request_header(request, "Host");
    const char *link_host = strstr(link, "://");
    return origin && !(host && is_at_host(origin, host)) &&
           !(link_host && is_at_host(origin, link_host + strlen("://")));
}

/* Each proxy appends the address of whoever called it. So the list is read from its end, and only
 * for as long as the one who wrote it is trusted. */
static struct sockaddr_storage trace_back(const char *list, struct sockaddr_storage caller,
                                          const lc_networks *proxies)
{
    const char *end = list + strlen(list);
    while (lc_networks_hold(proxies, &caller)) {
        while (end > list && strchr(", \t", end[-1]))
            end--;
        const char *start = end;
        while (start > list && !strchr(", \t", start[-1]))
            start--;
        struct sockaddr_storage earlier;
        if (!lc_address_parse(start, (size_t)(end - start), &earlier))
            break;
        caller = earlier;
        end = start;
    }
    return caller;
}

lc_visitor lc_request_visitor(lc_request *request, const struct sockaddr_storage *peer,
                              const lc_networks *proxies)
{
    const char *forwarded = lc_request_header(request, "X-Forwarded-For");
    bool is_known_proxy = lc_networks_hold(proxies, peer);
    struct sockaddr_storage caller = trace_back(forwarded ? forwarded : "", *peer, proxies);
    return (lc_visitor){
        .address = lc_address_host(&caller),
        .is_local = lc_address_is_loopback(peer) && !forwarded && !is_known_proxy,
        .is_by_unknown_proxy = forwarded && !is_known_proxy,
    };
}
