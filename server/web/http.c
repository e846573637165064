/* libmicrohttpd's connections, and the limits on their number and time. */
#include "http.h"

#include "handshake.h"
#include "routes.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum {
    CONNECTION_LIMIT = 512,
    ADDRESS_LIMIT = 64,
    HEADER_MEMORY = 32768,
    IDLE_SECONDS = 30,
    CHECK_INTERVAL_MS = 500
};

/* libmicrohttpd only times silence, which a byte now and then would defeat. */
static const double TIME_TO_ASK = 10;
static const double TIME_TO_READ = 10;
static const double SLOWEST_BYTES_PER_SECOND = 10e3;

typedef struct client {
    lc_http *http;
    int socket;
    struct sockaddr_storage peer;
    lc_address_text address;
    lc_visitor visitor; /* of its WebSocket */
    double deadline;
    bool is_leaving; /* its socket has been shut or handed on, and is no longer ours to touch */
} client;

struct lc_http {
    struct MHD_Daemon *daemon;
    lc_upgrade_taker *take;
    void *context;
    lc_routes routes;
    LC_ARRAY(client *) clients;
    double wall;
};

/* libmicrohttpd then finds it closed. */
static void dismiss(client *each)
{
    if (!each->is_leaving)
        shutdown(each->socket, SHUT_RDWR);
    each->is_leaving = true;
}

/* Past the limit, among those at `address` or else among all, the nearest to its deadline goes. So
 * idle connections cannot keep anybody out, and a download is the last to be cut. */
static void make_room(lc_http *http, const char *address, size_t limit)
{
    client *first_due = NULL;
    size_t count = 0;
    LC_EACH (each, http->clients) {
        if ((*each)->is_leaving || (address && strcmp((*each)->address.text, address) != 0))
            continue;
        count++;
        if (!first_due || (*each)->deadline < first_due->deadline)
            first_due = *each;
    }
    if (first_due && count >= limit)
        dismiss(first_due);
}

static client *add_client(lc_http *http, struct MHD_Connection *connection)
{
    client *added = lc_allocate(1, sizeof *added);
    const struct sockaddr *peer =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr;
    memcpy(&added->peer, peer, sizeof added->peer);
    added->http = http;
    added->socket =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    added->address = lc_address_host(&added->peer);
    added->deadline = http->wall + TIME_TO_ASK;
    if (!lc_address_is_loopback(&added->peer) &&
        !lc_networks_hold(&http->routes.settings.proxies, &added->peer))
        make_room(http, added->address.text, ADDRESS_LIMIT);
    make_room(http, NULL, CONNECTION_LIMIT);
    LC_PUSH(http->clients, added);
    return added;
}

static void remove_client(lc_http *http, client *gone)
{
    LC_EACH (each, http->clients) {
        if (*each == gone) {
            *each = http->clients.items[--http->clients.count];
            break;
        }
    }
    free(gone);
}

static void note_connection(void *context, struct MHD_Connection *connection, void **state,
                            enum MHD_ConnectionNotificationCode event)
{
    if (event == MHD_CONNECTION_NOTIFY_STARTED)
        *state = add_client(context, connection);
    else
        remove_client(context, *state);
}

static client *client_of(struct MHD_Connection *connection)
{
    return MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
}

static void note_reply_sent(void *context, struct MHD_Connection *connection, void **state,
                            enum MHD_RequestTerminationCode how)
{
    (void)state;
    if (how == MHD_REQUEST_TERMINATED_COMPLETED_OK)
        client_of(connection)->deadline = ((lc_http *)context)->wall + TIME_TO_ASK;
}

/* The taker gets a copy of the socket, and libmicrohttpd closes its own. */
static void hand_on(void *context, struct MHD_Connection *connection, void *state,
                    const char *early, size_t early_size, MHD_socket socket,
                    struct MHD_UpgradeResponseHandle *handle)
{
    (void)connection;
    (void)state;
    client *leaving = context;
    lc_upgrade upgrade = {fcntl(socket, F_DUPFD_CLOEXEC, 0), leaving->visitor, {0}};
    leaving->is_leaving = true;
    if (upgrade.socket >= 0) {
        if (early_size > 0)
            lc_bytes_append(&upgrade.early, (const uint8_t *)early, early_size);
        leaving->http->take(leaving->http->context, upgrade);
    }
    MHD_upgrade_action(handle, MHD_UPGRADE_ACTION_CLOSE);
}

static enum MHD_Result send_reply(lc_http *http, lc_request *request, lc_reply reply)
{
    client_of(request)->deadline =
        http->wall + TIME_TO_READ + (double)reply.size / SLOWEST_BYTES_PER_SECOND;
    enum MHD_Result result = MHD_queue_response(request, reply.status, reply.response);
    if (!reply.is_kept)
        MHD_destroy_response(reply.response);
    return result;
}

