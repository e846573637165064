/* Lines for standard error. Each stays one line, whatever people's text is in it. */
#ifndef LC_LOG_H
#define LC_LOG_H

#include "failure.h"

typedef enum lc_log_level {
    LC_LOG_INFO,
    LC_LOG_WARNING,
    LC_LOG_ERROR,
    LC_LOG_PLAIN /* with no prefix, so that an editor can follow FILE:LINE */
} lc_log_level;

LC_PRINTF(2) void lc_log(lc_log_level level, const char *format, ...);

#endif
