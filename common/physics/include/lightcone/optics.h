/* What an observer makes of a state on its past light cone, and how it shoots at it. */
#ifndef LIGHTCONE_OPTICS_H
#define LIGHTCONE_OPTICS_H

#include <lightcone/arc.h>

/* Where `event` appears, in the rest frame of `observer` (3.1). */
LC_API lc_vec3 lc_apparent_position(const lc_state *observer, lc_vec4 event);

/* The same for an event on its past light cone, which keeps its precision at any gamma. */
LC_API lc_vec3 lc_apparent_sighting(const lc_state *observer, lc_vec4 seen);

/* The frequency that `u` measures in light which travels along the unit vector `heading`, over that
 * in the reference frame. */
LC_API double lc_frequency(lc_vec4 u, lc_vec3 heading);

/* The Doppler factor C of `source` (5.4): over 1 is blue. `source` must not be a beam.
 * A source at the observer's own event is seen in no direction, and gives 1. */
LC_API double lc_doppler(const lc_state *observer, const lc_state *source);

/* The event at which light sent now would meet `target`, if it coasts on (4.3). */
LC_API lc_vec4 lc_aim_event(const lc_state *shooter, const lc_state *target);

/* The first event at which a shot of `speed` (up to 1, in the shooter's rest frame) can meet
 * `target`, if it coasts on (4.4). False if there is none. */
LC_API bool lc_intercept(const lc_state *shooter, const lc_state *target, double speed,
                         lc_vec4 *meeting);

/* The direction in which to shoot, in the shooter's rest frame: at the intercept, or with none, at
 * lc_aim_event. Zero for a target at the shooter's own event. */
LC_API lc_vec3 lc_aim(const lc_state *shooter, const lc_state *target, double speed);

/* The first knot of a shot that leaves along `direction`, in the shooter's rest frame.
 * A `speed` of 1 makes a beam. */
LC_API lc_state lc_shoot(const lc_state *shooter, lc_vec3 direction, double speed);

#endif
