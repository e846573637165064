#include "metrics.h"

#include "array.h"

#include <errno.h>
#include <inttypes.h>
#include <microhttpd.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>

enum {
    CONNECTION_LIMIT = 64,
    CONNECTION_SECONDS = 5
};

static const double STUCK_AFTER = 5;

struct lc_metrics {
    struct MHD_Daemon *daemon;
    struct sockaddr_storage address;
    time_t started_at;
    pthread_mutex_t lock; /* over all that follows */
    lc_figures figures;
    double published_at;
    bool has_started; /* the figures have been published */
};

static void head(FILE *out, const char *name, const char *type, const char *help)
{
    fprintf(out, "# HELP lightcone_%s %s\n# TYPE lightcone_%s %s\n", name, help, name, type);
}

static void single(FILE *out, const char *name, double value, const char *help)
{
    head(out, name, strstr(name, "_total") ? "counter" : "gauge", help);
    fprintf(out, "lightcone_%s %.17g\n", name, value);
}

static void write_tick_times(FILE *out, const lc_histogram *times)
{
    static const double bounds[] = {0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005,
                                    0.01,   0.025,   0.05,   0.1,   0.25,   1};
    head(out, "tick_seconds", "histogram", "Wall time that a tick takes.");
    for (size_t i = 0; i < LC_COUNT(bounds); i++)
        fprintf(out, "lightcone_tick_seconds_bucket{le=\"%g\"} %" PRIu64 "\n", bounds[i],
                lc_histogram_count_up_to(times, bounds[i]));
    fprintf(out, "lightcone_tick_seconds_bucket{le=\"+Inf\"} %" PRIu64 "\n", times->count);
    fprintf(out, "lightcone_tick_seconds_sum %.17g\n", times->sum);
    fprintf(out, "lightcone_tick_seconds_count %" PRIu64 "\n", times->count);
}

static void write_refusals(FILE *out, const lc_figures *figures)
{
    head(out, "refusals_total", "counter", "Clients that were refused or dropped.");
    for (size_t i = 0; i < LC_REASON_COUNT; i++) {
        if (lc_refusal_names[i])
            fprintf(out, "lightcone_refusals_total{reason=\"%s\"} %" PRIu64 "\n",
                    lc_refusal_names[i], figures->host.refusals[i]);
    }
}

static void write_metrics(FILE *out, const lc_figures *now, double age)
{
    head(out, "build_info", "gauge", "The version of the server.");
    fputs("lightcone_build_info{version=\"" LC_VERSION "\"} 1\n", out);
    single(out, "heartbeat_age_seconds", age, "Wall time since the loop last ran.");
    single(out, "playing", now->playing, "1 during a match, and 0 in the lobby.");
    single(out, "draining", now->draining, "1 while it admits nobody new, and is about to stop.");
    single(out, "carried_on", now->has_carried_on, "1 if it carried on a match at its start.");
    single(out, "set_aside", now->has_set_aside, "1 if it set a match aside at its start.");
    single(out, "matches_total", (double)now->host.matches, "Matches that have started.");
    single(out, "ticks_total", (double)now->host.ticks, "Ticks that have been played.");
    write_tick_times(out, &now->tick_times);
    single(out, "lag_seconds", now->host.lag, "How far the ticks are behind the wall clock.");
    single(out, "lost_seconds_total", now->host.time_lost,
           "Wall time by which overload slowed play.");
    single(out, "pace", now->host.pace, "Reference seconds for each second of the wall clock.");
    single(out, "bodies", (double)now->bodies, "Bodies in memory, shots included.");
    single(out, "clients", (double)now->clients, "Clients that are connected and admitted.");
    single(out, "slices_total", (double)now->host.slices, "Slices that have been sent.");
    single(out, "sent_bytes_total", (double)now->host.bytes_sent, "Bytes sent to clients.");
    single(out, "received_bytes_total", (double)now->host.bytes_received, "Bytes from clients.");
    write_refusals(out, now);
    single(out, "journal_queue_bytes", (double)now->journal_queue, "Bytes that wait for the disk.");
    single(out, "journal_errors_total", (double)now->journal_errors, "Journals that have failed.");
    single(out, "journal_failed", now->journal_failed,
           "1 if the newest match has no whole journal.");
}

