#include "failure.h"

#include <stdarg.h>
#include <stdio.h>

void lc_error_set(lc_error *error, bool bad_input, const char *format, ...)
{
    /* Written aside first, since an argument may be the old text. */
    lc_error made = {.bad_input = bad_input};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.text, sizeof made.text, format, arguments);
    va_end(arguments);
    *error = made;
}

void lc_error_place(lc_error *error, const char *format, ...)
{
    char place[sizeof error->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    lc_error_set(error, error->bad_input, "%s: %s", place, error->text);
}
