/* The number that a lesson asks about, worked out from the sightings alone. */
#ifndef LC_READOUT_H
#define LC_READOUT_H

#include "game.h"
#include "scene.h"

/* "As measured" carries each sighting straight on to the eye's own now. NAN while the subject is
 * not in sight. Angles are in degrees. */
double lc_readout_value(const lc_lesson *lesson, const lc_scene *scene, bool measured);

/* What follows the number, such as "°". */
const char *lc_readout_unit(lc_readout readout);

/* `seen`, coasted on to the eye's plane of simultaneity. */
lc_state lc_measured_state(const lc_state *seen, const lc_state *eye);

#endif
