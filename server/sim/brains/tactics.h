/* The brains, and the moves that they share. */
#ifndef LC_TACTICS_H
#define LC_TACTICS_H

#include "brain.h"

extern const lc_brain lc_evader;
extern const lc_brain lc_hunter;
extern const lc_brain lc_rammer;
extern const lc_brain lc_turret;

/* Nudges the mind's random heading by up to `amount`, and returns it, of length 1. */
lc_vec3 lc_vary_heading(lc_mind *mind, double amount);

/* Drifts about at half thrust, and turns inward as it nears the wall. */
lc_decision lc_wander(lc_mind *mind, const lc_state *self);

/* Leads `enemy`, and fires if it is seen within the gun's range. No thrust. */
lc_decision lc_take_aim(const lc_mind *mind, const lc_state *self, const lc_sighting *enemy);

#endif
