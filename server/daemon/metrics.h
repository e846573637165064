/* /metrics and /healthz, served from a thread of their own so that a stuck tick shows. */
#ifndef LC_METRICS_H
#define LC_METRICS_H

#include "address.h"
#include "histogram.h"

enum {
    LC_REASON_COUNT = 10
};

typedef struct lc_figures {
    uint64_t matches;
    uint64_t ticks;
    uint64_t slices;
    uint64_t bytes_sent;
    uint64_t bytes_received;
    uint64_t journal_errors;
    uint64_t refusals[LC_REASON_COUNT]; /* by the reason in the goodbye */
    double time_lost;
    lc_histogram tick_times;

    bool playing;
    size_t clients;
    size_t bodies;
    size_t journal_queue;
    double lag;
    double pace;
} lc_figures;

typedef struct lc_metrics lc_metrics;

/* NULL on failure. */
lc_metrics *lc_metrics_start(const char *address, lc_error *error);
lc_address_text lc_metrics_address(const lc_metrics *metrics);

/* This is also the heartbeat that /healthz watches. */
void lc_metrics_publish(lc_metrics *metrics, const lc_figures *figures);

/* `metrics` may be NULL. */
void lc_metrics_stop(lc_metrics *metrics);

#endif
