/* What the daemon tells its operator of a launch that is well formed, yet will not do. */
#ifndef LC_CHECK_H
#define LC_CHECK_H

#include "launch.h"

/* Whether it could start on this machine, and its matches could end. It changes nothing, and minds
 * neither a server that holds the ports now nor who asks. It may wait for a name to be looked up.
 */
bool lc_check_launch(const lc_launch *launch, bool offline, lc_error *error);

/* Warns of each flag that has no effect on it. */
void lc_warn_of_ignored_flags(const lc_launch *launch, bool offline);

#endif
