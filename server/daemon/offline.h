/* A match with no network, at full speed. */
#ifndef LC_OFFLINE_H
#define LC_OFFLINE_H

#include "launch.h"

/* Plays to the end of the match, or to a signal. */
bool lc_run_offline(const lc_launch *launch, lc_error *error);

/* False if it has no duration, and was not told to run until a signal. */
bool lc_offline_would_end(const lc_launch *launch, lc_error *error);

#endif
