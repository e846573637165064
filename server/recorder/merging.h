/* A reader's open transaction keeps a finished journal's last rows in its log. These wait for it to
 * end, and tell the operator. */
#ifndef LC_MERGING_H
#define LC_MERGING_H

#include <stdbool.h>

/* Seconds: before the log is told, and before a program exits all the same. */
#define LC_PATIENCE_WITH_READERS 0.3
#define LC_PATIENCE_AT_EXIT 4.0

/* Whether the one file came to hold the whole match in that time. Any thread may call it. */
bool lc_merge_within(const char *path, double seconds);

void lc_warn_of_log(const char *path);
void lc_tell_of_merge(const char *path);

/* A last try, after lc_warn_of_log. The log says how it went. */
void lc_merge_before_exit(const char *path, double seconds);

#endif
