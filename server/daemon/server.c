#include "server.h"

#include "admin.h"
#include "beacon.h"
#include "invite.h"
#include "listener.h"
#include "own_site.h"
#include "page.h"
#include "peer.h"

#include <sys/resource.h>
#include <systemd/sd-daemon.h>
#include <unistd.h>

static const double PUBLISHING_INTERVAL = 0.25;
static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGUSR1};

typedef struct server {
    uv_loop_t loop;
    uv_timer_t timer;
    uv_check_t after_sockets;
    uv_signal_t signals[LC_COUNT(SIGNALS)];
    int terminals; /* at the start */
    lc_listener listener;
    lc_service service;
    lc_admin *admin;
    lc_beacon *beacon;
    lc_metrics *metrics;
    lc_web *web;
    char own_site[PATH_MAX];
    bool warned_of_proxy;
    bool has_told_of_drain;
    double published_at;
    bool closed;
} server;

/* The loop then ends, once the last connections are closed. */
static void close_doors(server *self)
{
    if (self->closed)
        return;
    self->closed = true;
    sd_notify(0, "STOPPING=1");
    lc_listener_close(&self->listener, !self->service.is_suspended);
    lc_web_stop(self->web);
    uv_close((uv_handle_t *)&self->timer, NULL);
    uv_close((uv_handle_t *)&self->after_sockets, NULL);
    lc_beacon_stop(self->beacon);
    lc_admin_stop(self->admin);
}

static void publish_metrics(const server *self)
{
    if (self->metrics) {
        lc_figures figures = lc_service_figures(&self->service);
        lc_metrics_publish(self->metrics, &figures);
    }
}

static void publish_figures(server *self, double wall)
{
    if (wall - self->published_at < PUBLISHING_INTERVAL)
        return;
    self->published_at = wall;
    sd_notify(0, "WATCHDOG=1");
    lc_page_publish(self->web, &self->service, self->own_site);
    publish_metrics(self);
}

/* libuv's timers count whole milliseconds, so each frame is aimed at a deadline of its own. */
static void run_frame(uv_timer_t *timer)
{
    server *self = timer->data;
    double due = lc_service_frame(&self->service);
    if (lc_host_look(self->service.host).stopped) {
        close_doors(self);
        return;
    }
    double wall = lc_wall_clock();
    lc_listener_tend(&self->listener, wall);
    lc_admin_tend(self->admin, wall);
    publish_figures(self, wall);

    /* With no wait at all, libuv would never look at the sockets. */
    uv_update_time(&self->loop);
    uv_timer_start(timer, run_frame, (uint64_t)lc_max(ceil((due - lc_wall_clock()) * 1000), 1), 0);
}

static void follow_sockets(uv_check_t *check)
{
    server *self = check->data;
    if (!self->has_told_of_drain && lc_host_look(self->service.host).draining) {
        self->has_told_of_drain = true;
        publish_metrics(self);
    }
    if (lc_service_wants_frame(&self->service))
        run_frame(&self->timer);
}

/* A terminal that has hung up is no longer one. */
static int count_terminals(void)
{
    return isatty(STDIN_FILENO) + isatty(STDOUT_FILENO) + isatty(STDERR_FILENO);
}

static void take_signal(uv_signal_t *handle, int number)
{
    server *self = handle->data;
    if (self->closed)
        return;
    if (number == SIGHUP && count_terminals() == self->terminals) {
        lc_service_reload(&self->service, &(lc_error){0});
        return;
    }
    lc_error error;
    if (number == SIGUSR1 && !lc_service_suspend(&self->service, &error))
        lc_log(LC_LOG_WARNING, "the match ends here: %s", error.text);
    lc_host_stop(self->service.host, "The server is stopping.");
    close_doors(self);
}

static void take_websocket(void *context, lc_upgrade upgrade)
{
    server *self = context;
    if (upgrade.visitor.is_by_unknown_proxy && !self->warned_of_proxy) {
        self->warned_of_proxy = true;
        lc_log(
            LC_LOG_WARNING,
            "%s says that it is a proxy. If it is yours, name it in the setting \"proxy\": until "
            "then, all its players count as one address.",
            upgrade.visitor.address.text);
    }
    lc_peer_start_websocket(&self->loop, self->service.host, upgrade);
}

