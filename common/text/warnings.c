#include "warnings.h"

#include <stdarg.h>
#include <stdio.h>

void lc_warn(lc_warnings *warnings, const char *format, ...)
{
    if (warnings->count++ >= LC_WARNING_LIMIT)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(warnings->lines[warnings->count - 1], sizeof *warnings->lines, format, arguments);
    va_end(arguments);
}
