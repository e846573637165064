/* /metrics, /healthz and /readyz, served from a thread of their own so that a stuck tick shows. */
#ifndef LC_METRICS_H
#define LC_METRICS_H

#include "address.h"
#include "histogram.h"
#include "host.h"

typedef struct lc_figures {
    lc_host_figures host;
    lc_histogram tick_times;
    bool playing;
    bool draining;
    bool has_carried_on;
    bool has_set_aside;
    size_t clients;
    size_t bodies;
    size_t journal_queue;
    uint64_t journal_errors;
    bool journal_failed;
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
