#include "log.h"

#include "text.h"
#include "wall.h"

#include <errno.h>
#include <jansson.h>
#include <stdarg.h>
#include <stdio.h>

const char *const lc_log_level_names[] = {"info", "warning", "error", NULL};

static const lc_rate LINES = {.per_second = 10, .burst = 200};

/* Standard error is the process's own, and so is this. */
static struct {
    bool daemon;
    bool json;
    lc_log_level least;
    lc_allowance allowances[LC_LOG_PLAIN + 1];
    unsigned long dropped;
} logger;

void lc_log_configure(lc_log_level least, bool json)
{
    logger.daemon = true;
    logger.least = least;
    logger.json = json;
}

static void write_json(lc_log_level level, const char *line)
{
    char stamp[32];
    time_t now = time(NULL);
    strftime(stamp, sizeof stamp, "%FT%TZ", gmtime_r(&now, &(struct tm){0}));
    const char *name = lc_log_level_names[level == LC_LOG_PLAIN ? LC_LOG_ERROR : level];
    json_t *entry = json_pack("{ss ss ss}", "time", stamp, "level", name, "message", line);
    char *text = json_dumps(entry, 0);
    if (text)
        fprintf(stderr, "%s\n", text);
    free(text);
    json_decref(entry);
}

static void write_line(lc_log_level level, const char *line)
{
    static const char *const labels[] = {"", "warning: ", "error: "};
    if (logger.json)
        write_json(level, line);
    else if (level == LC_LOG_PLAIN)
        fprintf(stderr, "%s\n", line);
    else
        fprintf(stderr, "%s: %s%s\n", program_invocation_short_name, labels[level], line);
}

void lc_log(lc_log_level level, const char *format, ...)
{
    if (level < logger.least)
        return;
    if (logger.daemon && !lc_allowance_take(&logger.allowances[level], LINES, lc_wall_clock())) {
        logger.dropped++;
        return;
    }
    char raw[1200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(raw, sizeof raw, format, arguments);
    va_end(arguments);
    char line[sizeof raw];
    lc_text_mend(line, sizeof line, raw);
    write_line(level, line);
    if (logger.dropped > 0) {
        snprintf(line, sizeof line, "%lu lines were left out of the log.", logger.dropped);
        write_line(LC_LOG_WARNING, line);
        logger.dropped = 0;
    }
}

void lc_log_warnings(const lc_warnings *warnings)
{
    for (size_t i = 0; i < warnings->count && i < LC_WARNING_LIMIT; i++)
        lc_log(LC_LOG_WARNING, "%s", warnings->lines[i]);
    if (warnings->count > LC_WARNING_LIMIT)
        lc_log(LC_LOG_WARNING, "there are %zu more warnings.", warnings->count - LC_WARNING_LIMIT);
}
