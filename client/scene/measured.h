/* "As measured" in a live match: a guess, which coasts each sighting on to the eye's own now. */
#ifndef LC_MEASURED_H
#define LC_MEASURED_H

#include "game.h"
#include "scene.h"

/* `seen`, coasted on to the eye's plane of simultaneity. */
lc_state lc_measured_state(const lc_state *seen, const lc_state *eye);

/* A lesson's readout, from the sightings and signals alone. NAN while there is nothing to read. */
double lc_scene_readout(const lc_lesson *lesson, const lc_scene *scene, bool measured);

#endif
