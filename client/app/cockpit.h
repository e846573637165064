/* From the player's hands to a ship's controls. */
#ifndef LC_COCKPIT_H
#define LC_COCKPIT_H

#include "devices.h"
#include "play.h"
#include "settings.h"

typedef struct lc_hands {
    const lc_devices *devices;
    const lc_settings *settings;
    double wall_step;
} lc_hands;

/* Each goes by the player's key, and by the mouse's and the gamepad's fixed buttons. */
bool lc_is_held(const lc_hands *hands, lc_action action);
bool lc_is_pressed(const lc_hands *hands, lc_action action);

/* Turns `orientation` about its own axes, by the mouse if `with_mouse`, the keys and the stick. */
lc_quat lc_look_around(const lc_hands *hands, lc_quat orientation, bool with_mouse);

/* The way that the hands push, in the rest frame, of length at most 1. From above, that is along
 * the screen's axes. */
lc_vec3 lc_push_of(const lc_hands *hands, lc_quat orientation, bool flat);

/* Changes `controls` by what the hands do. `middle` is the pixel at which a flat view has the ship.
 * Returns a bit for each lc_cue that they give. */
unsigned lc_steer(const lc_hands *hands, const lc_play *play, lc_pixel middle,
                  lc_controls *controls);

/* Obeys the keys that switch effects. Returns what to tell the player, or NULL. */
const char *lc_switch_effects(const lc_hands *hands, lc_effects *effects);

#endif
