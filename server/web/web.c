#include "web.h"

#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

enum {
    QUEUE_LIMIT = 512 /* sockets on their way to either thread */
};

typedef struct arrival {
    int socket;
    struct sockaddr_storage peer;
} arrival;

/* What the loop has left for the thread. */
typedef struct orders {
    LC_ARRAY(arrival) arrivals;
    lc_http_settings settings;
    json_t *status; /* NULL unless it and the settings are new */
    bool stops;
} orders;

typedef LC_ARRAY(lc_upgrade) upgrade_list;

struct lc_web {
    lc_upgrade_taker *take;
    void *context;
    lc_http *http;
    pthread_t thread;
    int thread_bell;
    uv_async_t loop_bell;
    pthread_mutex_t lock; /* over all that follows */
    orders orders;
    upgrade_list upgrades;
};

static void drop(lc_upgrade upgrade)
{
    close(upgrade.socket);
    free(upgrade.early.items);
}

/* ---- In the thread */

static void leave_upgrade(void *context, lc_upgrade upgrade)
{
    lc_web *web = context;
    pthread_mutex_lock(&web->lock);
    if (web->upgrades.count < QUEUE_LIMIT)
        LC_PUSH(web->upgrades, upgrade);
    else
        drop(upgrade);
    pthread_mutex_unlock(&web->lock);
    uv_async_send(&web->loop_bell);
}

/* False if they are to stop. */
static bool follow_orders(lc_web *web)
{
    pthread_mutex_lock(&web->lock);
    orders taken = web->orders;
    web->orders = (orders){0};
    pthread_mutex_unlock(&web->lock);

    if (taken.status)
        lc_http_publish(web->http, &taken.settings, taken.status);
    LC_EACH (each, taken.arrivals)
        lc_http_add(web->http, each->socket, &each->peer, lc_wall_clock());
    free(taken.arrivals.items);
    return !taken.stops;
}

static void *serve(void *context)
{
    lc_web *web = context;
    struct pollfd awaited[] = {{.fd = web->thread_bell, .events = POLLIN},
                               {.fd = lc_http_descriptor(web->http), .events = POLLIN}};
    while (follow_orders(web)) {
        poll(awaited, LC_COUNT(awaited), lc_http_run(web->http, lc_wall_clock()));
        eventfd_read(web->thread_bell, &(eventfd_t){0});
    }
    return NULL;
}

/* ---- In the loop */

static void take_upgrades(uv_async_t *bell)
{
    lc_web *web = bell->data;
    pthread_mutex_lock(&web->lock);
    upgrade_list taken = web->upgrades;
    web->upgrades = (upgrade_list){0};
    pthread_mutex_unlock(&web->lock);

    LC_EACH (upgrade, taken)
        web->take(web->context, *upgrade);
    free(taken.items);
}

static void free_web(uv_handle_t *bell)
{
    free(bell->data);
}

/* The thread must not be running. */
static void destroy(lc_web *web)
{
    lc_http_destroy(web->http);
    LC_EACH (upgrade, web->upgrades)
        drop(*upgrade);
    free(web->upgrades.items);
    if (web->thread_bell >= 0)
        close(web->thread_bell);
    pthread_mutex_destroy(&web->lock);
    uv_close((uv_handle_t *)&web->loop_bell, free_web);
}

static bool start_thread(lc_web *web, lc_error *error)
{
    int cause = web->thread_bell < 0 ? errno : pthread_create(&web->thread, NULL, serve, web);
    return cause == 0 || lc_fail(error, "cannot serve the page: %s", strerror(cause));
}

lc_web *lc_web_start(uv_loop_t *loop, lc_upgrade_taker *take, void *context, lc_error *error)
{
    lc_web *web = lc_allocate(1, sizeof *web);
    web->take = take;
    web->context = context;
    pthread_mutex_init(&web->lock, NULL);
    uv_async_init(loop, &web->loop_bell, take_upgrades);
    web->loop_bell.data = web;
    web->http = lc_http_create(leave_upgrade, web, error);
    web->thread_bell = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    if (web->http && start_thread(web, error))
        return web;
    destroy(web);
    return NULL;
}

void lc_web_stop(lc_web *web)
{
    if (!web)
        return;
    pthread_mutex_lock(&web->lock);
    web->orders.stops = true;
    pthread_mutex_unlock(&web->lock);
    eventfd_write(web->thread_bell, 1);
    pthread_join(web->thread, NULL);
    destroy(web);
}

/* The thread is left asleep, since it reads its orders before it answers anything. */
void lc_web_publish(lc_web *web, const lc_http_settings *settings, json_t *status)
{
    pthread_mutex_lock(&web->lock);
    json_decref(web->orders.status);
    web->orders.status = status;
    web->orders.settings = *settings;
    pthread_mutex_unlock(&web->lock);
}

void lc_web_add(lc_web *web, int socket, const struct sockaddr_storage *peer)
{
    pthread_mutex_lock(&web->lock);
    if (web->orders.arrivals.count < QUEUE_LIMIT)
        LC_PUSH(web->orders.arrivals, (arrival){socket, *peer});
    else
        close(socket);
    pthread_mutex_unlock(&web->lock);
    eventfd_write(web->thread_bell, 1);
}