/* The limits on connections add up to more than the usual 1024 open files. */
static void allow_many_files(void)
{
    struct rlimit files;
    if (getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = files.rlim_max;
        setrlimit(RLIMIT_NOFILE, &files);
    }
}

static void ready_loop(server *self)
{
    if (uv_loop_init(&self->loop) != 0)
        lc_out_of_memory();
    uv_timer_init(&self->loop, &self->timer);
    self->timer.data = self;
    uv_check_init(&self->loop, &self->after_sockets);
    self->after_sockets.data = self;
    self->terminals = count_terminals();
    /* They stay caught until the journal is complete, and do not keep the loop alive. */
    for (size_t i = 0; i < LC_COUNT(SIGNALS); i++) {
        uv_signal_init(&self->loop, &self->signals[i]);
        self->signals[i].data = self;
        uv_signal_start(&self->signals[i], take_signal, SIGNALS[i]);
        uv_unref((uv_handle_t *)&self->signals[i]);
    }
}

static void announce(const server *self)
{
    const struct sockaddr_storage *address = &self->listener.address;
    printf("listening on %s\n", lc_address_with_port(address).text);
    if (self->metrics)
        printf("metrics on %s\n", lc_metrics_address(self->metrics).text);
    fflush(stdout);
    sd_notify(0, "READY=1");
    if (!lc_address_is_loopback(address)) {
        char text[LC_SENTENCE_SIZE];
        lc_address_text host = lc_address_host(address);
        lc_describe_how_to_join(lc_address_is_any(address) ? NULL : host.text,
                                lc_address_port(address), text, sizeof text);
        lc_log(LC_LOG_INFO, "%s", text);
    }
    /* With no link for others and a log that a program reads, there is nobody to advise. */
    const lc_config *config = &self->service.launch->config;
    if (config->log_json && !self->service.invitation.link[0])
        return;
    lc_announce_links(config, address);
    lc_page_mention_no_site(config, self->own_site);
}

/* The service comes last, so that a failure to start leaves no journal behind. */
static bool start(server *self, lc_launch *launch, lc_error *error)
{
    const lc_config *config = &launch->config;
    lc_host_driver network = {.send = lc_peer_send, .hang_up = lc_peer_hang_up};
    if (!lc_listener_open(&self->listener, &self->loop, config->listen, error) ||
        (config->admin[0] &&
         !(self->admin = lc_admin_start(&self->loop, config->admin, &self->service, error))) ||
        (config->metrics[0] && !(self->metrics = lc_metrics_start(config->metrics, error))) ||
        !(self->web = lc_web_start(&self->loop, take_websocket, self, error)) ||
        !lc_service_start(&self->service, launch, &self->listener.address, network, error))
        return false;
    self->listener.host = self->service.host;
    self->listener.web = self->web;
    lc_find_own_site(self->own_site);
    lc_page_publish(self->web, &self->service, self->own_site);
    publish_metrics(self);
    self->beacon = lc_beacon_start(&self->loop, &self->service);
    uv_timer_start(&self->timer, run_frame, 0, 0);
    uv_check_start(&self->after_sockets, follow_sockets);
    announce(self);
    return true;
}

bool lc_run_live(lc_launch *launch, lc_error *error)
{
    server *self = lc_allocate(1, sizeof *self);
    allow_many_files();
    ready_loop(self);
    bool started = start(self, launch, error);
    if (!started)
        close_doors(self);
    uv_run(&self->loop, UV_RUN_DEFAULT);
    bool done = started && lc_service_finish(&self->service, error);

    for (size_t i = 0; i < LC_COUNT(SIGNALS); i++)
        uv_close((uv_handle_t *)&self->signals[i], NULL);
    uv_run(&self->loop, UV_RUN_DEFAULT);
    uv_loop_close(&self->loop);
    lc_metrics_stop(self->metrics);
    free(self);
    return done;
}
