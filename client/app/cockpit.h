/* From the player's actions to a ship's controls. */
#ifndef LC_COCKPIT_H
#define LC_COCKPIT_H

#include "actions.h"
#include "lock.h"
#include "play.h"

/* Turns `orientation` about its own axes, by the mouse, the keys and the stick. */
lc_quat lc_look_around(const lc_actions *actions, lc_quat orientation);

/* The way that the player pushes, in the rest frame, of length at most 1. From above, that is along
 * the screen's axes. */
lc_vec3 lc_push_of(const lc_actions *actions, lc_quat orientation, bool flat);

/* Changes `controls` by what the player does. `middle` is the pixel at which a flat view has the
 * ship. Returns a bit for each lc_cue given. */
unsigned lc_steer(const lc_actions *actions, const lc_play *play, lc_pixel middle,
                  lc_controls *controls);

/* The foe in plain sight whose image the player holds near the crosshair. `held` is the id of the
 * last, or 0. */
lc_lock lc_find_lock(const lc_play *play, const lc_camera *camera, const lc_controls *controls,
                     uint64_t held);

/* Obeys the keys that switch effects. Returns what to tell the player, or NULL. */
const char *lc_switch_effects(const lc_actions *actions, lc_effects *effects);

#endif
