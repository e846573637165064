#include "log.h"

#include "text.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>

void lc_log(lc_log_level level, const char *format, ...)
{
    static const char *const labels[] = {"", "warning: ", "error: "};
    char line[1200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    lc_text_clean(line, sizeof line, line);
    if (level == LC_LOG_PLAIN)
        fprintf(stderr, "%s\n", line);
    else
        fprintf(stderr, "%s: %s%s\n", program_invocation_short_name, labels[level], line);
}
