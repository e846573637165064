/* What every part of the host needs: its driver, its settings, the time and the figures. */
#ifndef LC_CONTEXT_H
#define LC_CONTEXT_H

#include "host.h"

typedef struct lc_context {
    lc_host_driver driver;
    lc_host_settings settings;
    lc_host_figures figures;
    /* Seconds for which the host has been awake, from 1 so that 0 can mean never. Every time limit
     * goes by this, so nobody is blamed for the host's own silence. */
    double now;
    uint64_t frames;
} lc_context;

LC_PRINTF(3)
void lc_context_inform(const lc_context *context, lc_log_event event, const char *format, ...);
LC_PRINTF(3)
void lc_context_warn(const lc_context *context, lc_log_event event, const char *format, ...);

static inline bool lc_context_forbids(const lc_context *context, lc_liberty liberty,
                                      const lc_player_status *who, char why[LC_SENTENCE_SIZE])
{
    return context->driver.forbids &&
           context->driver.forbids(context->driver.context, liberty, who, why);
}

static inline void lc_context_random(const lc_context *context, void *bytes, size_t size)
{
    context->driver.random_bytes(context->driver.context, bytes, size);
}

#endif