static unsigned write_page(lc_metrics *metrics, const char *url, FILE *out)
{
    pthread_mutex_lock(&metrics->lock);
    lc_figures figures = metrics->figures;
    /* To play a long match again is not to be stuck. */
    double age = metrics->has_started ? lc_wall_clock() - metrics->published_at : 0;
    bool has_started = metrics->has_started;
    pthread_mutex_unlock(&metrics->lock);

    if (strcmp(url, "/metrics") == 0) {
        write_metrics(out, &figures, age);
        single(out, "start_time_seconds", (double)metrics->started_at,
               "When it started, since 1970.");
        return MHD_HTTP_OK;
    }
    bool asks_if_ready = strcmp(url, "/readyz") == 0;
    if (!asks_if_ready && strcmp(url, "/healthz") != 0) {
        fputs("There are /metrics, /healthz and /readyz.\n", out);
        return MHD_HTTP_NOT_FOUND;
    }
    if (asks_if_ready && (figures.draining || !has_started)) {
        fputs(has_started ? "It is draining.\n" : "It is starting.\n", out);
        return MHD_HTTP_SERVICE_UNAVAILABLE;
    }
    if (age > STUCK_AFTER) {
        fprintf(out, "The tick has been stuck for %.0f s.\n", age);
        return MHD_HTTP_SERVICE_UNAVAILABLE;
    }
    fputs("ok\n", out);
    return MHD_HTTP_OK;
}

/* NOLINTBEGIN(readability-non-const-parameter): libmicrohttpd fixes the signature */
static enum MHD_Result respond(void *context, struct MHD_Connection *connection, const char *url,
                               const char *method, const char *version, const char *upload,
                               size_t *upload_size, void **state)
/* NOLINTEND(readability-non-const-parameter) */
{
    (void)method;
    (void)version;
    (void)upload;
    (void)upload_size;
    (void)state;
    char *page = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&page, &size);
    if (!out)
        return MHD_NO;
    unsigned status = write_page(context, url, out);
    fclose(out);
    struct MHD_Response *response =
        MHD_create_response_from_buffer(size, page, MHD_RESPMEM_MUST_COPY);
    free(page);
    if (!response)
        return MHD_NO;
    MHD_add_response_header(response, "Content-Type", "text/plain; version=0.0.4; charset=utf-8");
    enum MHD_Result result = MHD_queue_response(connection, status, response);
    MHD_destroy_response(response);
    return result;
}

lc_metrics *lc_metrics_start(const char *address, lc_error *error)
{
    struct sockaddr_storage resolved;
    int listener = lc_listen(address, CONNECTION_LIMIT, &resolved, error);
    if (listener < 0) {
        lc_error_place(error, "metrics");
        return NULL;
    }
    lc_metrics *metrics = lc_allocate(1, sizeof *metrics);
    metrics->address = resolved;
    metrics->started_at = time(NULL);
    pthread_mutex_init(&metrics->lock, NULL);
    metrics->daemon = MHD_start_daemon(
        MHD_USE_AUTO_INTERNAL_THREAD | MHD_USE_ITC, 0, NULL, NULL, respond, metrics,
        MHD_OPTION_LISTEN_SOCKET, listener, MHD_OPTION_CONNECTION_LIMIT, CONNECTION_LIMIT,
        MHD_OPTION_CONNECTION_TIMEOUT, CONNECTION_SECONDS, MHD_OPTION_END);
    if (metrics->daemon)
        return metrics;
    lc_error_set(error, false, "cannot serve metrics on %s: %s", address, strerror(errno));
    lc_metrics_stop(metrics);
    return NULL;
}

lc_address_text lc_metrics_address(const lc_metrics *metrics)
{
    return lc_address_with_port(&metrics->address);
}

void lc_metrics_publish(lc_metrics *metrics, const lc_figures *figures)
{
    pthread_mutex_lock(&metrics->lock);
    metrics->figures = *figures;
    metrics->has_started = true;
    metrics->published_at = lc_wall_clock();
    pthread_mutex_unlock(&metrics->lock);
}

void lc_metrics_stop(lc_metrics *metrics)
{
    if (!metrics)
        return;
    if (metrics->daemon)
        MHD_stop_daemon(metrics->daemon);
    pthread_mutex_destroy(&metrics->lock);
    free(metrics);
}