static bool has_body(lc_request *request)
{
    const char *length = lc_request_header(request, "Content-Length");
    return lc_request_header(request, "Transfer-Encoding") || (length && strcmp(length, "0") != 0);
}

/* A reply that is given here, before any body is read, closes the connection. */
static enum MHD_Result check_request(lc_http *http, lc_request *request, const char *method)
{
    if (strcmp(method, "GET") != 0 && strcmp(method, "HEAD") != 0) {
        lc_reply reply = lc_refusal(MHD_HTTP_METHOD_NOT_ALLOWED, "Only GET and HEAD are served.");
        lc_reply_add_header(reply, "Allow", "GET, HEAD");
        return send_reply(http, request, reply);
    }
    if (has_body(request))
        return send_reply(http, request,
                          lc_refusal(MHD_HTTP_CONTENT_TOO_LARGE, "A request may have no body."));
    return MHD_YES;
}

static lc_reply socket_reply(lc_http *http, lc_request *request)
{
    const lc_http_settings *settings = &http->routes.settings;
    client *asker = client_of(request);
    asker->visitor = lc_request_visitor(request, &asker->peer, &settings->proxies);
    return lc_handshake(request, settings->link, hand_on, asker);
}

/* NOLINTBEGIN(readability-non-const-parameter): libmicrohttpd fixes the signature */
static enum MHD_Result respond(void *context, lc_request *request, const char *path,
                               const char *method, const char *version, const char *body,
                               size_t *body_size, void **state)
/* NOLINTEND(readability-non-const-parameter) */
{
    (void)version;
    (void)body;
    lc_http *http = context;
    if (!*state) {
        *state = http; /* the next call is for the whole request */
        return check_request(http, request, method);
    }
    if (*body_size > 0)
        return MHD_NO;
    return send_reply(http, request,
                      strcmp(path, "/socket") == 0 && strcmp(method, "GET") == 0
                          ? socket_reply(http, request)
                          : lc_routes_reply(&http->routes, path, request, http->wall));
}

lc_http *lc_http_create(lc_upgrade_taker *take, void *context, lc_error *error)
{
    lc_http *http = lc_allocate(1, sizeof *http);
    http->take = take;
    http->context = context;
    /* Its own limit leaves room for those that have been dismissed, and have yet to go. */
    http->daemon = MHD_start_daemon(
        MHD_USE_EPOLL | MHD_USE_NO_LISTEN_SOCKET | MHD_ALLOW_UPGRADE, 0, NULL, NULL, respond, http,
        MHD_OPTION_NOTIFY_CONNECTION, note_connection, http, MHD_OPTION_NOTIFY_COMPLETED,
        note_reply_sent, http, MHD_OPTION_CONNECTION_LIMIT, 2 * CONNECTION_LIMIT,
        MHD_OPTION_CONNECTION_MEMORY_LIMIT, (size_t)HEADER_MEMORY, MHD_OPTION_CONNECTION_TIMEOUT,
        IDLE_SECONDS, MHD_OPTION_END);
    if (http->daemon)
        return http;
    lc_error_set(error, false, "cannot serve the page: %s", strerror(errno));
    free(http);
    return NULL;
}

void lc_http_destroy(lc_http *http)
{
    if (!http)
        return;
    MHD_stop_daemon(http->daemon);
    assert(http->clients.count == 0);
    lc_routes_free(&http->routes);
    free(http->clients.items);
    free(http);
}

void lc_http_publish(lc_http *http, const lc_http_settings *settings, json_t *status)
{
    assert(json_is_object(status));
    json_decref(http->routes.status);
    http->routes.status = status;
    http->routes.settings = *settings;
}

void lc_http_add(lc_http *http, int socket, const struct sockaddr_storage *peer, double wall)
{
    assert(http->routes.status);
    http->wall = wall;
    MHD_add_connection(http->daemon, socket, (const struct sockaddr *)peer, sizeof *peer);
}

int lc_http_run(lc_http *http, double wall)
{
    http->wall = wall;
    MHD_run(http->daemon);
    LC_EACH (each, http->clients) {
        if (wall > (*each)->deadline)
            dismiss(*each);
    }
    MHD_UNSIGNED_LONG_LONG wait;
    if (MHD_get_timeout(http->daemon, &wait) == MHD_YES && wait < CHECK_INTERVAL_MS)
        return (int)wait;
    return http->clients.count > 0 ? CHECK_INTERVAL_MS : -1;
}

int lc_http_descriptor(const lc_http *http)
{
    return MHD_get_daemon_info(http->daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd;
}
