/* The live server: the host's driver, on one libuv loop. */
#ifndef LC_SERVER_H
#define LC_SERVER_H

#include "launch.h"

/* Serves until it is stopped. It takes over the launch's playlist. */
bool lc_run_live(lc_launch *launch, lc_error *error);

#endif
