/* Lines for standard error. Each stays one line, whatever people's text is in it. */
#ifndef LC_LOG_H
#define LC_LOG_H

#include "log_fields.h"
#include "warnings.h"

typedef enum lc_log_level {
    LC_LOG_INFO,
    LC_LOG_WARNING,
    LC_LOG_ERROR,
    LC_LOG_PLAIN /* with no prefix, so that an editor can follow FILE:LINE */
} lc_log_level;

/* "info", "warning" and "error", and then NULL. */
extern const char *const lc_log_level_names[];

/* Makes this a daemon's log: it leaves out what is under `least`, and thins out a flood. */
void lc_log_configure(lc_log_level least, bool json);

/* For the main thread only. */
LC_PRINTF(2) void lc_log(lc_log_level level, const char *format, ...);
/* The same, and in JSON it has the event's fields too. Chat has an allowance of its own, and what
 * the operator does is never left out. */
LC_PRINTF(3) void lc_log_with(lc_log_level level, lc_log_event event, const char *format, ...);

void lc_log_warnings(const lc_warnings *warnings);

#endif
