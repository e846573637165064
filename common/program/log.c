#include "log.h"

#include "json.h"
#include "text.h"
#include "wall.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

const char *const lc_log_level_names[] = {"info", "warning", "error", NULL};

static const lc_rate LINES = {.per_second = 10, .burst = 200};
static const lc_rate CHAT_LINES = {.per_second = 50, .burst = 1500};

enum {
    LINE_SIZE = 1200
};

/* Standard error is the process's own, and so is this. */
static struct {
    bool daemon;
    bool json;
    lc_log_level least;
    lc_allowance allowances[LC_LOG_PLAIN + 1];
    lc_allowance chat;
    unsigned long dropped;
} logger;

void lc_log_configure(lc_log_level least, bool json)
{
    logger.daemon = true;
    logger.least = least;
    logger.json = json;
}

static json_t *value_of(const lc_log_field *field)
{
    char text[LINE_SIZE];
    if (!field->text)
        return field->number == floor(field->number) && fabs(field->number) < 1e15
                   ? json_integer((json_int_t)field->number)
                   : lc_json_number(field->number);
    lc_text_mend(text, sizeof text, field->text);
    return json_string(text);
}

static void write_json(lc_log_level level, lc_log_event event, const char *line)
{
    char stamp[32];
    time_t now = time(NULL);
    strftime(stamp, sizeof stamp, "%FT%TZ", gmtime_r(&now, &(struct tm){0}));
    const char *name = lc_log_level_names[level == LC_LOG_PLAIN ? LC_LOG_ERROR : level];
    json_t *entry = json_pack("{ss ss ss ss*}", "time", stamp, "level", name, "message", line,
                              "event", event.name);
    for (const lc_log_field *field = event.fields; field && field->name; field++)
        json_object_set_new(entry, field->name, value_of(field));
    char *text = json_dumps(entry, 0);
    if (text)
        fprintf(stderr, "%s\n", text);
    free(text);
    json_decref(entry);
}

static void write_line(lc_log_level level, lc_log_event event, const char *line)
{
    static const char *const labels[] = {"", "warning: ", "error: "};
    if (logger.json)
        write_json(level, event, line);
    else if (level == LC_LOG_PLAIN)
        fprintf(stderr, "%s\n", line);
    else
        fprintf(stderr, "%s: %s%s\n", program_invocation_short_name, labels[level], line);
}

static bool is_allowed(lc_log_level level, const char *event)
{
    if (!logger.daemon || strcmp(event, "admin") == 0)
        return true;
    if (strcmp(event, "chat") == 0)
        return lc_allowance_take(&logger.chat, CHAT_LINES, lc_wall_clock());
    return lc_allowance_take(&logger.allowances[level], LINES, lc_wall_clock());
}

static void log_line(lc_log_level level, lc_log_event event, const char *format, va_list arguments)
{
    if (level < logger.least)
        return;
    if (!is_allowed(level, event.name ? event.name : "")) {
        logger.dropped++;
        return;
    }
    char raw[LINE_SIZE];
    vsnprintf(raw, sizeof raw, format, arguments);
    char line[LINE_SIZE];
    lc_text_mend(line, sizeof line, raw);
    write_line(level, event, line);
    if (logger.dropped > 0) {
        snprintf(line, sizeof line, "%lu lines were left out of the log.", logger.dropped);
        write_line(LC_LOG_WARNING, LC_LOG_EVENT("left_out", LC_LOG_NUMBER("lines", logger.dropped)),
                   line);
        logger.dropped = 0;
    }
}

void lc_log(lc_log_level level, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    log_line(level, (lc_log_event){0}, format, arguments);
    va_end(arguments);
}

void lc_log_with(lc_log_level level, lc_log_event event, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    log_line(level, event, format, arguments);
    va_end(arguments);
}

void lc_log_warnings(const lc_warnings *warnings)
{
    for (size_t i = 0; i < warnings->count && i < LC_WARNING_LIMIT; i++)
        lc_log(LC_LOG_WARNING, "%s", warnings->lines[i]);
    if (warnings->count > LC_WARNING_LIMIT)
        lc_log(LC_LOG_WARNING, "there are %zu more warnings.", warnings->count - LC_WARNING_LIMIT);
}
