#include "context.h"

#include <stdarg.h>
#include <stdio.h>

static void log_line(const lc_context *context, bool warning, lc_log_event event,
                     const char *format, va_list arguments)
{
    char text[1024];
    vsnprintf(text, sizeof text, format, arguments);
    if (context->driver.log)
        context->driver.log(context->driver.context, warning, event, text);
}

void lc_context_inform(const lc_context *context, lc_log_event event, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    log_line(context, false, event, format, arguments);
    va_end(arguments);
}

void lc_context_warn(const lc_context *context, lc_log_event event, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    log_line(context, true, event, format, arguments);
    va_end(arguments);
}
