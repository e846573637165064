/* How far the camera stops down against beaming, as an eye would. */
#ifndef LC_EXPOSURE_H
#define LC_EXPOSURE_H

#include "camera.h"

/* Moves `exposure` towards what suits the view, over about a second of the wall clock. It is 1 at
 * rest. `beaming` is the share of that effect that is shown. */
double lc_ease_exposure(double exposure, const lc_camera *camera, double beaming, double wall_step);

#endif
